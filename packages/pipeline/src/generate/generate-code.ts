import type { GeneratedFile, Generator } from '@mdakit/codegen';
import { attemptAsync, fail, unwrap, type Model, type Report } from '@mdakit/model';
import { settleCode } from '../branches/settle-code';
import { productName } from '../catalogue/options';
import type { Stages } from '../extension';
import { pathOutside, pathTaken } from '../messages';
import type { Project } from '../open-project';
import type { Marks } from '../project/file-outcomes';
import type { PendingFiles } from '../project/pending-files';
import type { Registry } from '../registry';
import { gitAttributes } from '../store/state-files';
import { outputsOf, type Output } from './code-units';
import { readBook, writeBook } from './file-records';
import { isGeneratedPath, isOutputPath, pathBelow, type OutputFolders } from './output-folders';
import { reconcile } from './reconcile';

export interface GenerateContext {
  readonly project: Project;
  readonly files: PendingFiles;
  readonly report: Report;
  /** Set when generating straight from a model file. */
  readonly source?: string;
  /** When set, any other output is generated only if it has been before. */
  readonly due?: ReadonlySet<Output>;
  /** Those of the results as the run found them. */
  readonly formerOutputs?: () => readonly Output[];
}

/** What each generator is to print of a model of results. */
export function resultOutputs(registry: Registry, model: Model, outputFolders?: OutputFolders): Output[] {
  return outputsOf(model, registry.generators, { db: productName(registry) }, { outputFolders });
}

/** Runs the generators. `taken` holds the paths given out so far, with what each is for. */
export async function filesOf(
  outputs: readonly Output[],
  taken: Map<string, string>,
  stages: Stages,
  report: Report,
): Promise<GeneratedFile[]> {
  const generated: GeneratedFile[] = [];
  for (const { generator, folder, isInApplication, units } of outputs) {
    for (const unit of units) {
      for (const file of unwrap(await stages.generate({ generator, unit }), report)) {
        const path = pathBelow(folder, file.path);
        const isInside =
          isGeneratedPath(`generated/${file.path}`) && (isInApplication ? isOutputPath : isGeneratedPath)(path);
        if (!isInside) fail(pathOutside({ generator: generator.name }, { file: file.path }));
        const other = taken.get(path.toLowerCase());
        if (other !== undefined && file.merge === 'once') continue;
        if (other !== undefined) fail(pathTaken({ other }, { file: path }));
        const first = unit.index.element(file.elements[0]);
        taken.set(path.toLowerCase(), first?.name ?? unit.root.name);
        // An element's GUID is unique in the model; any other id only in its unit.
        generated.push({ ...file, path, id: unit.index.element(file.id) ? file.id : `${unit.root.guid}${file.id}` });
      }
    }
  }
  return generated;
}

const byPath = (left: GeneratedFile, right: GeneratedFile): number => (left.path < right.path ? -1 : 1);

/** Where a generator's records are lost, a file that is just what the former results give was never edited. */
async function regainedRecords(
  generator: Generator,
  generated: readonly GeneratedFile[],
  { project, files, formerOutputs }: GenerateContext,
): Promise<GeneratedFile[]> {
  if (!formerOutputs || generated.every(({ path, merge }) => merge === 'once' || !files.read(path))) return [];
  const former = await attemptAsync((report) => {
    const outputs = formerOutputs().filter((output) => output.generator === generator);
    return filesOf(outputs, new Map(), project.registry.stages, report);
  });
  return former.ok ? former.value.filter(({ path, content }) => files.readText(path) === content) : [];
}

/** Runs some generators on all that a model holds for them, and merges their files into their folders. */
export async function generateCode(
  generators: readonly Generator[],
  outputs: readonly Output[],
  context: GenerateContext,
): Promise<Marks> {
  const { project, files, report, source } = context;
  const { syntaxes, stages } = project.registry;
  const marks: Marks = new Map();
  const taken = new Map<string, string>();
  for (const generator of generators) {
    const key = { generator: generator.name, source };
    const book = readBook(files, key);
    const own = outputs.filter((output) => output.generator === generator);
    if (book.length + own.length === 0) continue;
    project.options.onProgress?.(`generate ${generator.name}`);
    let inBook: ReadonlySet<string> | undefined;
    const isInBook = (guid: string): boolean =>
      (inBook ??= new Set(book.flatMap(({ elements }) => elements))).has(guid);
    const isWanted = (output: Output): boolean =>
      (context.due?.has(output) ?? true) ||
      book.some(({ path }) => path.startsWith(`${output.folder}/`)) ||
      output.units.some(({ elements }) => elements.some(({ guid }) => isInBook(guid)));
    const generated = (await filesOf(own.filter(isWanted), taken, stages, report)).toSorted(byPath);
    project.options.onProgress?.(`merge ${generator.name}`);
    const known = book.length > 0 ? book : await regainedRecords(generator, generated, context);
    const records = await settleCode({ files, report, syntaxes }, known, generated);
    const applications = own.filter(({ isInApplication }) => isInApplication).map(({ folder }) => folder);
    const next = await reconcile(records, generated, { files, marks, report, syntaxes, applications });
    writeBook(files, key, next);
  }
  files.writeText(gitAttributes.path, gitAttributes.text);
  return marks;
}
