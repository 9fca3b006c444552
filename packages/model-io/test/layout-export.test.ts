import { connectorsAmong, indexOf, labelNames, sparse, visibilities } from '@mdakit/model';
import { association, cls, generalization, guidOf, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { writeModel } from '../src';
import * as layouts from './layout-samples';
import { read } from './reading';

const exported = async (model) => valueOf(await writeModel(model, 'xmi'));
const again = async (model) => read(await exported(model), { diagrams: true });

const awkward = 'a "b" <b>&amp;</b> ]]> x=1;$:\n😀';
const base = modelOf(
  pkg('shop', [
    ...[
      cls('A'),
      cls('B'),
      cls('', [], { id: 'N', kind: 'Note', notes: awkward }),
      pkg('sales', [cls('C'), generalization('C', 'B')]),
    ],
    ...[association('A', 'B'), association('A', 'A')],
  ]),
);
const index = indexOf(base);
const held = [...index.elements, ...index.packages].map(({ guid }) => guid);
const standIns = new Map(
  ['note', 'text', 'boundary', 'point', 'element', 'package'].map((kind) => [guidOf(kind), { kind, text: awkward }]),
);

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const filled = (fields) => some(fields).filter((part) => Object.keys(part).length > 0);
const yes = fc.constant(true);
const number = fc.integer({ min: -3000, max: 3000 });
const point = fc.record({ x: number, y: number }, { noNullPrototype: true });
const offset = point.filter(({ x, y }) => x || y);
const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const hidden = fc.subarray([...visibilities], { minLength: 1 });

const boxOf = (subject) =>
  fc
    .tuple(
      fc.record({ x: number, y: number, width: fc.nat(500), height: fc.nat(500) }),
      some({
        ...{
          fill: colour,
          border: colour,
          ink: colour,
          fontSize: fc.integer({ min: 1, max: 300 }).map((it) => it / 10),
        },
        ...{ hiddenAttributes: hidden, hiddenOperations: hidden, hidesStereotype: yes },
        ...{ showsInherited: yes, showsConstraints: yes, showsNotes: yes },
      }),
    )
    .map(([place, look]) => sparse({ subject, standIn: standIns.get(subject), ...place, ...look }));

function lineOf(boxes, subject, [source, target], standIn) {
  const copies = (guid) => boxes.filter((box) => box.subject === guid).length;
  const end = (guid) =>
    filled({ offset, ...(copies(guid) > 1 && { copy: fc.integer({ min: 1, max: copies(guid) - 1 }) }) });
  const label = filled({ hidden: yes, width: fc.integer({ min: 1, max: 300 }), offset, at: point });
  return filled({
    ...(!standIn && { hidden: yes }),
    route: fc.constantFrom('square', 'rounded', 'tree', 'sideways tree', 'lateral tree', 'sideways lateral tree'),
    ...{ bends: fc.array(point, { minLength: 1 }), source: end(source), target: end(target) },
    ...{ colour, thickness: fc.integer({ min: 2, max: 5 }) },
    labels: filled(Object.fromEntries(labelNames.map((name) => [name, label]))),
  }).map((line) => sparse({ subject, standIn, ...line }));
}

function diagramOf(name) {
  const boxes = fc.array(fc.constantFrom(...held, ...standIns.keys()).chain(boxOf), { maxLength: 12 });
  return boxes.chain((plain) => {
    const subjects = new Set(plain.map(({ subject }) => subject));
    const connectors = connectorsAmong(index, subjects);
    const [source, target] = subjects;
    const lines = [
      ...connectors.map((it) => lineOf(plain, it.guid, [it.source.element, it.target.element])),
      ...(target
        ? [lineOf(plain, guidOf(`link ${name}`), [source, target], { kind: 'NoteLink', source, target })]
        : []),
    ];
    // What these two say holds for every box of an element.
    const isNote = (subject) => subject === guidOf('N') || subject === guidOf('note');
    const more = ({ subject }) => ({
      about: isNote(subject)
        ? connectors
            .slice(0, 1)
            .map(({ guid }) => guid)
            .filter((it) => it === index.connectors[0].guid)
        : [],
      hiddenFeatures: subject === guidOf('A') ? ['00AB12', 'FFFFFF'] : [],
    });
    const settings = some({
      ...{ notes: fc.constant(awkward), usesAliases: yes, namesPackages: yes, namesBases: yes, listsContents: yes },
      parameters: fc.constantFrom('none', 'types', 'names'),
    });
    return fc
      .tuple(
        settings,
        fc.constantFrom(base.root.guid, ...held),
        fc.tuple(...lines).chain((all) => fc.shuffledSubarray(all)),
      )
      .map(([rest, owner, chosen]) => {
        const complete = plain.map((box) => sparse({ ...box, ...more(box) }));
        return { guid: guidOf(`diagram ${name}`), name, owner, ...rest, boxes: complete, lines: chosen };
      });
  });
}

test('any diagrams read back from XMI as they were, in a model that is as it was', () =>
  fc.assert(
    fc.asyncProperty(diagramOf(awkward), diagramOf(''), async (...diagrams) => {
      expect(await again({ ...base, diagrams })).toEqual({ ...base, diagrams });
      expect(await read(await exported({ ...base, diagrams }))).toEqual({ ...base, omitted: { diagrams: 2 } });
    }),
    { numRuns: 150 },
  ));

test.each(['xmi2', 'xmi1', 'starUml', 'starErd'])('the diagrams of %s read back', async (name) => {
  const model = await read(layouts[name], { diagrams: true });
  expect(await again(model)).toEqual(model);
});

test('boxes and lines are spelled as Enterprise Architect spells them', async () => {
  const text = await exported(await read(layouts.xmi2, { diagrams: true }));
  expect(text).toMatch(/geometry="Left=10;Top=20;Right=110;Bottom=90;" style="DUID=\w{8};BCol=16711680;.* seqno="1"/);
  expect(text).toMatch(
    /geometry="SX=3;SY=4;EX=0;EY=0;\$LLB=CX=17:.*;Path=150:-40\$150:7\$;" style="Mode=3;.*TREE=OR;Hidden=0;"/,
  );
});
