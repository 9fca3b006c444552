import { indexOf, visibilities } from '@mdakit/model';
import { association, cls, connector, guidOf, model, modelOf, pkg } from '@mdakit/model/testing';
import fc from 'fast-check';
import { diagramsWithin, drawStored, resultDiagrams } from '../src';
import { courseOf } from '../src/stored/routes';
import { box, diagramOf, textsIn } from './drawing';

const made = (name, source, columns = 0, namespace = 'DDL') =>
  cls(
    name,
    [...Array(columns).keys()].map((at) => `a_rather_long_column_${at}: int`),
    { origin: { namespace, name, source } },
  );
const resultsOf = (...contents) => modelOf(pkg('tables', contents));
const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const link = association('A', 'B');
const classes = model(
  cls('A'),
  cls('B'),
  cls('C'),
  cls('', [], { id: 'N', kind: 'Note', notes: 'Mind' }),
  link,
  connector('NoteLink', 'N', 'A'),
);
const [a, b] = [made('a', guidOf('A')), made('b', guidOf('B'))];
const pair = [box('A', 10, 10, { fill: '#ffcc00' }), box('B', 410, 10)];
const derived = (results, ...diagram) => resultDiagrams(results, [{ ...classes, diagrams: [diagramOf(...diagram)] }]);

test('each transformation has a diagram with its results where their sources are, also through a chain', () => {
  const results = modelOf(
    pkg('tables', [a, b]),
    pkg('java', [made('j', guidOf('a'), 0, 'Java')]),
    pkg('x', [made('c', guidOf('C'), 0, 'X')]),
  );
  const diagrams = derived(results, pair);
  expect(diagrams).toMatchObject([
    {
      name: 'Main',
      owner: guidOf('package tables'),
      boxes: [box('a', 10, 10, { fill: '#ffcc00' }), box('b', 410, 10)],
    },
    { name: 'Main', owner: guidOf('package java'), boxes: [box('j', 10, 10)] },
  ]);
  expect(new Set([guidOf('diagram'), ...diagrams.map(({ guid }) => guid)]).size).toBe(3);
});

test('a join table stands between its tables, and one that leads off the diagram is left out', () => {
  const joins = [made('a_b', link.guid), association('a_b', 'a'), association('a_b', 'b')];
  const others = [made('c', guidOf('C')), made('a_c', guidOf('A')), association('a_c', 'a'), association('a_c', 'c')];
  const [{ boxes }] = derived(resultsOf(...others, a, b, ...joins), pair);
  expect(boxes.map(({ subject, x, y }) => [subject, x, y])).toEqual([
    [a.guid, 10, 10],
    [b.guid, 410, 10],
    [guidOf('a_b'), 215, 20],
  ]);
});

test('a line keeps its bends while its boxes stay, also when it is turned round', () => {
  const key = association('b', 'a');
  const bends = [
    { x: 60, y: 120 },
    { x: 460, y: 120 },
  ];
  const linesOf = (...tables) =>
    derived(resultsOf(...tables, key), pair, [{ subject: link.guid, bends, colour: '#ff0000' }])[0].lines;
  expect(linesOf(a, b)).toEqual([{ subject: key.guid, bends: bends.toReversed(), colour: '#ff0000' }]);
  expect(linesOf(made('a', guidOf('A'), 9), b)).toEqual([{ subject: key.guid, colour: '#ff0000' }]);
});

test('two lines between the same boxes run apart, and a line goes round a box in its way', () => {
  const twins = derived(resultsOf(a, b, association('a', 'b'), association('b', 'a')), pair)[0].lines;
  expect(twins.map(({ source }) => source.offset.y)).toEqual([-15, 15]);
  const [{ boxes, lines }] = derived(resultsOf(a, b, made('c', guidOf('C')), association('a', 'b')), [
    ...pair,
    box('C', 210, 10),
  ]);
  const course = courseOf(boxes[0], boxes[1], lines[0]);
  expect(course.map(({ y }) => y)).toEqual([10, -14, -14, 10]);
});

test('notes stay with their links, a boundary grows with its content, and hidden compartments stay hidden', () => {
  const boundary = box('frame', 0, 0, { width: 120, height: 80, standIn: { kind: 'boundary', text: 'Sales' } });
  const boxes = [boundary, pair[0], { ...pair[1], hiddenAttributes: visibilities }, box('N', 10, 100)];
  const results = resultsOf(made('a', guidOf('A'), 9), made('b', guidOf('B'), 9));
  const [diagram] = derived(results, boxes);
  const [frame, grown, closed, note] = diagram.boxes;
  expect(frame).toMatchObject({ x: 0, y: 0, width: grown.width + 20, height: grown.height + 20 });
  expect([closed.height, note.y, note.standIn]).toEqual([
    60,
    grown.y + grown.height + 30,
    { kind: 'note', text: 'Mind' },
  ]);
  expect(diagram.lines).toMatchObject([{ standIn: { kind: 'NoteLink', source: note.subject, target: a.guid } }]);
});

test('however boxes grow and are added, none overlap, all rows fit, and neighbours keep their sides', () => {
  const one = fc.record({ x: fc.nat(600), y: fc.nat(400), columns: fc.nat(12), extras: fc.nat(2) });
  fc.assert(
    fc.property(fc.array(one, { minLength: 1, maxLength: 10 }), (all) => {
      const before = all.map(({ x, y }, at) => box(`C${at}`, x, y));
      const source = { ...model(...all.map((_, at) => cls(`C${at}`))), diagrams: [diagramOf(before)] };
      const tables = all.flatMap(({ columns, extras }, at) =>
        ['', '_x', '_y'].slice(0, extras + 1).map((suffix) => made(`c${at}${suffix}`, guidOf(`C${at}`), columns)),
      );
      const results = resultsOf(...tables);
      const [diagram] = resultDiagrams(results, [source]);
      const { boxes } = diagram;
      expect(boxes).toHaveLength(tables.length);
      expect(boxes.filter((it) => boxes.some((other) => other !== it && meet(it, other)))).toEqual([]);
      expect(textsIn(drawStored(results, diagram).shapes[0]).join()).not.toContain('…');
      for (const [at, left] of before.entries())
        for (const [to, right] of before.entries())
          if (left.x + 100 <= right.x && Math.abs(left.y - right.y) < 60) expect(boxes[at].x).toBeLessThan(boxes[to].x);
    }),
  );
});

describe('within a part of a model', () => {
  const whole = (...diagrams) => ({ ...modelOf(pkg('shop', [cls('A'), cls('B'), link, pkg('views', [])])), diagrams });

  test('what the part lacks stays as a name and a plain line', () => {
    const [{ boxes, lines }] = diagramsWithin(whole(diagramOf(pair)), model(cls('A')));
    expect(boxes).toEqual([pair[0], { ...pair[1], standIn: { kind: 'element', text: 'B' } }]);
    expect(lines).toEqual([
      { subject: link.guid, standIn: { kind: 'Association', source: guidOf('A'), target: guidOf('B') } },
    ]);
  });

  test('a diagram that shows nothing of it goes, and one in a package of diagrams moves up', () => {
    const source = whole(diagramOf([pair[1]]), diagramOf(pair, [], { owner: guidOf('package views') }));
    expect(diagramsWithin(source, model(cls('A'))).map(({ owner }) => owner)).toEqual([
      indexOf(source).packages[0].guid,
    ]);
  });
});
