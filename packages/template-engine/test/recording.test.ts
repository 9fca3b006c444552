import { association, cls, guidOf, model, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import { summary } from '../src';
import { run } from './running';

/** Runs the templates on one model after another, each time with the last recording. Tells of the last run. */
function rerun(templates, sources, inputs = []) {
  let last;
  for (const [at, source] of sources.entries()) {
    const written = [];
    const macros = { SEEN: { run: (_args, { element }) => (written.push(element.name), '') } };
    const all = typeof templates === 'string' ? { 'Class.hbs': `{{SEEN}}${templates}` } : templates;
    const result = run(all, source, { macros, record: { earlier: last?.recorded.recording }, ...inputs[at] });
    last = { ...valueOf(result), written: written.join(''), diagnostics: result.diagnostics };
  }
  return last;
}

const [a, b, c] = [cls('A', ['b: B']), cls('B'), cls('C')];
const noted = { ...b, notes: 'new' };
const typeNotes = '{{name}}{{attributes.[0].typeElement.notes}}';

test.each([
  ['nothing', typeNotes, [a, b, c], ''],
  ['a class that nothing reads', typeNotes, [a, b, { ...c, notes: 'new' }], 'C'],
  ['a class that another reads', typeNotes, [a, noted, c], 'AB'],
  [
    'a class that is gone',
    typeNotes,
    [{ ...a, attributes: [{ ...a.attributes[0], classifier: guidOf('B') }] }, c],
    'A',
  ],
  ['a new connector', '{{links.length}}', [a, b, c, association('B', 'C')], 'BC'],
  ['a name that was looked for', '{{#if (eq name "A")}}{{hasSibling "D"}}{{/if}}', [a, b, c, cls('D')], 'AD'],
  ["a package's contents", '{{#if (eq name "A")}}{{package.elements.length}}{{/if}}', [a, b, c, cls('D')], 'AD'],
  ['nothing, where a template reads all', '{{eaGUID}}', [a, b, c], 'ABC'],
])('after a change of %s, only what read it is written again', (_what, template, contents, written) => {
  const second = rerun(template, [model(a, b, c), model(...contents)]);
  expect([second.written, second.text]).toEqual([written, rerun(template, [model(...contents)]).text]);
});

test.each([0, 1, 2])('a change of connector %i among several reaches its ends', (changed) => {
  const lines = [1, 2, 3].map((number) => association('A', 'B', { name: `line${number}` }));
  const edited = lines.with(changed, { ...lines[changed], notes: 'new' });
  expect(rerun('', [model(a, b, c, ...lines), model(a, b, c, ...edited)]).written).toBe('AB');
});

test('a change of a package has all written again', () => {
  expect(rerun('', [model(a, b), modelOf(pkg('shop', [a, b], { notes: 'new' }))]).written).toBe('AB');
});

test('a new name in a language reaches the class that bears it', () => {
  const named = (name) => ({ naming: () => ({ of: (id) => (id === guidOf('B') ? name : 'x'), clashed: () => false }) });
  const { written, text, recorded } = rerun(
    '{{LEGAL_NAME "Java"}}',
    [model(a, b), model(a, b)],
    [named('B1'), named('B2')],
  );
  expect([written, text, recorded.recording.languages]).toEqual(['B', 'x|B2', ['Java']]);
});

test('what is kept still gives its warnings', () => {
  const { written, diagnostics } = rerun('{{WARN name}}{{WARN name "!"}}', [model(b), model(b)]);
  expect([written, diagnostics.map(({ message }) => message)]).toEqual(['', ['B', 'B!']]);
});

test('each outermost call on a class is a piece, which is not kept if it looks at its variables', () => {
  const templates = {
    'Namespace.hbs':
      '{{list "Class"}}{{list "Class"}}{{list "Class" parameter1="p"}}{{list "Class" x=1}}{{list "Namespace"}}',
    'Class.hbs': '{{name}}{{@parameter1}}{{@x}}{{> Inner}}',
    'Inner.hbs': '.',
  };
  const { recording, textWith } = rerun(templates, [model(b)]).recorded;
  const key = `${guidOf('B')} Class`;
  const [holder, reads] = [guidOf('package shop'), [guidOf('B')]];
  expect([...recording.pieces.values()]).toStrictEqual([
    { key, holder, text: 'B.', reads },
    { key: `${key} 1`, holder, text: 'B.', reads },
    { key: `${key} "p"`, holder, text: 'Bp.', reads },
    { key: `${key} @x`, holder, text: 'B1.', reads: ['*'] },
  ]);
  expect(textWith((one) => `<${one.slice(key.length)}>`)).toBe('<>< 1>< "p">< @x>');
});

test.each([
  ['never looks at the loop', '{{name}}', 'D'],
  ['looks at the loop', '{{name}}{{@index}}', 'DBC'],
])('a call in a loop that %s', (_, inner, written) => {
  const templates = { 'Namespace.hbs': '{{#each elements}}{{> Inner}}{{/each}}{{list "Namespace"}}' };
  const all = { ...templates, 'Inner.hbs': `{{SEEN}}${inner}` };
  const second = rerun(all, [model(b, c), model(cls('D'), b, c)]);
  expect([second.written, second.text]).toEqual([written, rerun(all, [model(cls('D'), b, c)]).text]);
});

describe('calls on one class are told apart', () => {
  const choosing = (one, other) => `{{#if (hasSibling "C")}}${one}{{else}}${other}{{/if}}`;
  const over = (call) => `{{#each elements}}{{#if (eq name "B")}}${call}{{/if}}{{/each}}{{list "Namespace"}}`;
  const lines = ['one', 'two'].map((name) => association('B', 'A', { name }));
  const atEnd = (name) =>
    `{{#each links}}{{#if (eq connectorName "${name}")}}{{PROCESS_END_OBJECT "Inner"}}{{/if}}{{/each}}`;

  test.each([
    [
      'where their parameters end',
      '{{> Inner parameter1="x y" parameter2="z"}}',
      '{{> Inner parameter1="x" parameter2="y z"}}',
    ],
    ['the connector that leads there', atEnd('one'), atEnd('two')],
  ])('by %s', (_, one, other) => {
    const templates = {
      'Namespace.hbs': over(choosing(one, other)),
      'Inner.hbs': '<{{@parameter1}}{{connectorName}}>',
    };
    const [first, second] = [model(a, b, c, ...lines), model(a, b, ...lines)];
    const fresh = rerun(templates, [second]).text;
    expect(fresh).toMatch(/<.+>/);
    expect(rerun(templates, [first, second]).text).toBe(fresh);
  });
});

test.each([
  ['as a value', '{{include "Inner"}}'],
  ['to see whether it writes anything', '{{LEAVES_OUT "Inner"}}'],
])('a template that is run %s is no piece, since its text is not part of the whole', (_, call) => {
  const templates = {
    'Namespace.hbs': `{{#each elements}}${call}{{/each}}{{list "Namespace"}}`,
    'Inner.hbs/odd': '{{SEEN}}',
  };
  const { written, recorded } = rerun(templates, [model({ ...b, stereotypes: ['odd'] })]);
  expect([written, recorded.recording.pieces.size]).toEqual(['B', 0]);
});

test('the results that a transformation follows may always have changed', () => {
  const fields = [{ fields: { first: (_scope, { followed }) => followed.results.root.name } }];
  const following = (name) => ({ fields, followed: { results: { root: { guid: '', name } } } });
  const templates = { 'Class.hbs': '{{SEEN}}{{#if (eq name "B")}}{{first}}{{/if}}' };
  const { written, text } = rerun(templates, [model(b, c), model(b, c)], [following('old'), following('new')]);
  expect([written, text]).toEqual(['B', expect.stringContaining('new')]);
});

describe('a summary', () => {
  const summed = [];
  const lengthOf = summary('length', ({ index }, guid) => {
    summed.push(index.element(guid)?.name);
    return String(index.element(guid)?.notes?.length ?? 0);
  });
  const longest = summary('longest', (run) =>
    String(Math.max(...run.index.elements.map(({ guid }) => Number(lengthOf(run, guid))))),
  );
  const warning = summary('warning', (run) => (run.report({ code: 'x', severity: 'warning', message: 'Hm.' }), true));
  const input = { fields: [{ fields: { longest: (_, run) => longest(run), warning: (_, run) => warning(run) } }] };
  const withNotes = (ofB, ofC) => model(a, { ...b, notes: ofB }, { ...c, notes: ofC });
  const template = '{{#if (eq name "A")}}{{longest}}{{/if}}';

  test.each([
    ['stops an edit that leaves its value', 'xy', 'C', '3'],
    ['passes on one that changes it', 'wxyz', 'AC', '4'],
  ])('%s', (_, notes, written, text) => {
    summed.length = 0;
    const second = rerun(template, [withNotes('abc', 'x'), withNotes('abc', notes)], [input, input]);
    expect([second.written, second.text.replaceAll('|', '')]).toEqual([written, text]);
    expect(summed).toEqual(['A', 'B', 'C', 'C']);
  });

  test('is kept for a third run, though the second had only to confirm it', () => {
    const sources = [withNotes('abc', 'x'), withNotes('abc', 'x'), withNotes('a', 'x')];
    expect(rerun(template, sources, [input, input, input]).written).toBe('AB');
  });

  test('still gives its warnings when it is kept', () => {
    const { written, diagnostics } = rerun('{{warning}}', [model(b), model(b)], [input, input]);
    expect([written, diagnostics.map(({ message }) => message)]).toEqual(['', ['Hm.']]);
  });

  test('serves a run that is not recorded', () =>
    expect(valueOf(run({ 'Class.hbs': template }, withNotes('abc', 'x'), input)).text).toContain('3'));
});

test('a class that leans on very much cached work counts as reading everything', () => {
  const readsWith = (count) => {
    const others = Array.from({ length: count }, (_, at) => [cls(`X${at}`), association('C', `X${at}`)]).flat();
    const selection = { outermost: guidOf('package shop'), elements: new Set([guidOf('C')]) };
    const [piece] = rerun(
      '{{members.length}}',
      [model(c, ...others)],
      [{ selection }],
    ).recorded.recording.pieces.values();
    return piece.reads;
  };
  expect(readsWith(2).toSorted()).toEqual(['C', 'X0', 'X1'].map(guidOf).sort());
  expect(readsWith(1100)).toEqual(['*']);
});

test('nothing is recorded unless the input asks', () => expect(valueOf(run('')).recorded).toBeUndefined());
