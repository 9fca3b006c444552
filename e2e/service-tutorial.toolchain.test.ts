/** Follows the tutorial as a reader would, on a database and a port of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { clientsOf } from './support/api-clients';
import { consumerFolder, shell } from './support/consumer';
import { servers } from './support/databases';
import { validatorOf } from './support/openapi';
import { put, repository } from './support/project';

const page = readFileSync(join(repository, 'docs/service-tutorial.md'), 'utf8');
const folder = consumerFolder('examples/ordering');
const database = `tutorial_${process.pid}_${Date.now()}`;
const read = (path) => readFileSync(join(folder, path), 'utf8');
const run = (commands) =>
  shell(folder, `exec 2>&1; export PGHOST='${servers}' PGUSER=postgres no_proxy=127.0.0.1\n${commands}`);

let service, address;

async function start(command) {
  const env = {
    ...process.env,
    Urls: 'http://127.0.0.1:0',
    ConnectionStrings__Ordering: `Host=${servers};Username=postgres;Database=${database}`,
    // No build server may outlive the test.
    MSBUILDDISABLENODEREUSE: '1',
    UseSharedCompilation: 'false',
    NuGetAudit: 'false',
  };
  const [program, ...args] = command.trim().split(' ');
  service = spawn(program, args, { cwd: folder, env, detached: true });
  let printed = '';
  address = await new Promise((resolve, reject) => {
    const hear = (text) => {
      const [, found] = /listening on: http:\/\/(\S+)\n/.exec((printed += text)) ?? [];
      if (found) resolve(found);
    };
    for (const stream of [service.stdout, service.stderr]) stream.on('data', hear);
    service.on('error', reject).on('close', () => reject(new Error(`The service has ended:\n${printed}`)));
  });
  expect(printed).not.toMatch(/warning CS/);
}

async function stop() {
  address = undefined;
  if (service?.pid === undefined || service.exitCode !== null || service.signalCode !== null) return;
  process.kill(-service.pid, 'SIGKILL');
  await once(service, 'close');
}

afterAll(async () => {
  await stop();
  shell(repository, `dropdb --if-exists --force -h '${servers}' -U postgres ${database}`);
});

/** What is wrong with an answer, by the document that the service itself serves. */
async function faultsIn(method, path, status, answer) {
  const api = parse(await (await fetch(`http://${address}/openapi.yaml`)).text());
  const { responses } = api.paths[path.replace(/\d+$/, '{id}')][method];
  const [{ schema }] = Object.values((responses[status] ?? responses.default).content);
  // Problem details may have members beside those of their schema.
  const { traceId, ...known } = answer;
  return validatorOf(api)(schema.$ref.split('/').at(-1), known);
}

test('the steps store an order, serve it as the API says, and serve it again after a rename', async () => {
  let printed = '';
  const done = { edits: 0, answers: 0, starts: 0 };
  for (const [, prose, language, code] of page.matchAll(/(.*?)^```(\w*)\n(.*?)^```$/gms)) {
    if (prose.includes('Stop the service')) await stop();
    for (const [, path, from, to] of prose.matchAll(/In `([^`]+)`, replace `([^`]+)`\s+with\s+`([^`]+)`/g)) {
      expect(read(path)).toContain(from);
      put(join(folder, path), read(path).replace(from, to));
      done.edits++;
    }
    const [, shown] = /is in `([^`]+)`:\s*$/.exec(prose) ?? [];
    if (shown) expect(read(shown)).toContain(code);
    else if (language === 'ts') continue;
    else if (language === 'text') expect(printed).toContain(code);
    else if (code.includes('"status": 400')) expect(JSON.parse(printed)).toMatchObject(JSON.parse(code));
    else if (language === 'json') expect(JSON.parse(printed)).toEqual(JSON.parse(code));
    else if (code.startsWith('dotnet run')) {
      await start(code);
      done.starts++;
    } else printed = run(code.replace(/(?<=[ /])ordering$/gm, database).replaceAll('localhost:5080', () => address));

    const [, path, stated, body] = /^curl -s localhost:5080(\S+)(?: -X (\w+))?( --json)?/.exec(code) ?? [];
    if (!path) continue;
    const method = stated?.toLowerCase() ?? (body ? 'post' : 'get');
    const status = method === 'delete' ? 409 : printed.includes('"status":400') ? 400 : 200;
    expect(await faultsIn(method, path, status, JSON.parse(printed))).toEqual([]);
    done.answers++;
  }
  expect(done).toEqual({ edits: 3, answers: 8, starts: 2 });
  expect(read('service/Model/Ordering/Order.cs')).toContain('line.Pieces * line.Price.Amount');
});

const line = { article: 'Tea', pieces: 1, price: { amount: 1 } };
const order = (changes) => ({ due: '2030-01-31', customer: 1, lines: [line], ...changes });

test.each([
  [order({ customer: 9 }), 'Order.customer refers to the Customer 9, which does not exist.'],
  [order({ due: 1 }), 'Order.due is no DateOnly'],
  [order({ payments: [{ amount: 1 }] }), '$type must name a class of Payment'],
  [order({ lines: [] }), 'lines: lines.minItems'],
  [order({ lines: [{ ...line, pieces: 0 }] }), 'lines[0].pieces: pieces.min'],
  [order({ lines: [{ ...line, price: { amount: 1, currency: 'EURO' } }] }), 'lines[0].price.currency: currency.length'],
  [order({ lines: [{ ...line, price: { amount: 1e12 } }] }), 'amount.digits'],
  [
    order({ lines: [line, { ...line, price: { amount: -1, currency: 'CHF' } }] }),
    'oneCurrency (lines.price.currency->asSet()->size() <= 1); lines[1].price.amount: amount.min',
  ],
])('the service refuses %j, and stores nothing', async (body, detail) => {
  expect(address).toBeDefined();
  const headers = { 'content-type': 'application/json' };
  const answer = await fetch(`http://${address}/orders`, { method: 'POST', headers, body: JSON.stringify(body) });
  const problem = await answer.json();
  expect([answer.status, problem.detail]).toEqual([400, expect.stringContaining(detail)]);
  expect(await faultsIn('post', '/orders', 400, problem)).toEqual([]);
  expect(run(`psql -Atc 'SELECT count(*) FROM "order"' ${database}`)).toBe('1\n');
});

describe('a client', () => {
  let clients;
  beforeAll(() => {
    clients = clientsOf(join(folder, 'service/wwwroot/openapi.yaml'), join(folder, 'generated/typescript/src'));
  });

  test.each(['NSwag', 'Kiota', 'openapi-typescript', 'mdakit'])(
    'by %s creates, lists by page, updates and deletes',
    (maker) => {
      const printed = clients[maker](`http://${address}`);
      expect(printed.trimEnd().split('\n')).toEqual([
        'placed PLACED, version 0, Tea Pot, card 4242',
        'page 2 of 3 orders has 1: 2030-01-03',
        'updated version 1, Cup Tea, the same line, transfer DE02',
        'stale 409',
        'paid 409 7',
        'deleted, then 404',
      ]);
    },
  );
});
