import { attempt, indexOf } from '@mdakit/model';
import { cls, codesOf, enumeration, guidOf, iface, model, valueOf } from '@mdakit/model/testing';
import { postgresql } from '@mdakit/sql';
import { builtInTemplates, createRegistry, flow, stagesOf, version } from '../src';

const builtIn = { ...builtInTemplates(), dialects: [postgresql] };
const own = (name, text, rest = {}) => ({
  name,
  templates: [{ name: 'Class', language: 'hbs', file: `${name}/Class.hbs`, text }],
  ...rest,
});
const suffixing = (suffix) => own(suffix, `Class { {{TRANSFORM_REFERENCE "Class"}} name="{{name}}${suffix}" }`);
const stagesWith = (transformations, more = {}) => stagesOf([builtIn, { transformations, ...more }], {});
const namesIn = ({ model: results }) => indexOf(results).elements.map(({ name }) => name);

describe('a document', () => {
  const { expand, chain, parse, synchronize } = stagesWith([suffixing('Dto'), suffixing('Test')]);
  const parsed = flow(expand('Dto', { genOptX: '1' })).pipe(parse);
  const blocksOnly = ({ blocks }) => attempt(() => ({ blocks }));

  test('says what it was made from, as plain data', async () => {
    const source = model(cls('A'));
    const { provenance } = structuredClone(valueOf(await parsed.run(source)));
    expect(provenance).toEqual({
      transformation: 'Dto',
      options: { genOptX: '1' },
      model: source,
      outermost: guidOf('package shop'),
      selected: [guidOf('A')],
      isChained: false,
    });
  });

  test('keeps that through stages of a flow that leave it out, so deletions and chains work', async () => {
    const first = valueOf(await parsed.pipe(synchronize()).run(model(cls('A'), cls('B'))));
    const textOnly = ({ text }) => attempt(() => ({ text }));
    const again = parsed
      .pipe(blocksOnly)
      .pipe(blocksOnly)
      .pipe(synchronize({ stored: first.model, baseline: first.baseline }));
    const chained = again.pipe(chain('Test')).pipe(textOnly).pipe(parse).pipe(synchronize());
    const result = await chained.run(model(cls('A')));
    expect([namesIn(result.value).sort(), codesOf(result)]).toEqual([['ADto', 'ADtoTest'], []]);
  });

  test('that has lost it outside a flow gets a warning, unless the source is given or there never was one', async () => {
    const source = model(cls('A'));
    const bare = valueOf(await parsed.pipe(blocksOnly).run(source));
    expect(Object.keys(bare)).toEqual(['blocks']);
    expect(codesOf(await synchronize()(bare))).toEqual(['provenance-lost']);
    expect(codesOf(await synchronize({ source: { model: source, selected: new Set() } })(bare))).toEqual([]);
    const handWritten = await flow(parse).pipe(blocksOnly).pipe(synchronize()).run({ text: 'Class { name="Mine" }' });
    expect([namesIn(handWritten.value), codesOf(handWritten)]).toEqual([['Mine'], []]);
  });
});

test('a flow hands other values on as they are, stops at a failure and folds equal warnings', async () => {
  const warning = { code: 'w', severity: 'warning', message: 'm', place: { element: 'A' } };
  const adding = (value) => ({ ok: true, value: value === null ? 0 : value + 1, diagnostics: [warning] });
  expect(await flow(adding).pipe(adding).pipe(adding).run(null)).toMatchObject({ value: 2, diagnostics: [warning] });
  const never = jest.fn();
  const failing = () => ({ ok: false, diagnostics: [{ ...warning, code: 'e', severity: 'error' }] });
  expect(codesOf(await flow(adding).pipe(failing).pipe(never).run(0))).toEqual(['w', 'e']);
  expect(never).not.toHaveBeenCalled();
});

test.each([
  ['parsing', '\nClass { name= }'],
  ['synchronizing', '\nAssociation { Source { } Target { } }'],
])('a fault that %s finds names the template and line that wrote it', async (_, text) => {
  const { expand, parse, synchronize } = stagesWith([own('bad', text)]);
  const cloned = (document) => attempt(() => structuredClone(document));
  const { diagnostics } = await flow(expand('bad'))
    .pipe(parse)
    .pipe(cloned)
    .pipe(synchronize())
    .run(model(cls('A')));
  expect(diagnostics[0].place).toMatchObject({ file: 'bad/Class.hbs', line: 2 });
});

test('a transformation that gives nothing says what it was given, and leaves no empty package', async () => {
  const { expand, parse, synchronize } = stagesWith([own('idle', '', { expects: 'tables' })]);
  const source = model(
    cls('A', [], { elements: [cls('B')] }),
    iface('I'),
    enumeration('E', []),
    cls('U', [], { kind: 'UseCase' }),
  );
  const { value, diagnostics } = await flow(expand('idle')).pipe(parse).pipe(synchronize()).run(source);
  expect(diagnostics[0].message).toContain(
    'It expects tables, and was given 2 classes, 1 interfaces, 1 enumerations and 1 other elements.',
  );
  expect([value.changes, value.model.root.packages]).toEqual([[], undefined]);
});

test('a follower reads what its leader gives afresh, with the options that it needs', async () => {
  const leader = own('lead', 'Class { {{TRANSFORM_REFERENCE "Class"}} name="{{name}}{{option "orm"}}" }', {
    options: { orm: { default: 'none' } },
  });
  const follows = { transformation: 'lead', needs: { orm: 'Mapped' }, takes: ['orm'] };
  const macros = {
    SEEN: { run: (_args, _scope, { followed }) => `${followed.namespace}:${namesIn({ model: followed.results })}` },
  };
  const { expand } = stagesWith([leader, own('follow', '# {{SEEN}} {{option "orm"}}', { follows })], { macros });
  expect(valueOf(await expand('follow')(model(cls('A')))).text).toContain('# lead:AMapped Mapped');
});

test('templates get the names of the generator for a language, in any letter case', async () => {
  const generators = [
    { name: 'go', naming: { language: 'Go', policy: () => ({ legal: (text) => text }) }, accepts: () => false },
  ];
  const stages = {
    expand: () => (input) => attempt(() => ({ text: ['GO', 'rust'].map((name) => !!input.naming(name)).join() })),
  };
  expect(valueOf(await stagesWith([], { generators, stages }).expand('copy')(model())).text).toBe('true,false');
});

test('a later extension takes precedence, and wraps the stages of the earlier ones', () => {
  const extension = (mark) => ({
    generators: [
      { name: 'same', mark },
      { name: mark, extendedBy: ({ length }) => ({ name: mark, length }) },
    ],
    macros: { M: mark },
    syntaxes: [{ name: 'same', mark }],
    stages: { generate: (next) => (input) => `${mark}(${next(input)})` },
  });
  const registry = createRegistry([extension('a'), extension('b')]);
  expect(registry.generators).toEqual([
    { name: 'same', mark: 'b' },
    { name: 'b', length: 2 },
    { name: 'a', length: 2 },
  ]);
  expect([registry.macros.M, registry.syntaxes.get('same').mark]).toEqual(['b', 'b']);
  expect(registry.stages.generate({ generator: { generate: () => 'files' } })).toBe('b(a(files))');
});

test('the version is that of the package', () => expect(version()).toMatch(/^\d+\.\d+\.\d+$/));
