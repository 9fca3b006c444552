/** Random diagrams must give the classes, members and relations that PlantUML and Mermaid themselves find in them. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { columnNamesOf, foreignKeysOf, indexOf, parseMultiplicity, primaryKeyOf } from '@mdakit/model';
import { codesOf, valueOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { writeModel } from '../src';
import { read, tryRead } from './reading';
import { ecore, papyrus, plantUml, starUml } from './samples';

const oneOf = (...options) => fc.oneof(...options.map((it) => (typeof it === 'string' ? fc.constant(it) : it)));
const text = (...parts) => fc.tuple(...parts.map((it) => oneOf(it))).map((all) => all.join(''));
const lines = (...parts) => fc.tuple(...parts.map((it) => oneOf(it))).map((all) => all.flat().join('\n'));
const some = (options) => fc.subarray(options).chain((chosen) => fc.tuple(...chosen.map((it) => oneOf(it))));
const samples = (diagram) => fc.sample(diagram, { seed: 11, numRuns: 80 });

const names = ['Order', 'Line', 'Café', 'x_1'];
const pairs = names.flatMap((left, at) => names.slice(at + 1).map((right) => [left, right]));
const relations = (arrow, end) => some(pairs.map(([left, right]) => text(`${left} `, arrow, ` ${right}`, end)));
const label = oneOf('', '"1" ', '"0..*" ', '"0..1" ');
const visibility = oneOf('', '+', '-', '#', '~');

const sorted = (list) => list.map((it) => JSON.stringify(it)).sort();
const endsOf = (...ends) => ends.map((end) => end.join(' ')).sort();
const firstName = (member) => /(\w+)\s*(?:[(:=]|$)/.exec(member)[1];

/** Each end as its class, what is drawn there and its multiplicity. */
function classFacts(model) {
  const index = indexOf(model);
  const end = ({ element, aggregation, navigability, multiplicity = '' }, head) => [
    index.element(element).name,
    head ?? aggregation ?? (navigability === 'Navigable' ? 'arrow' : 'none'),
    multiplicity,
  ];
  const heads = { Generalization: 'triangle', Realization: 'triangle', Dependency: 'arrow' };
  return {
    classes: sorted(
      index.elements.map(({ name, kind, abstract, attributes = [], operations = [] }) => [
        name,
        abstract ? 'abstract' : kind.toLowerCase(),
        ...[attributes, operations].map((features) => features.map((it) => it.name)),
      ]),
    ),
    relations: sorted(
      index.connectors.map(({ kind, source, target }) => endsOf(end(source), end(target, heads[kind]))),
    ),
  };
}

function askPlantUml(diagrams) {
  const folder = mkdtempSync(join(tmpdir(), 'mdakit-plantuml-'));
  const files = diagrams.map((diagram, at) => join(folder, `${at}.puml`));
  files.forEach((file, at) => writeFileSync(file, diagrams[at]));
  const program = ['-Djava.awt.headless=true', '-Dfile.encoding=UTF-8', '-cp', '/usr/share/plantuml/plantuml.jar'];
  const output = execFileSync('java', [...program, join(__dirname, 'oracles/PlantUmlFacts.java'), ...files]);
  rmSync(folder, { recursive: true });
  const kinds = { ABSTRACT_CLASS: 'abstract', INTERFACE: 'interface', ENUM: 'enumeration' };
  const heads = { EXTENDS: 'triangle', COMPOSITION: 'composite', AGREGATION: 'shared', ARROW: 'arrow', NONE: 'none' };
  return output
    .toString()
    .split(/^file\n/m)
    .slice(1)
    .map((part) => {
      const [classes, links] = [[], []];
      for (const [fact, ...fields] of part.split('\n').map((line) => line.split('\t'))) {
        if (fact === 'error') return { error: fields[0] };
        if (fact === 'class') classes.push([fields[0], kinds[fields[1]] ?? 'class', [], []]);
        if (/\w/.test(fields[0] ?? '') && /^(field|method)$/.test(fact))
          classes.at(-1)[fact === 'field' ? 2 : 3].push(fields[0]);
        if (fact === 'link')
          links.push(endsOf(...[0, 3].map((at) => [fields[at], heads[fields[at + 1]], fields[at + 2]])));
      }
      return { classes, links };
    });
}

function askMermaid(diagrams) {
  const script = join(__dirname, 'oracles/mermaid-facts.mjs');
  return JSON.parse(execFileSync(process.execPath, [script], { input: JSON.stringify(diagrams), maxBuffer: 2 ** 26 }));
}

async function readQuietly(diagram) {
  const result = await tryRead(diagram);
  expect([diagram, result.diagnostics]).toEqual([diagram, []]);
  return result.value;
}

