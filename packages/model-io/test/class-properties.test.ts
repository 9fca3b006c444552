import { indexOf } from '@mdakit/model';
import { valueOf } from '@mdakit/model/testing';
import { readModel } from '../src';

const lines = ['table=ovens, schema=works', 'unique="site, slot"', 'unique="address.zip"', 'index=litOn'];
const classWith = (open, close) =>
  `class Kiln {\n${lines.map((line) => open + line + close).join('\n')}\nnumber : int ${open}id, auto, index${close}\n}`;

test.each([
  ['a.puml', `@startuml\n${classWith('{', '}')}\n@enduml\n`],
  ['a.mmd', `classDiagram\n${classWith('[', ']')}\n`],
])('in %s, each line of properties tags the class, and a name may be repeated', async (name, text) => {
  const [kiln] = indexOf(valueOf(await readModel({ name, bytes: Buffer.from(text) }))).elements;
  expect(kiln.tags.map((tag) => `${tag.name}: ${tag.value}`)).toEqual([
    'table: ovens',
    'schema: works',
    'unique: site, slot',
    'unique: address.zip',
    'index: litOn',
  ]);
  expect(kiln.tags.map(({ at }) => at && `${at.file}:${at.line}:${at.column}`)).toEqual([
    undefined,
    undefined,
    `${name}:4:2`,
    `${name}:5:2`,
    `${name}:6:2`,
  ]);
  expect(kiln.attributes).toMatchObject([
    { isId: true, autoNumber: { start: '1', increment: '1' }, tags: [{ name: 'index', value: 'true' }] },
  ]);
});
