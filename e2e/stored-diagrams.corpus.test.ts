import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { drawStored, printDrawing } from '@mdakit/diagrams';
import { readModel, walkXml, writeModel } from '@mdakit/model-io';
import { valueOf } from '@mdakit/model/testing';
import { corpusFiles, corpusPath, extraFiles } from './support/corpus';
import { TestProject } from './support/project';
import { drawnLinesOf, storedGeometryOf } from './support/stored-geometry';

const rules = `${corpusPath('.')}-rules`;
const paths = [
  ...[...corpusFiles, ...extraFiles].map(({ path }) => path),
  ...readdirSync(rules).map((it) => join(rules, it)),
].filter((path) => /\.(qea|eap|mdj|xm[il])$/.test(path));

const read = async (name, bytes, diagrams = true) => valueOf(await readModel({ name, bytes }, { diagrams }));
const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);
const isA = (name) => (node) => node.attributes.class?.split(' ').includes(name);
const idOf = ({ attributes }) => attributes['data-guid'] ?? attributes['data-stand-in'];

/** The boxes and lines of the SVG file, from back to front. */
async function partsOf(model, diagram) {
  const bytes = Buffer.from(printDrawing(drawStored(model, diagram)));
  expect(bytes.toString()).not.toMatch(/="[^"]*(NaN|Infinity|undefined)/);
  return valueOf(await walkXml({ name: 'diagram.svg', bytes })).children.at(-1).children;
}

/** The rectangle around a box's outline. */
function placeOf(figure) {
  const { d } = figure.children.find(isA('outline')).attributes;
  const [xs, ys] = [[], []];
  for (const [, step, values] of d.matchAll(/([MLHVa])([^A-Za-z]+)/g)) {
    const [one, other] = numbersIn(values).map((number) => (step === 'a' ? 2 * number : number));
    if (step !== 'V') xs.push(one);
    if (step !== 'H') ys.push(other ?? one);
  }
  return [...numbersIn(figure.attributes.transform), Math.max(...xs), Math.max(...ys)];
}

test.each(paths.map((path) => [basename(path), path]))('%s has its boxes where it stores them', async (name, path) => {
  const [model, stored] = [await read(name, readFileSync(path)), await storedGeometryOf(path)];
  expect(model.diagrams ?? []).toHaveLength(stored.length);
  for (const { guid, name: title, boxes } of stored) {
    const diagram = model.diagrams.find((it) => it.guid === guid || it.name === title);
    const figures = (await partsOf(model, diagram)).filter(isA('figure'));
    const found = figures.map((figure) => [guid && idOf(figure), placeOf(figure)].join());
    const sequences = new Map(boxes.map((box) => [[box.subject, box.place].join(), box.sequence]));
    expect(found.toSorted()).toEqual(boxes.map(({ subject, place }) => [subject, place].join()).sort());
    const order = found.map((box) => sequences.get(box));
    expect(order).toEqual(order.toSorted((a, b) => b - a));
  }
  if (stored.length === 0) return;
  const plain = await read(name, readFileSync(path), false);
  expect(plain).toEqual({ ...model, diagrams: undefined, omitted: plain.omitted });
  expect(plain.omitted.diagrams).toBe(stored.length + (model.omitted?.['other diagrams'] ?? 0));
  expect(await read('export.xmi', Buffer.from(valueOf(await writeModel(model, 'xmi'))))).toEqual(model);
});

test('the independent reading finds every class diagram of the corpus', async () => {
  const diagrams = await Promise.all(paths.map(storedGeometryOf));
  expect(diagrams.flat()).toHaveLength(374);
});

test.each(['epo-core.xml', 'lutaml-basic.xmi'])(
  '%s has lines and labels where Enterprise Architect drew them',
  async (name) => {
    const path = corpusPath(`ea-xmi21/${name}`);
    const model = await read(name, readFileSync(path));
    const parts = new Map();
    for (const diagram of model.diagrams) parts.set(diagram.guid, await partsOf(model, diagram));
    const apart = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);
    const [ends, labels] = [[], []];
    for (const { diagram, connector, points, labels: stated } of drawnLinesOf(path)) {
      const line = parts.get(diagram)?.find((part) => idOf(part) === connector);
      if (!line) continue;
      const course = numbersIn(line.children[0].attributes.d);
      ends.push(Math.max(apart(course, points[0]), apart(course.slice(-2), points.at(-1))));
      for (const { text, centre } of stated) {
        const places = line.children.filter((it) => it.text === text).map((it) => numbersIn(it.attributes.transform));
        if (places.length > 0) labels.push(Math.min(...places.map(([x, y]) => apart([x, y - 3], centre))));
      }
    }
    const shareWithin = (distances, most) => distances.filter((it) => it <= most).length / distances.length;
    expect(Math.min(ends.length, labels.length)).toBeGreaterThan(10);
    expect(shareWithin(ends, 2)).toBeGreaterThan(0.95);
    expect(shareWithin(labels, 5)).toBeGreaterThan(0.9);
  },
);

test.each(['ea-xmi21/crunch-inkomen.xml', 'ea-xmi21/ichicon-example.xmi', 'ea-qea/lutaml-basic.qea'])(
  'the tables and classes made from %s have diagrams in which no boxes overlap',
  async (file) => {
    const project = new TestProject();
    await project.json('transform', corpusPath(file), '-t', 'ddl,java');
    const { text } = await project.json('export', '--format', 'xmi');
    const { diagrams } = await read('results.xmi', Buffer.from(text));
    expect(diagrams.length).toBeGreaterThan(5);
    const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    for (const diagram of diagrams) {
      const boxes = diagram.boxes.filter(({ standIn }) => standIn?.kind !== 'boundary');
      expect(boxes.filter((box) => boxes.some((other) => other !== box && meet(box, other)))).toEqual([]);
    }
  },
);
