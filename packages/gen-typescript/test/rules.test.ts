import { ruled } from '@mdakit/testing/samples/ruled-model';
import { expectOutput, transformer } from './outputs';

const plain = '@startuml\nclass Kiln {\n site : string(8)\n}\n@enduml';
const rulesIn = ({ files }) => Object.keys(files).filter((path) => path.endsWith('/Rules.ts'));

test('a class lists the rules that it breaks, and computes its derived members', async () => {
  const output = await transformer(ruled, 'typescript', { options: { conventions: 'modern' } });
  expectOutput(
    'rules',
    output,
    [
      'Rules.isKindOf(f, "$is_works_Bisque")',
      '$is_works_Bisque(): void',
      'override brokenRules(): Rules.Violation[]',
      'Rules.of<Kiln>(this.kiln)?.total',
      'return Rules.items(',
    ],
    /(Kiln|Firing|Bisque|Size)\.ts$/,
  );
  expect(rulesIn(output)).toHaveLength(1);
});

test('a model without rules checks its lengths only on request', async () => {
  expect(rulesIn(await transformer(plain, 'typescript'))).toEqual([]);
  expect((await transformer(plain, 'typescript', { options: { validation: 'always' } })).file('Kiln.ts')).toContain(
    '"site.length"',
  );
});

test('the JSON reader checks what it has read', async () => {
  const output = await transformer(ruled, 'typescript', { options: { json: 'true' } });
  expect(output.file('ModelJson.ts')).toMatch(/Rules\.require\b/i);
});

test("a method of the model keeps its name, and the class's rules are said to be left out", async () => {
  const source = plain.replace('}', ' {inv named: site.size() > 0}\n brokenRules() : int\n}');
  expect((await transformer(source, 'typescript')).diagnostics).toMatchObject([
    { code: 'rule-not-in-code', message: expect.stringContaining('of its own') },
  ]);
});
