import { runCli } from '../src';
import { printOutcome } from '../src/print-outcome';

async function mda(...args) {
  const result = { status: 0, out: '', err: '' };
  result.status = await runCli(args, { out: (text) => (result.out += text), err: (text) => (result.err += text) });
  return result;
}

test.each([
  [['frobnicate'], /unknown command/],
  [['migrate'], /--name/],
  [['migrate', '--check', '--baseline'], /cannot be used with/],
  [['run', '--check', '--watch'], /cannot be used with/],
])('%j is wrong usage', async (args, cause) => {
  expect(await mda(...args)).toEqual({ status: 2, out: '', err: expect.stringMatching(cause) });
});

test('wrong usage is JSON too when that was asked for', async () => {
  const { out } = await mda('--json', 'migrate');
  expect(JSON.parse(out).diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining('--name') },
  ]);
});

test('the summary has a line for each transformation and each folder', () => {
  const change = (action) => ({ action, kind: 'attribute', guid: '', path: 'DDL.Sale.total' });
  const step = {
    transformation: 'ddl',
    packages: ['DDL'],
    elements: 2,
    options: { db: 'sqlite' },
    changes: ['created', 'kept'].map(change),
  };
  const files = [
    { path: 'generated/ddl/schema.sql', action: 'merged' },
    { path: 'models/DDL/Sale.json', action: 'updated' },
    { path: 'models/DDL/Till.json', action: 'created' },
  ];
  expect(printOutcome({ steps: [step], files, written: true }).split('\n')).toEqual([
    'ddl (db=sqlite): 2 elements in "DDL"; 1 created, 1 kept',
    'generated/ddl/: 1 merged',
    'models/: 1 created, 1 updated',
    '',
  ]);
});
