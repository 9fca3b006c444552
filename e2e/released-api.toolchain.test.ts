/** e2e/released-api holds the declarations of each release, from tools/flat-declarations.mjs. They are never changed. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiBreaks } from './support/api-breaks';
import { execute } from './support/programs';
import { repository } from './support/project';

const folder = join(__dirname, 'released-api');
const node = (script) => execute(process.execPath, [script], { cwd: repository });

/** Where two releases cannot both be served, the later is. docs/upgrading.md names each: declaration, old text, new. */
const givenUp = {
  '4c6eb67.json': [
    ['GeneratedFile', "merge: 'java' | 'csharp' | 'typescript' | 'text' | 'once'", 'merge: string'],
    ['MergeInput', 'syntax: Syntax', "syntax: MergeInput['syntax']"],
    ['ReadyStages', 'ReadyStages {', "ReadyStages extends Pick<ReadyStages, 'chain'> {"],
    ['Run', 'Run {', "Run extends Pick<Run, 'types' | 'viewOf' | 'viewOfElement' | 'ask' | 'leavesOut'> {"],
  ],
};

let today;
beforeAll(() => {
  node('tools/declarations.mjs');
  today = JSON.parse(node('tools/flat-declarations.mjs'));
});

test.each(readdirSync(folder))('a program that compiled against %s still compiles', (file) => {
  const release = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  for (const [name, old, now] of givenUp[file] ?? []) {
    expect(release.declarations[name]).toContain(old);
    release.declarations[name] = release.declarations[name].replace(old, now);
  }
  expect(apiBreaks(release, today)).toEqual({});
});

const only = (text) => ({ exports: { 'mdakit A': 'A' }, declarations: { A: text } });

test.each([
  ['a widened property', 'interface A { a: 1 }', 'interface A { a: number }'],
  ['a narrowed property', 'interface A { a: number }', 'interface A { a: 1 }'],
  ['a new required property', 'interface A { a: 1 }', 'interface A { a: 1; b: 1 }'],
  ['a removed optional property', 'interface A { a: 1; b?: 1 }', 'interface A { a: 1 }'],
  ['a new parameter of a callback', 'interface A { f: (a: 1) => 1 }', 'interface A { f: (a: 1, b: 1) => 1 }'],
  ['a narrowed parameter of a method', 'class A { f(a: number): 1; }', 'class A { f(a: 1): 1; }'],
  ['a new parameter of a constructor', 'class A { constructor(); }', 'class A { constructor(a: 1); }'],
  ['a widened result', 'function A(): 1;', 'function A(): number;'],
])('%s is found', (_, released, now) => {
  expect(Object.keys(apiBreaks(only(released), only(now)))).toEqual(['A']);
});

test('a removed export is found, and additions are not', () => {
  expect(apiBreaks(only('type A = 1;'), { exports: {}, declarations: {} })).toHaveProperty(['mdakit A']);
  expect(apiBreaks(only('class A { #private; }'), only('class A { #private; f(): 1; }'))).toEqual({});
  expect(apiBreaks(only('interface A { a: 1 }'), only('interface A { a: 1; b?: 1 }'))).toEqual({});
});
