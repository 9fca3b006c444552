import { valueOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { parseStore, printStore, readModel, writeModel } from '../src';
import * as layouts from './layout-samples';
import { pathsOf, read, tryRead } from './reading';
import * as samples from './samples';

const { eaXmi, eclipse, id, mdzip, umlClass } = samples;

async function refusal(content) {
  const result = await tryRead(content);
  expect(result.ok).toBe(false);
  return result.diagnostics.at(-1);
}

test.each([
  ['', 'empty'],
  ['<project/>', 'root element <project>'],
  ['<!DOCTYPE html><html>', 'web page'],
  ['{"name": "app"}', 'JSON'],
  ['version https://git-lfs.github.com/spec/v1', 'Git LFS'],
  ['public class A {\n}', 'without a class or entity diagram'],
  ['<xmi:XMI><notation:Diagram/></xmi:XMI>', 'without a UML model'],
  ['@startuml\nAlice -> Bob : hello\n@enduml', 'another kind'],
  ['classDiagram\n', 'without classes'],
])('%j is refused with what it is', async (content, words) => {
  expect(await refusal(content)).toMatchObject({
    code: 'not-a-model',
    message: expect.stringContaining(words),
    place: { file: 'shop.model' },
  });
});

test('a file that was cut short or is malformed is refused with its place', async () => {
  expect(await refusal(samples.tablesAsXmi2.slice(0, 400))).toMatchObject({
    code: 'truncated-xml',
    place: { line: 4 },
  });
  expect(await refusal(eaXmi('<a></b>'))).toMatchObject({ code: 'malformed-xml', place: { line: 4 } });
  expect(await refusal(samples.starUml.slice(0, 200))).toMatchObject({ code: 'malformed-json' });
  expect(await refusal(mdzip({ 'a.xmi': samples.papyrus }).subarray(0, 200))).toMatchObject({ code: 'damaged-file' });
  expect(await refusal((await samples.sqlite(samples.rows)).subarray(0, 2000))).toMatchObject({ code: 'damaged-file' });
  expect(await refusal('\0\x01\0\0Standard Jet DB\0\0\0\0')).toMatchObject({ code: 'damaged-file' });
});

test('the small faults that modelling tools write are tolerated', async () => {
  const text = `\n${eaXmi(`<packagedElement xmi:type="uml:Class" xmi:id="${id(2)}" name="A" name="A" body="\x02 &#x1;"/>`)}`;
  expect(pathsOf(await read(text))).toEqual(['shop.A']);
});

test('no entity is expanded, and no address outside the folder is opened', async () => {
  const doctype = '<!DOCTYPE x [<!ENTITY e SYSTEM "secret.txt">]>';
  expect(await refusal(doctype + eclipse(umlClass('a', '&e;')))).toMatchObject({ code: 'xml-entity' });
  const asked = [];
  const open = (path) => void asked.push(path);
  for (const address of ['http://example.invalid/a', 'file:///a', '/a', 'C:\\a', '\\\\host\\a', 'sub\\..\\near']) {
    const type = `<ownedAttribute name="p"><type href="${address}#x"/></ownedAttribute>`;
    await tryRead(eclipse(umlClass('a', 'A', type)), { open });
    await tryRead(`@startuml\n!include ${address}\nclass A\n@enduml`, { open });
  }
  expect(asked).toEqual(['near', 'near']);
});

test('each limit is refused with its value', async () => {
  const archive = Buffer.from(mdzip({ 'a.xmi': samples.papyrus }));
  // The directory now says that the entry is stored uncompressed, and is 2 GB.
  const entry = archive.lastIndexOf('PK\x01\x02');
  archive.writeUInt16LE(0, entry + 10);
  archive.writeUInt32LE(2 ** 31, entry + 24);
  const packages = Array.from({ length: 120 }, (_, at) => `<packagedElement xmi:type="uml:Package" xmi:id="p${at}">`);
  const cases = [
    [eclipse('<a>'.repeat(600)), '500 levels'],
    [`{"_type": "Project", "a": ${'['.repeat(600)}`, '500 levels'],
    [eclipse(packages.join('') + '</packagedElement>'.repeat(120)), '100 levels'],
    [archive, 'unpacks to more than 1 GB'],
    [`@startuml\nclass ${'A'.repeat(20_000)}`, '10,000 characters'],
    [`@startuml\n${`!define A ${'A '.repeat(300)}\n`.repeat(2)}class A`, '10,000 characters'],
    ['@startuml\n!define A(x) A(x)\nclass A(1)', '50 levels'],
    [`@startuml\n!definelong A(n)\n!if %strlen(n) < 40\nA(n##x)\nA(n##x)\n!endif\n!enddefinelong\nA(x)`, '20 MB'],
    [`@startuml\nA : x : ${'L<'.repeat(40)}`, '30 levels'],
    [`@startuml\nA : x : ${'(]'.repeat(3000)}`, '30 levels'],
  ];
  for (const [content, words] of cases) {
    expect(await refusal(content)).toMatchObject({ code: 'over-limit', message: expect.stringContaining(words) });
  }
});

test('a reader of your own is asked first when it is listed first', async () => {
  const model = { root: { guid: samples.guid(1), name: 'mine' } };
  const mine = { name: 'mine', recognizes: () => true, read: () => ({ ok: true, value: model, diagnostics: [] }) };
  expect(valueOf(await readModel({ name: 'a', bytes: Buffer.from('x') }, {}, [mine]))).toBe(model);
});

describe('seeded damage gives a model that can be exported, or an error', () => {
  const pieces = [
    '',
    '"',
    '<',
    '>',
    '{',
    '}',
    '(',
    '[',
    '\n',
    '\0',
    '\xFF',
    '-1',
    'null',
    '#',
    '&',
    '::',
    '__proto__',
    'constructor',
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom(...pieces), fc.nat()));
  const runs = Number(process.env.MDA_FUZZ_RUNS ?? 120);

  /** A number stands for a piece of the text itself, which mixes up ids and names. */
  function* damaged(content) {
    for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), {
      seed: 11,
      numRuns: runs,
      unbiased: true,
    })) {
      let text = Buffer.from(content).toString('latin1');
      for (const [at, length, piece] of edits) {
        const inserted = typeof piece === 'string' ? piece : text.substr(piece % text.length, length);
        text = text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + length);
      }
      yield Buffer.from(text, 'latin1');
    }
  }

  async function expectOrderly(result) {
    if (!result.ok)
      return expect(result.diagnostics.at(-1)).toMatchObject({
        severity: 'error',
        place: { file: expect.any(String) },
      });
    for (const format of ['json', 'xmi', 'plantuml', 'mermaid'])
      expect((await writeModel(result.value, format)).ok).toBe(true);
  }

  const inputs = {
    ...Object.fromEntries(
      ['tablesAsXmi2', 'tablesAsXmi1', 'papyrus', 'ecore', 'starUml', 'starErd', 'plantUml', 'mermaid'].map((name) => [
        name,
        () => samples[name],
      ]),
    ),
    native: () => samples.nativeXml(samples.rows),
    sqlite: () => samples.sqlite(samples.rows),
    zip: () => mdzip({ 'a.xmi': samples.papyrus }),
    json: async () => valueOf(await writeModel(await read(samples.papyrus), 'json')),
  };

  test.each(Object.keys(inputs))('in %s', async (name) => {
    for (const bytes of damaged(await inputs[name]())) await expectOrderly(await tryRead(bytes));
  });

  test.each([
    ...['xmi2', 'xmi1', 'starUml', 'starErd'].map((name) => [name, layouts[name]]),
    ['native XML', samples.nativeXml(layouts.rows)],
  ])('in the diagrams of %s', async (_, content) => {
    for (const bytes of damaged(content)) await expectOrderly(await tryRead(bytes, { diagrams: true }));
  });

  test('in the store', async () => {
    const [{ path, text }] = printStore(await read(samples.tablesAsXmi2));
    for (const bytes of damaged(text)) await expectOrderly(await parseStore([{ path, text: bytes.toString() }]));
  });
});
