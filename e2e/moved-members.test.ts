import { renameSync } from 'node:fs';
import { ConfiguredProject } from './support/hand-edits';
import { formats, targets, withWrittenCost } from './support/moved-members';

const cases = Object.keys(targets).flatMap((target) => Object.keys(formats).map((format) => [target, format]));
const stub = /throw new .*;/;

test.each(cases)('%s from %s: an edited operation takes its code up, and down again', async (target, format) => {
  const project = await withWrittenCost(target, format);
  for (const owners of [['Payment'], ['Card', 'Cash']]) {
    expect(project.warningsIn(await project.run(formats[format](owners)))).toEqual([]);
    expect([project.holders(), project.holders('throw new'), project.holders('ost(')]).toEqual([owners, [], owners]);
    expect((await project.mda('run', '--check')).status).toBe(0);
  }
});

test('a member may get another signature as it moves', async () => {
  const project = await withWrittenCost('java', 'ids');
  await project.run(formats.ids(['Payment'], 'cost(term: int): long'));
  expect(project.read('Payment.java')).toMatch(/public long cost\(int term\) \{\s+return .* \+ term;/);
  expect(project.read('Card.java')).not.toMatch(/cost|BitSet/);
});

test('subclasses with different code each keep their own, and are told', async () => {
  const project = await withWrittenCost('java', 'plantuml', ['Card', 'Cash']);
  project.edit('Cash.java', stub, 'return 0;');
  const outcome = await project.run(formats.plantuml(['Payment']));
  expect(outcome.diagnostics.map(({ code }) => code)).toEqual(['merge-member-kept', 'merge-member-kept']);
  expect([project.holders(), project.holders('return 0;')]).toEqual([['Card'], ['Cash']]);
});

test.each(['Payment.java', 'Card.java'])('no code is lost while %s has a conflict', async (file) => {
  const project = await withWrittenCost('java', 'plantuml');
  const withMemo = (owners) => formats.plantuml(owners).replaceAll(/(Payment|Card) \{/g, '$&\nmemo$1: String');
  await project.run(withMemo(['Card']));
  project.edit(file, 'private String', 'private CharSequence');
  const moved = withMemo(['Payment']).replaceAll(': String', ': int');
  expect((await project.run(moved)).files.filter(({ action }) => action === 'left')).toHaveLength(2);
  expect(project.holders()).toEqual(['Card']);
  project.edit(file, 'private CharSequence', 'private String');
  await project.run(moved);
  expect([project.holders(), project.holders('throw new')]).toEqual([['Payment'], []]);
});

test('code goes into a base class that is new, and out of a subclass that is deleted', async () => {
  const project = new ConfiguredProject('java');
  const members = '{\nsum: int\ncost(): int\n}';
  await project.run(`class Card ${members}`);
  project.edit('Card.java', stub, 'return sum;');
  await project.run(`class Payment ${members}\nclass Card extends Payment`);
  expect(project.read('Payment.java')).toMatch(
    /^package model;\n\npublic class Payment \{\n\n {4}private int sum;\n\n.*cost\(\) \{\n {8}return sum;\n {4}\}\n\}\n$/s,
  );
  expect(project.read('Card.java')).not.toContain('sum');

  await project.run(`class Entry\nclass Payment extends Entry ${members}\nclass Card extends Payment`);
  await project.run(`class Entry ${members}\nclass Card extends Entry`);
  expect(project.read('Entry.java')).toContain('return sum;');
  expect(project.files('generated', 'Payment.java')).toEqual([]);
});

test('moved code that uses what stays behind is pointed at', async () => {
  const project = await withWrittenCost('java', 'plantuml');
  project.edit('Card.java', /return .*;/, 'return mine();');
  project.edit('Card.java', /\}\s*$/, 'int mine() { return 1; }\n}\n');
  expect(project.warningsIn(await project.run(formats.plantuml(['Payment'])))).toEqual([
    'merge-needs-edit: return mine();',
  ]);
});

test.each([
  ['java', 'java', 'private int sum;', '@Deprecated private int sum;'],
  ['csharp', 'cs', '{ get; set; }', '{ get => 7; set { } }'],
  ['typescript', 'ts', 'sum!: number;', 'sum: number = 7;'],
])('in %s an edited attribute moves too', async (target, ending, from, to) => {
  const project = new ConfiguredProject(target);
  await project.run('class Payment\nclass Card extends Payment {\nsum: int\n}');
  project.edit(`Card.${ending}`, from, to);
  const outcome = await project.run('class Payment {\nsum: int\n}\nclass Card extends Payment');
  expect(project.warningsIn(outcome)).toEqual([]);
  expect(project.read(`Payment.${ending}`)).toContain(to);
  expect(project.read(`Card.${ending}`)).not.toMatch(/sum/i);
});

test('a base class that is renamed as it takes code keeps its own edits, also if its file was moved by hand', async () => {
  const project = await withWrittenCost('java', 'ids');
  project.edit('Payment.java', /\}\s*$/, 'int mine;\n}\n');
  const path = project.path(project.find('Payment.java'));
  renameSync(path, path.replace('Payment', 'Entry'));
  await project.run(JSON.parse(JSON.stringify(formats.ids(['Payment'])).replace('"Payment"', '"Entry"')));
  expect(project.read('Entry.java')).toMatch(/class Entry .*new BitSet/s);
  expect(project.read('Entry.java')).toContain('int mine;');
});