test('PlantUML finds the same classes, members and relations', async () => {
  const members = some([
    text(visibility, oneOf('total : int', 'int total', 'total', 'total : List<int> = 0'), oneOf('', ' {static}')),
    oneOf('--', '..', "' remark", ''),
    text(oneOf('', '{static} ', '{abstract} '), visibility, oneOf('pay()', 'void pay(int a)', 'pay(a : int) : bool')),
  ]);
  const keyword = oneOf('class', 'Class', 'abstract', 'abstract class', 'ABSTRACT CLASS', 'interface', 'Interface');
  const declaration = (name) =>
    oneOf(
      lines(text(keyword, ` ${name}`, oneOf('', '<T>', ' <<Thing>>', ' #pink'), ' {'), members, '}'),
      lines(text(oneOf('enum', 'Enum'), ` ${name} {`), some(['RED', 'GREEN']), '}'),
      `class "Long ${name}" as ${name}`,
      `${name} : count : int`,
    );
  const shaft = oneOf('-', '--', '---', '-up-', '-LEFT-', '-d-', '-[#red]-');
  const arrow = oneOf(
    text(oneOf('', '<|', '*', 'o', '<'), shaft),
    text(shaft, oneOf('|>', '*', 'o', '>')),
    '*-->',
    '<-->',
    '..>',
    '<|..',
  );
  const diagrams = samples(
    lines(
      '@startuml',
      'class First',
      some(names.map(declaration)),
      relations(text(label, arrow, ' ', label), oneOf('', ' : has', ' : has >')),
      '@enduml',
    ),
  );
  const answers = askPlantUml(diagrams);
  for (const [at, diagram] of diagrams.entries()) {
    const { classes, links, error } = answers[at];
    expect([diagram, error]).toEqual([diagram, undefined]);
    const named = classes.map(([name, kind, ...features]) => [
      name,
      kind,
      ...features.map((list) => list.map(firstName)),
    ]);
    expect([diagram, classFacts(await readQuietly(diagram))]).toEqual([
      diagram,
      { classes: sorted(named), relations: sorted(links) },
    ]);
  }
});

test('Mermaid finds the same classes, namespaces, members and relations', async () => {
  const members = some([
    oneOf('<<interface>>', '<<abstract>>'),
    text(visibility, oneOf('int total', 'total : int', 'List~int~ total', 'total'), oneOf('', '$')),
    text(visibility, oneOf('pay()', 'pay(a) bool', 'pay(List~int~ a) List~int~'), oneOf('', '$', '*')),
  ]);
  const declaration = (name) =>
    oneOf(
      lines(text(`class ${name}`, oneOf('', '~T~', '["Label"]', ':::hot'), ' {'), members, 'int rank', '}'),
      `${name} : +int count`,
    );
  const arrow = oneOf(
    '--',
    '<|--',
    '--|>',
    '*--',
    '--*',
    'o--',
    '--o',
    '<--',
    '-->',
    '<-->',
    '*-->',
    '..>',
    '<..',
    '..|>',
  );
  const namespaces = some(
    ['shop', 'stock'].map((name) => lines(`namespace ${name} {`, text('class ', oneOf(...names)), '}')),
  );
  const diagrams = samples(
    lines(
      'classDiagram',
      'class First',
      some(names.map(declaration)),
      namespaces,
      relations(text(label, arrow, ' ', label), oneOf('', ' : has')),
    ),
  );
  const answers = askMermaid(diagrams);
  const heads = { 0: 'shared', 1: 'triangle', 2: 'composite', 3: 'arrow', none: 'none' };
  for (const [at, diagram] of diagrams.entries()) {
    const { classes, relations: links, error } = answers[at];
    expect([diagram, error]).toEqual([diagram, undefined]);
    const end = (link, side) => [
      link[`id${side}`],
      heads[link.relation[`type${side}`]],
      link[`relationTitle${side}`].replace('none', ''),
    ];
    const named = classes.map(({ id, annotations, members: fields, methods }) => [
      id,
      annotations[0] ?? 'class',
      ...[fields, methods].map((list) => list.map((it) => firstName(it.id))),
    ]);
    const model = await readQuietly(diagram);
    const expected = {
      classes: sorted(named),
      relations: sorted(links.map((link) => endsOf(end(link, 1), end(link, 2)))),
    };
    expect([diagram, classFacts(model)]).toEqual([diagram, expected]);
    const paths = indexOf(model).elements.map((element) => indexOf(model).pathOf(element));
    expect([diagram, paths.sort()]).toEqual([
      diagram,
      classes.map(({ id, parent }) => (parent ? `${parent}.${id}` : id)).sort(),
    ]);
  }
});

