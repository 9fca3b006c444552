import { ruled } from '@mdakit/testing/samples/ruled-model';
import { expectOutput, transformer } from './outputs';

const plain = '@startuml\nclass Kiln {\n site : string(8)\n}\n@enduml';
const rulesIn = ({ files }) => Object.keys(files).filter((path) => path.endsWith('/Rules.java'));

test('a class lists the rules that it breaks, and computes its derived members', async () => {
  const output = await transformer(ruled, 'java', { options: { conventions: 'modern' } });
  expectOutput(
    'rules',
    output,
    [
      'public class Kiln implements Rules.Checked',
      'Rules.get(Rules.get(f, Firing::getSize), Size::width)',
      'Rules.isKindOf(f, Bisque.class)',
      'return Rules.check(this, super.brokenRules())',
      'Rules.number("12345678901")',
      'return Rules.required(Rules.sum(',
      'return Rules.listOf(',
      'BigDecimal width) implements Rules.Checked {',
    ],
    /(Kiln|Firing|Bisque|Size)\.java$/,
  );
  expect(rulesIn(output)).toHaveLength(1);
});

test('a model without rules checks its lengths only on request', async () => {
  expect(rulesIn(await transformer(plain, 'java'))).toEqual([]);
  expect((await transformer(plain, 'java', { options: { validation: 'always' } })).file('Kiln.java')).toContain(
    '"site.length"',
  );
});

test('the JSON reader checks what it has read', async () => {
  const output = await transformer(ruled, 'java', { options: { json: 'true' } });
  expect(output.file('ModelJson.java')).toMatch(/Rules\.require\b/i);
});

test("a method of the model keeps its name, and the class's rules are said to be left out", async () => {
  const source = plain.replace('}', ' {inv named: site.size() > 0}\n brokenRules() : int\n}');
  expect((await transformer(source, 'java')).diagnostics).toMatchObject([
    { code: 'rule-not-in-code', message: expect.stringContaining('of its own') },
  ]);
});
