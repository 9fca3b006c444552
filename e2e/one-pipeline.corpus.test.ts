/** The library's stages and the command line are one pipeline. */
import { readFileSync } from 'node:fs';
import { checkModel, foldDiagnostics, indexOf } from '@mdakit/model';
import { createStages } from '@mdakit/pipeline';
import { flow } from '@mdakit/stages';
import { corpusFiles } from './support/corpus';
import { TestProject } from './support/project';

const { read, expand, chain, parse, synchronize, generate } = createStages();

/** As `-t java:junit,ddl --generate`, with the results of the last call in `kept`. */
async function throughLibrary(path, kept) {
  const diagnostics = [];
  const valueOf = (result) => (diagnostics.push(...result.diagnostics), result.value);
  const merge = async (name, start, input) => {
    const stages = flow(start(name))
      .pipe(parse)
      .pipe(synchronize({ stored: kept.model, baseline: kept[name] }));
    const synced = valueOf(await stages.run(input));
    Object.assign(kept, { model: synced.model, [name]: synced.baseline });
    return synced;
  };
  const source = valueOf(await read({ name: path, bytes: readFileSync(path) }));
  await merge('junit', chain, await merge('java', expand, source));
  const earlier = diagnostics.splice(0);
  await merge('ddl', expand, source);
  // Each flow checks the source for itself, where the command does that once for all.
  const checked = new Set(checkModel(source).map((one) => JSON.stringify(one)));
  diagnostics.unshift(...earlier, ...diagnostics.splice(0).filter((one) => !checked.has(JSON.stringify(one))));
  const files = valueOf(await generate(kept)).map(({ path, content }) => [path, content]);
  return { files: Object.fromEntries(files), model: kept.model, diagnostics: foldDiagnostics(diagnostics) };
}

async function throughCommandLine(path, project) {
  const { diagnostics } = await project.transform(path, 'java:junit,ddl');
  return { files: project.snapshot('generated'), model: await project.results(), diagnostics };
}

/** Without the last of its types that has a result in Java, and no nested type. */
function withDeletion(model, results) {
  const inJava = indexOf(results).elements.filter(({ origin }) => origin?.namespace === 'Java');
  const sources = new Set(inJava.map(({ origin }) => origin.source));
  const { guid } = indexOf(model).elements.findLast((element) => sources.has(element.guid) && !element.elements);
  const isGone = (item) => [item.guid, item.source?.element, item.target?.element].includes(guid);
  return JSON.parse(JSON.stringify(model), (_key, value) =>
    Array.isArray(value) ? value.filter((item) => !isGone(item)) : value,
  );
}

const comparable = ({ files, model: { root }, diagnostics }) => ({
  files,
  root,
  diagnostics: diagnostics.map((one) => JSON.stringify(one)).sort(),
});

test.each(corpusFiles)('$file gives the same files and diagnostics, also after a deletion', async ({ path }) => {
  const project = new TestProject();
  const { idsFromNames, ...model } = JSON.parse((await project.json('export', path, '--format', 'json')).text);
  const [kept, paths] = [{}, []];
  for (const version of [() => model, () => withDeletion(model, kept.model)]) {
    const file = project.source(version());
    const expected = await throughCommandLine(file, project);
    expect(comparable(await throughLibrary(file, kept))).toEqual(comparable(expected));
    paths.push(Object.keys(expected.files));
  }
  // There may be as many as before: a link table that loses one of its tables becomes a class.
  expect(paths[0].filter((one) => !paths[1].includes(one))).not.toEqual([]);
});
