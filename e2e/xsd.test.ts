import { join } from 'node:path';
import { cls, iface, model, modelOf, pkg, realization } from '@mdakit/model/testing';
import { awkwardText, hardModel } from '@mdakit/testing/samples/hard-models';
import { profiledModel } from '@mdakit/testing/samples/xml-models';
import { exampleFolder } from './support/example';
import { transformed } from './support/project';
import { objectionsTo } from './support/xml-targets';

const saying = (text) => expect.stringContaining(text);
const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const inShop = (name, content, attributes = '') => `<${name} xmlns="urn:model:shop" ${attributes}>${content}</${name}>`;

test("the example's schemas accept a right document, and reject a missing element, a bad literal and too many", async () => {
  const project = await transformed(join(exampleFolder, 'library.puml'), 'xsd');
  const copy = `<Copy xmlns="urn:model:library:catalogue" xmlns:l="urn:model:library:lending" ${xsi}>
    <barcode>1</barcode><condition>GOOD</condition><price>9.50</price>
    <title xsi:type="Book"><name>Emma</name><creators><name>Jane Austen</name></creators><isbn>123</isbn></title>
    <home><l:code>N</l:code><l:name>North</l:name></home></Copy>`;
  const wrong = [
    copy.replace('<price>9.50</price>', ''),
    copy.replace('GOOD', 'FINE'),
    copy.replace('<price>9.50</price>', '$&$&'),
    copy.replace('123', '1'.repeat(14)),
  ];
  expect(await objectionsTo(project, copy, ...wrong)).toEqual([
    '',
    saying('Expected is ( {urn:model:library:catalogue}price )'),
    saying("'FINE' is not an element of the set"),
    saying("price': This element is not expected"),
    saying('maxLength'),
  ]);
});

test('the hard models compile, in safe files, and literals keep their text', async () => {
  const project = await transformed(hardModel(), 'xsd');
  const quoted = awkwardText.replace(/[&<>\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  const quoting = (text) => `<Quoting xmlns="urn:model:hard:text"><quoted>${text}</quoted></Quoting>`;
  const square = `<Square xmlns="urn:model:hard:inheritance"><name>a</name><margin>1</margin><ink>b</ink><side>2</side></Square>`;
  expect(await objectionsTo(project, quoting(quoted), quoting('other'), square)).toEqual([
    '',
    saying('enumeration'),
    '',
  ]);
  expect(project.read('oddNames.xsd')).toMatch(/name="grade" type="tns:Grade" default="n\/a"[^]*value="1"[^]*value=""/);
  expect(project.read('clashes.xsd')).toMatch(/name="url"[^]*name="URL"[^]*name="size2"/);
  expect(project.read('clashes.xsd').match(/name="title"/g)).toHaveLength(1);
  expect(
    project.files('generated').filter((path) => !/^generated\/xsd(\/(?!con\b)\w[\w.-]*)+\.xsd$/i.test(path)),
  ).toEqual([]);
  expect((await project.transform(hardModel(), 'xsd')).files.filter(({ status }) => status !== 'unchanged')).toEqual(
    [],
  );
});

test('code made from a schema model stays code, beside the schemas', async () => {
  const project = await transformed(profiledModel, 'java,xsd');
  expect(project.files('generated', '.xsd')).toEqual(['generated/xsd/v1/orders.xsd']);
  expect(project.read('Price.java')).toContain('class Price');
});

test('an interface gives its attributes to its classes, and one with operations alone gives nothing', async () => {
  const contents = [iface('Named', ['name: string']), iface('Runs', ['run()']), cls('Job', ['how: Runs'])];
  const project = await transformed(model(...contents, realization('Job', 'Named'), realization('Job', 'Runs')), 'xsd');
  expect(await objectionsTo(project, inShop('Job', '<name/><how><any/></how>'), inShop('Job', '<how/>'))).toEqual([
    '',
    saying('name'),
  ]);
  expect(project.read('shop.xsd')).not.toContain('Runs');

  const { err } = await project.mda(
    'transform',
    project.source(modelOf(pkg('other', [iface('Walks', ['walk()'])])), 'other.json'),
    '-t',
    'xsd',
  );
  expect(err).toContain('classes, enumerations or interfaces with attributes');
});
