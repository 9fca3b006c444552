import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { cls, model } from '@mdakit/model/testing';
import { filesIn, put, TestProject, transformed } from './support/project';
import { mda, serve } from './support/studio';

/** Unlike `fetch`, this sends the path and the headers as they are. It always goes to the studio's own socket. */
async function statusOf(address, path, headers = {}, method = 'GET') {
  const { hostname, port } = new URL(address);
  const [response] = await once(request({ hostname, port, path, headers, method }).end(), 'response');
  return response.resume().statusCode;
}

const call = async (address, name, body) =>
  (await fetch(address + name, { method: 'POST', body: JSON.stringify(body) })).json();
const refusal = async (...args) => (await call(...args)).diagnostics.map(({ code }) => code).join();

test('the server is on loopback, and wants its token, its host and its origin', async () => {
  const project = new TestProject();
  const address = await serve(project);
  const { hostname, port, origin, pathname } = new URL(address);
  const otherToken = new URL(await serve(project)).pathname;
  expect(hostname).toBe('127.0.0.1');
  for (const [path, method] of [
    ['', 'GET'],
    ['page.js', 'GET'],
    ['disk/stamps', 'POST'],
  ]) {
    const status = (token, headers) => statusOf(address, token + path, headers, method);
    expect([await status(pathname, { origin }), await status(pathname, { host: `localhost:${port}` })]).toEqual([
      200, 200,
    ]);
    expect([
      await status('/'),
      await status(otherToken),
      await status(pathname, { host: `other.invalid:${port}` }),
      await status(pathname, { origin: 'http://other.invalid' }),
      await status(pathname, { origin: 'null' }),
    ]).toEqual([403, 403, 403, 403, 403]);
  }
  expect(await statusOf(address, `${pathname}../mda.js`)).toBe(404);
  expect(await statusOf(address, `${pathname}worker.js`)).toBe(404);
  expect((await fetch(address)).headers.get('content-security-policy')).toContain("default-src 'none'");
});

test('it reads and writes only the project and its sources', async () => {
  const project = await transformed(model(cls('Order')), 'java');
  const outside = put(join(project.home, 'other.puml'), '@startuml\nclass Other\n@enduml\n');
  const address = await serve(project, 'model.json');
  const path = project.find('Order.java');
  expect((await call(address, 'sources/tree', { model: 'model.json' })).value.at(-1).name).toBe('Order');
  expect((await call(address, 'results/file', { path })).value.text).toContain('class Order');

  rmSync(project.path(path));
  symlinkSync(outside, project.path(path));
  const before = filesIn(project.home);
  for (const other of [path, outside, '../other.puml', 'generated/../../other.puml'])
    expect(await refusal(address, 'results/file', { path: other })).toBe('not-generated');
  project.write('.env', 'SECRET=1');
  const textOf = (file) => call(address, 'sources/text', { file });
  expect((await textOf('model.json')).value.text).toContain('Order');
  for (const file of [path, outside, '../other.puml', '.env', 'generated/../.env'])
    expect((await textOf(file)).diagnostics).toMatchObject([{ code: 'cannot-show' }]);
  rmSync(project.path('.env'));
  expect(await refusal(address, 'sources/tree', { model: outside })).toBe('unknown-source');
  const job = {
    model: outside,
    transformations: [{ name: 'java' }],
    packages: [],
    elements: [],
    exclude: [],
    children: true,
    generate: true,
    chain: false,
  };
  expect(await refusal(address, 'runs/preview', { job, prune: false })).toBe('unknown-source');
  expect(await refusal(address, 'runs/apply', { id: 'none' })).toBe('preview-outdated');

  const template = { transformation: 'java', name: 'Class', language: 'hbs', text: 'x', seen: '' };
  expect(await refusal(address, 'templates/save', { ...template, language: '/../../../x' })).toBe('bad-request');
  for (const [name, body] of [
    ['save', { ...template, name: '../../../x' }],
    ['save', { ...template, transformation: '../..' }],
    ['save', template],
    ['create', { name: '../../x', from: 'copy' }],
  ])
    expect(await call(address, `templates/${name}`, body)).toMatchObject({
      ok: false,
      diagnostics: [{ code: expect.not.stringMatching('unexpected') }],
    });
  expect(filesIn(project.home)).toEqual(before);
});

test('a model that does not exist is reported', async () => {
  const { status, err } = await new TestProject().mda('studio', 'absent.xmi');
  expect([status, err]).toEqual([1, expect.stringContaining('absent.xmi')]);
});

test('a port that is in use is reported', async () => {
  const project = new TestProject();
  const { port } = new URL(await serve(project));
  const { status, stderr } = spawnSync(process.execPath, [mda, 'studio', '-C', project.folder, '--port', port], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`cannot listen on port ${port}: it is in use`)]);
});