test('Mermaid finds the same entities, columns, keys and cardinalities', async () => {
  const columns = some([
    text(oneOf('int', 'varchar(20)'), ' code ', oneOf('PK', 'PK "the key"')),
    text(
      oneOf('string', 'decimal(10,2)', 'date'),
      oneOf(' first-name', ' größe'),
      oneOf('', ' UK', ' UK "as, given"', ' "free"'),
    ),
    'text remark int rank',
  ]);
  const entity = (name) => lines(text(oneOf(name, `"${name}"`, `${name}["Label"]`), ' {'), columns, '}');
  const one = oneOf('||', '|o', 'only one', 'zero or one', 'one or zero');
  const any = oneOf('||', 'o|', 'o{', '|{', 'one or more', 'zero or many', 'many(0)', 'many(1)', '1+', '0+');
  const arrow = fc
    .tuple(one, any, fc.nat(1))
    .map(([left, right, dotted]) =>
      /\w\w|\+/.test(left + right)
        ? `${left} ${['to', 'optionally to'][dotted]} ${right}`
        : left + ['--', '..'][dotted] + right,
    );
  const diagrams = samples(
    lines('erDiagram', 'FIRST', some(names.map(entity)), relations(arrow, oneOf(' : has', ' : "is in"', ' : ""'))),
  );
  const answers = askMermaid(diagrams);
  const bounds = { ONLY_ONE: '1', ZERO_OR_ONE: '0..1', ZERO_OR_MORE: '0..*', ONE_OR_MORE: '1..*' };
  for (const [at, diagram] of diagrams.entries()) {
    const { entities, relations: links, error } = answers[at];
    expect([diagram, error]).toEqual([diagram, undefined]);
    const result = await tryRead(diagram);
    const index = indexOf(valueOf(result));
    const keys = index.elements.flatMap((table) => foreignKeysOf(index, table));
    // A label may be the name, either side of a symmetric line may hold the key, and a unique column may be the key.
    const guesses = [
      ...diagram.matchAll(/Label/g),
      ...links.filter(({ relSpec }) => relSpec.cardA === relSpec.cardB),
      ...entities.filter(
        ({ label: name, attributes }) =>
          attributes.flatMap((it) => it.keys).join() === 'UK' && keys.some((it) => it.referenced.name === name),
      ),
    ];
    expect([diagram, codesOf(result)]).toEqual([diagram, guesses.map(() => 'ambiguous-reading')]);
    expect([diagram, index.elements.map(({ name }) => name).sort()]).toEqual([
      diagram,
      entities.map((it) => it.label).sort(),
    ]);
    for (const { label: name, attributes } of entities) {
      const [table] = index.elementsNamed(name);
      // Columns that only a relation implies have no counterpart.
      const listed = table.attributes.filter((it) => !/(^|_)id$|_code$/.test(it.name));
      const ours = listed.map(({ name, type, length, precision, scale, unique, notes = '' }) => ({
        type: length || precision ? `${type}(${[length ?? precision, scale ?? []].flat()})` : type,
        name,
        keys: columnNamesOf(primaryKeyOf(table)).includes(name) ? ['PK'] : unique ? ['UK'] : [],
        comment: notes,
      }));
      expect([diagram, ours]).toEqual([diagram, attributes]);
    }
    const end = (name, multiplicity) => [name, JSON.stringify(parseMultiplicity(multiplicity))];
    const labelOf = (id) => entities.find((it) => it.id === id).label;
    expect([
      diagram,
      sorted(
        keys.map(({ connector: { source, target } }) =>
          endsOf(...[source, target].map((it) => end(index.element(it.element).name, it.multiplicity))),
        ),
      ),
    ]).toEqual([
      diagram,
      sorted(
        links.map(({ entityA, entityB, relSpec }) =>
          endsOf(end(labelOf(entityA), bounds[relSpec.cardB]), end(labelOf(entityB), bounds[relSpec.cardA])),
        ),
      ),
    ]);
  }
});

test('both tools accept what is exported for them, and find every class', async () => {
  const rich = `@startuml\nenum E {\nA = 1\nB("x", 2)\n}\ninterface S<T extends C>\nclass C implements S<C> {\nl : Set<int> = [1, 2] {redefines m}
    f<K>(a : int[]) : Map<K, C>\n}\nC [n : int] --> "* e {ordered}" E\n@enduml`;
  const rule = `inv a: Set{1, 2}->includes(n) and s <> '"%;~'`;
  const rules = `@startuml\nclass A {\n{${rule}}\ns : string {pattern="[A-Z]{2}(x)", ${rule}}\n/n : int {derive="s.size()"}
    f() {pre: n > 0}\n}\nA --> "* bs {bs->size() < 3}" B : {constraint="x: y"}\n@enduml`;
  const models = await Promise.all([ecore, papyrus, plantUml, starUml, rich, rules].map((sample) => read(sample)));
  const counts = models.map((model) => indexOf(model).elements.length);
  for (const [format, ask] of Object.entries({ plantuml: askPlantUml, mermaid: askMermaid })) {
    const exports = await Promise.all(models.map(async (model) => valueOf(await writeModel(model, format))));
    expect(ask(exports).map(({ classes, error }) => error ?? classes.length)).toEqual(counts);
  }
});
