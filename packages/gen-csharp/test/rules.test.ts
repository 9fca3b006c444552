import { ruled } from '@mdakit/testing/samples/ruled-model';
import { expectOutput, transformer } from './outputs';

const plain = '@startuml\nclass Kiln {\n site : string(8)\n}\n@enduml';
const rulesIn = ({ files }) => Object.keys(files).filter((path) => path.endsWith('/Rules.cs'));

test('a class lists the rules that it breaks, and computes its derived members', async () => {
  const output = await transformer(ruled, 'csharp', { options: { conventions: 'modern' } });
  expectOutput(
    'rules',
    output,
    [
      'class Kiln : Rules.IChecked',
      'Rules.IsKindOf(f, typeof(Bisque))',
      'public override IReadOnlyList<Rules.Violation> BrokenRules()',
      '12345678901m',
      'Total => Rules.As<int>(',
      'Weights => [.. Rules.ItemsAs<decimal>(',
      String.raw`\\ud800`,
    ],
    /(Kiln|Firing|Bisque|Size)\.cs$/,
  );
  expect(rulesIn(output)).toHaveLength(1);
});

test('a model without rules checks its lengths only on request', async () => {
  expect(rulesIn(await transformer(plain, 'csharp'))).toEqual([]);
  expect((await transformer(plain, 'csharp', { options: { validation: 'always' } })).file('Kiln.cs')).toContain(
    '"site.length"',
  );
});

test('the JSON reader checks what it has read', async () => {
  const output = await transformer(ruled, 'csharp', { options: { json: 'true' } });
  expect(output.file('ModelJson.cs')).toMatch(/Rules\.require\b/i);
});

test("a method of the model keeps its name, and the class's rules are said to be left out", async () => {
  const source = plain.replace('}', ' {inv named: site.size() > 0}\n BrokenRules() : int\n}');
  expect((await transformer(source, 'csharp')).diagnostics).toMatchObject([
    { code: 'rule-not-in-code', message: expect.stringContaining('of its own') },
  ]);
});
