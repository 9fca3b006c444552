// The figures that need no other tool.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { counters, mda } from './contenders.mjs';
import { classesOf, plantUml, xmi } from './inputs.mjs';
import { measure, median, middleOf, printHead } from './measure.mjs';
import { distinctBytesIn, fileOf, watchedEdits } from './project.mjs';

const edits = 5;
const starts = 21;

function emptyProject(home) {
  rmSync(join(home, 'project'), { recursive: true, force: true });
  return join(home, 'project');
}

function requireComplete(project, output, size) {
  const { complete } = counters[output](project);
  if (complete !== size) throw new Error(`mdakit gave ${complete} of ${size} complete classes as ${output}.`);
}

export async function printWatch(outputs, size, rounds, home) {
  printHead(
    `${size} classes of PlantUML`,
    'Cold, seconds',
    'First edit under --watch',
    `Median of ${edits} edits`,
    'Share of cold',
  );
  const model = join(home, 'model.puml');
  for (const output of outputs) {
    writeFileSync(model, plantUml(classesOf(size)));
    let project;
    const colds = Array.from({ length: rounds }, () => {
      project = emptyProject(home);
      measure(['node', mda, 'init', model, '-t', output, '-C', project], home);
      return measure(['node', mda, 'run', '-C', project], home);
    });
    const classes = classesOf(size);
    const edited = classes.at(-2);
    const saves = Array.from({ length: edits }, (_, at) => {
      edited.attributes = [...edited.attributes, { name: `added${at}`, kind: 0 }];
      return { text: plantUml(classes), word: `added${at}` };
    });
    const seconds = await watchedEdits(project, model, fileOf(project, edited.name), saves);
    requireComplete(project, output, size);
    const [cold, edit] = [median(colds).seconds, middleOf(seconds)];
    console.log(`| ${output} | ${[cold, seconds[0], edit, edit / cold].map((one) => one.toFixed(3)).join(' | ')} |`);
  }
}

export function printBytes(size, home) {
  const project = emptyProject(home);
  writeFileSync(join(home, 'model.xmi'), xmi(classesOf(size)));
  measure(['node', mda, 'transform', 'model.xmi', '-t', 'java,ddl', '--generate', '-C', project], home);
  for (const output of ['java', 'ddl']) requireComplete(project, output, size);
  const megabytes = (distinctBytesIn(project) / 1e6).toFixed(2);
  console.log(`\nDistinct bytes to commit, ${size} classes to Java and DDL: ${megabytes} million`);
}

/** Without the programs that `measure` puts around a command, which would count for much in so short a time. */
function millisecondsOf(args, cwd, env) {
  const started = performance.now();
  const { status, stderr } = spawnSync('node', args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return performance.now() - started;
}

export function printStartUp(outputs, home) {
  printHead(`Two classes, median of ${starts}`, 'Milliseconds', '`node -e 0`', 'Times as long');
  writeFileSync(join(home, 'model.xmi'), xmi(classesOf(2)));
  // Node reads those certificates at every start, which flatters the ratio.
  const { NODE_EXTRA_CA_CERTS: certificates, ...plain } = process.env;
  const settings = [['', process.env], ...(certificates ? [[', without NODE_EXTRA_CA_CERTS', plain]] : [])];
  for (const [remark, env] of settings) {
    for (const output of outputs) {
      const pairs = Array.from({ length: starts }, () => {
        const args = [mda, 'transform', 'model.xmi', '-t', output, '--generate', '-C', emptyProject(home)];
        return [millisecondsOf(args, home, env), millisecondsOf(['-e', '0'], home, env)];
      });
      requireComplete(join(home, 'project'), output, 2);
      const [own, bare] = [0, 1].map((at) => middleOf(pairs.map((pair) => pair[at])));
      console.log(`| ${output}${remark} | ${own.toFixed(0)} | ${bare.toFixed(0)} | ${(own / bare).toFixed(2)} |`);
    }
  }
}
