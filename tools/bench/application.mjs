// An application's edit loop: the targets of the service tutorial in one config, run cold, again, and under a watch.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { counters, mda } from './contenders.mjs';
import { classesOf, idOf, plantUml } from './inputs.mjs';
import { cells, measure, median, middleOf, printHead } from './measure.mjs';
import { fileOf, watchedEdits } from './project.mjs';

const targets = ['ddl', 'jpa', 'efcore', 'openapi'];
const watched = 5;

/** `textWith` gives the model with so many attributes added to the class that `edited` names. */
function synthetic(size) {
  const textWith = (count) => {
    const classes = classesOf(size);
    const added = Array.from({ length: count }, (_, at) => ({ name: `added${at}`, kind: 0 }));
    return plantUml(classes.with(-2, { ...classes.at(-2), attributes: [...classes.at(-2).attributes, ...added] }));
  };
  const check = (project) => {
    const { complete } = counters.application(project);
    if (complete !== size) throw new Error(`mdakit gave ${complete} of ${size} complete classes to an application.`);
  };
  return { title: `${size} classes`, file: 'model.puml', edited: `Entity${size - 2}`, textWith, check };
}

const elementsIn = ({ packages = [], elements = [] }) => [...elements, ...packages.flatMap(elementsIn)];

/** Exported as JSON, which can be edited whatever the format was. */
function published(path, home) {
  const exported = join(home, 'published.json');
  measure(['node', mda, 'export', path, '--format', 'json', '-o', exported], home);
  const model = JSON.parse(readFileSync(exported, 'utf8'));
  const elements = elementsIn(model.root);
  const isOnly = ({ name }) => elements.filter((other) => other.name === name).length === 1;
  const edited = elements.findLast((one) => one.kind === 'Class' && one.attributes && !one.abstract && isOnly(one));
  const own = edited.attributes;
  const textWith = (count) => {
    const guidOf = (at) => `{${idOf(3, 0, at).replaceAll('_', '-')}}`;
    const added = Array.from({ length: count }, (_, at) => ({ guid: guidOf(at), name: `added${at}`, type: 'string' }));
    edited.attributes = [...own, ...added];
    return JSON.stringify(model);
  };
  return { title: `${basename(path)}, ${elements.length} elements`, file: 'model.json', edited: edited.name, textWith };
}

async function timeLoop({ title, file, edited, textWith, check }, rounds, home) {
  const [project, model] = [join(home, 'project'), join(home, 'project', file)];
  const config = { conventions: 'modern', edition: 2, models: [{ file, transformations: targets }] };
  const runWith = (count) => {
    writeFileSync(model, textWith(count));
    return measure(['node', mda, 'run', '-C', project], home);
  };
  const pairs = Array.from({ length: rounds }, () => {
    rmSync(project, { recursive: true, force: true });
    mkdirSync(project);
    writeFileSync(join(project, 'mda.config.yaml'), JSON.stringify(config));
    return [runWith(0), runWith(1)];
  });
  const code = fileOf(project, edited, '.java');
  if (!readFileSync(code, 'utf8').includes('added0')) throw new Error(`The rerun did not bring the edit to ${code}.`);
  const saves = Array.from({ length: watched }, (_, at) => ({ text: textWith(at + 2), word: `added${at + 1}` }));
  const edit = middleOf(await watchedEdits(project, model, code, saves));
  check?.(project);
  const [cold, rerun] = [0, 1].map((at) => median(pairs.map((pair) => pair[at])));
  const share = (seconds) => (seconds / cold.seconds).toFixed(2);
  const row = [title, cells(cold), cells(rerun), share(rerun.seconds), edit.toFixed(2), share(edit)];
  console.log(`| ${row.join(' | ')} |`);
}

export async function printApplication(sizes, modelPaths, rounds, home) {
  const shareOf = (what) => [what, 'Share of cold'];
  printHead(targets.join(', '), 'Cold, seconds', 'Peak MB', 'Rerun', ...shareOf('Peak MB'), ...shareOf('Watched edit'));
  for (const size of sizes) await timeLoop(synthetic(size), rounds, home);
  for (const path of modelPaths) await timeLoop(published(path, home), rounds, home);
}
