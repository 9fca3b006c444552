import { readBook, reconcile, settleCode, writeBook, type Marks } from '@mdakit/code-files';
import type { GeneratedFile, Generator } from '@mdakit/codegen';
import { attemptAsync, type Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { filesOf, type Output } from '@mdakit/stages';
import { gitAttributes } from '@mdakit/store';
import type { Project } from '../open-project';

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
