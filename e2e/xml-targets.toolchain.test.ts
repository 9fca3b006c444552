import { join } from 'node:path';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import { profiledModel, serviceModel } from '@mdakit/testing/samples/xml-models';
import { exampleFolder } from './support/example';
import { put, scratch, transformed } from './support/project';
import { randomSchemaModel } from './support/random-schema-models';
import { generatedPaths, libxml2Faults, xercesFaults, zeep } from './support/xml-targets';

const projects = { rpc: [], document: [] };
beforeAll(async () => {
  for (const [style, own] of Object.entries(projects)) {
    const options = ['--option', `style=${style}`, '--option', 'address=https://example.com/soap/{service}'];
    for (const source of [serviceModel, hardModel(), join(exampleFolder, 'library.puml')])
      own.push(await transformed(source, 'wsdl', ...options));
  }
});

test('libxml2 and Xerces compile each schema on its own, and Xerces those inside the services', async () => {
  const all = [...projects.rpc, await transformed(profiledModel, 'xsd')];
  const schemas = all.flatMap((project) => generatedPaths(project, '.xsd'));
  const services = [...projects.rpc, ...projects.document].flatMap((project) => generatedPaths(project, '.wsdl'));
  const broken = put(
    join(scratch(), 'broken.xsd'),
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="lost"/></schema>',
  );
  expect(libxml2Faults([...schemas, broken])).toEqual([expect.stringContaining(broken)]);
  expect(xercesFaults([...schemas, ...services, broken])).toEqual([expect.stringContaining(broken)]);
});

test('random models, plain or drawn with the profile, give valid schemas', async () => {
  const schemas = generatedPaths(await transformed(randomSchemaModel(80), 'xsd'), '.xsd');
  expect(schemas.length).toBeGreaterThan(80);
  expect([...libxml2Faults(schemas), ...xercesFaults(schemas)]).toEqual([]);
});

describe.each(['rpc', 'document'])('zeep, in the style %s', (style) => {
  test('loads every service', () => {
    const paths = projects[style].flatMap((project) => generatedPaths(project, '.wsdl'));
    const { loaded } = zeep({ load: paths });
    expect(loaded.filter(({ operations }) => operations.length === 0)).toEqual([]);
    const store = loaded[paths.findIndex((path) => path.endsWith('/Store.wsdl'))];
    expect(store.address).toBe('https://example.com/soap/Store');
    expect(store.operations.map((text) => text.split('(')[0])).toEqual(['find', 'find2', 'drop', 'count', 'ping']);
  });

  test('calls request-response and one-way operations', () => {
    const [store, , library] = projects[style];
    const isRpc = style === 'rpc';
    const wsdl = store.path('generated/wsdl/shop/Store.wsdl');
    const inStore = (name) => `{urn:model:shop:Store}${name}`;
    const part = (name) => (isRpc ? name : inStore(name));
    const answer = (name, content) =>
      `<t:${name}Response xmlns:t="urn:model:shop:Store" xmlns:s="urn:model:shop" xmlns="${isRpc ? '' : 'urn:model:shop:Store'}">${content}</t:${name}Response>`;
    const pen = '<s:name>pen</s:name><s:price>1.50</s:price>';
    const { calls } = zeep({
      calls: [
        { wsdl, operation: 'find', arguments: { name: 'pen' }, answer: answer('find', `<result>${pen}</result>`) },
        { wsdl, operation: 'drop', arguments: { item: { name: 'pen' } } },
        {
          wsdl,
          operation: 'count',
          arguments: { cursor: 1 },
          answer: answer('count', '<cursor>2</cursor><total>7</total>'),
        },
        {
          wsdl,
          operation: 'find2',
          arguments: isRpc
            ? { name: 'p', tags: { item: ['a', 'b'] }, limit: { item: 2 } }
            : { name: 'p', tags: ['a', 'b'] },
          answer: answer(
            'find2',
            isRpc ? `<result>${`<t:item>${pen}</t:item>`.repeat(2)}</result>` : `<result>${pen}</result>`.repeat(2),
          ),
        },
        {
          wsdl: library.path(library.find('LendingService.wsdl')),
          operation: 'giveBack',
          arguments: { barcode: '42' },
        },
      ],
    });
    const item = { name: 'pen', price: '1.50' };
    expect(calls.map(({ result }) => result)).toEqual([item, null, { cursor: 2, total: 7 }, [item, item], null]);
    expect(calls[0]).toMatchObject({
      action: '"urn:model:shop:Store:find"',
      body: { [inStore('find')]: [{ [part('name')]: 'pen' }] },
    });
    expect(calls[1].body).toEqual({ [inStore('drop')]: [{ [part('item')]: [{ '{urn:model:shop}name': 'pen' }] }] });
    expect(calls[2].body).toEqual({ [inStore('count')]: [{ [part('cursor')]: '1' }] });
  });
});
