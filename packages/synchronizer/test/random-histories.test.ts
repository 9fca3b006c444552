import { columnNamesOf, constraintsOf, foreignKeysOf } from '@mdakit/model';
import { association, cls, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { column, foreignKey, handMade, Project, projectAfter, selection, table } from './project';

const pick = (list, n) => list[n % list.length];
const drop = (list, n) => list.splice(n % (list.length || 1), 1);

const sourceEdits = [
  (s, n, fresh) => s.classes.splice(n % 4, 0, { id: fresh, name: fresh, home: pick(['p', 'q'], n), columns: [] }),
  (s, n, fresh, it) => it?.columns.splice(n % 3, 0, { id: fresh, name: fresh, type: 'int' }),
  (s, n, fresh, it) => it && s.links.push({ id: fresh, from: it.id, to: pick(s.classes, n >> 3).id, key: n % 5 === 0 }),
  (s, n, fresh, it) => it && (it.name = fresh),
  (s, n, fresh, it) => it && (it.home = fresh),
  (s, n, fresh, it) => it?.columns.length && (pick(it.columns, n >> 3)[n & 4 ? 'name' : 'type'] = fresh),
  (s, n, fresh, it) => it && drop(it.columns, n >> 3),
  (s, n, fresh, it) => it?.columns.reverse(),
  (s, n) => drop(s.links, n),
  (s, n, fresh, it) => {
    drop(s.classes, n);
    s.links = s.links.filter(({ from, to }) => from !== it.id && to !== it.id);
  },
];

/** Each leaves its mark in a place of its own, so no later edit overwrites it. */
const handEdits = [
  (element, n, mark) => (element.tags ??= []).push({ name: mark, value: '' }),
  (element, n, mark) => element.attributes.push(handMade(mark)),
  (element, n, mark) => (pick(element.attributes, n).name += mark),
  (element, n, mark) => (pick(element.attributes, n).type += mark),
  (element, n, mark) => (pick(element.operations, n).name += mark),
  (element, n, mark) => (element.name += mark),
  (element, n, mark) => {
    const parameters = [{ ...handMade(`${mark}p`), name: pick(element.attributes, n).name }];
    element.operations.push(handMade(mark, { stereotypes: ['index'], parameters }));
  },
  (element, n, mark) => {
    const code = `"${pick(element.attributes, n).name}" > 0`;
    element.operations.push(handMade(mark, { stereotypes: ['check'], code }));
  },
];

function transform({ classes, links }, only) {
  const homes = [...new Set(classes.map(({ home }) => home))];
  const source = modelOf(
    ...homes.map((home) =>
      pkg(
        home,
        classes.filter((it) => it.home === home).map(({ id }) => cls(id)),
      ),
    ),
    pkg(
      'links',
      links.map(({ id, from, to }) => association(from, to, { id })),
    ),
  );
  const text = classes
    .filter(({ id }) => !only || id === only)
    .map(({ id, name, home, columns }) => {
      const body = columns.map((it) => column(it.id, `name="${it.name}" type="${it.type}"`)).join('');
      const keys = links
        .filter(({ from, to }) => from === id || to === id)
        .map((it) => foreignKey(it.id, it.from, it.to, it.key ? 'Unique' : 'Indexed'));
      return `Package { name="${home}" ${table(id, `name="${name}" ${body}`)} ${keys.join('')} }`;
    });
  return [text.join('\n'), { source: selection(source, only && [only]) }];
}

function play(steps, byHand) {
  const source = { classes: ['A', 'B'].map((id) => ({ id, name: id, home: 'p', columns: [] })), links: [] };
  const project = new Project();
  const marks = [];
  const run = (only) => {
    const input = transform(source, only);
    valueOf(project.run(...input));
    const [model, baseline] = [project.model, project.baseline];
    expect(project.run(...input).changes.filter((it) => /^(created|updated|removed)/.test(it))).toEqual([]);
    expect([project.model, project.baseline]).toEqual([model, baseline]);
  };
  for (const [at, [sort, which, n]] of steps.entries()) {
    const chosen = pick(source.classes, n);
    const element = pick(project.index.elements, n);
    if (sort < 5) {
      if (chosen || which % sourceEdits.length === 0) pick(sourceEdits, which)(source, n, `n${at}`, chosen);
    } else if (sort < 8) run(sort === 5 ? chosen?.id : undefined);
    else if (byHand && element) {
      marks.push(`<${at}>`);
      pick(handEdits, which)(element, n >> 3, `<${at}>`);
      run();
    }
  }
  run();
  return { project, marks, fresh: projectAfter(...transform(source)) };
}

const histories = fc.array(fc.tuple(fc.nat(9), fc.nat(69), fc.nat(255)), { minLength: 10, maxLength: 30 });
const check = (holds) =>
  fc.assert(fc.property(fc.noBias(histories), holds), { seed: 11, numRuns: 60, endOnFailure: true });

test('without hand edits any history ends as a fresh run does, and a repeated run changes nothing', () => {
  check((steps) => {
    const { project, fresh } = play(steps, false);
    expect(project.model).toEqual(fresh.model);
  });
});

test('no hand edit is lost, and keys and checks go on naming columns and roles naming keys', () => {
  check((steps) => {
    const { project, marks } = play(steps, true);
    for (const mark of marks) expect(JSON.stringify(project.model)).toContain(mark);
    const { index } = project;
    for (const element of index.elements) {
      const columns = element.attributes.map(({ name }) => name);
      expect(columns).toEqual(expect.arrayContaining(element.operations.flatMap(columnNamesOf)));
      const checked = constraintsOf(element, 'check').map(({ code }) => code.split('"')[1]);
      expect(columns).toEqual(expect.arrayContaining(checked));
      const outgoing = index.connectors.filter(({ source }) => source.element === element.guid);
      expect(foreignKeysOf(index, element)).toHaveLength(outgoing.length);
      expect(constraintsOf(element, 'PK')).toHaveLength(1);
    }
  });
});
