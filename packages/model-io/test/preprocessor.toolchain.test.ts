import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { cases, files, preprocessed, tidied, uml } from './preprocessor-cases';

function askPlantUml(diagrams) {
  const folder = mkdtempSync(join(tmpdir(), 'mdakit-preproc-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  diagrams.forEach((lines, at) => writeFileSync(join(folder, `${at}.puml`), uml(lines)));
  const names = diagrams.map((_, at) => `${at}.puml`);
  const env = { ...process.env, JAVA_TOOL_OPTIONS: '-Dfile.encoding=UTF-8' };
  execFileSync('plantuml', ['-charset', 'UTF-8', '-preproc', ...names], { cwd: folder, env, stdio: 'pipe' });
  const outputs = diagrams.map((_, at) => readFileSync(join(folder, `${at}.preproc`), 'utf8').split('\n'));
  rmSync(folder, { recursive: true });
  return outputs.map((lines) => tidied(lines.filter((line) => !line.startsWith('@'))));
}

test('the expected values of the unit tests are those of PlantUML', () => {
  expect(askPlantUml(cases.map(([lines]) => lines))).toEqual(cases.map(([, text]) => text));
});

test('random directives give the lines that PlantUML gives', () => {
  // prettier-ignore
  const simple = fc.constantFrom(
    '!define A B', '!define B int', '!define A $v.A', '!undef A', '!undef B', '!$v = "A"', '!$v = $n + "x"',
    '!$n = $n * 2 - 1', '!define F(x) x##_id : B', '!define F(x, y) y x', '!definelong L(A)\nA {\nB\n!enddefinelong\nL(q)',
    '!include audit.iuml', '!include_many audit.iuml', '!include lib.iuml!TWO', '!include lib.iuml!1',
    '!includesub sub.iuml!PART', '!define created made', 'class A', 'a : B $v $n', 'F(A)', 'F("k, l") F($v)', "' A",
  );
  const opening = fc.constantFrom('!ifdef A', '!ifndef B', '!ifdef A || $v', '!if $n > 2', '!if $v == "A" && $n');
  const { lines } = fc.letrec((tie) => ({
    lines: fc
      .array(fc.oneof({ maxDepth: 2 }, { weight: 5, arbitrary: simple }, { weight: 1, arbitrary: tie('branches') }))
      .map((all) => all.join('\n')),
    branches: fc
      .tuple(opening, tie('lines'), fc.constantFrom('!else', '!elseif $n == 2'), tie('lines'))
      .map((parts) => [...parts, '!endif'].join('\n')),
  }));
  const diagrams = fc
    .sample(lines, { seed: 5, numRuns: 200 })
    .map((text) => `!$n = 2\n!define F(x) x\n${text}\nA B $v $n F(z)`);
  const expected = askPlantUml(diagrams);
  diagrams.forEach((diagram, at) => {
    expect({ diagram, ...preprocessed(uml(diagram)) }).toEqual({ diagram, text: expected[at], warnings: [] });
  });
});
