import type { CodeUnit, GeneratedFile, Generator } from '@mdakit/codegen';
import { fail, unwrap, type Report } from '@mdakit/model';
import type { Stages } from '../extension';
import type { Memory } from '../incremental/memory';
import { generateAgain } from '../incremental/partial-unit';
import { pathOutside, pathTaken } from '../messages';
import type { Project } from '../open-project';
import type { Marks } from '../project/file-outcomes';
import type { PendingFiles } from '../project/pending-files';
import type { Output } from './code-units';
import { isGeneratedPath, readBook, writeBook } from './file-records';
import { reconcile } from './reconcile';

export interface GenerateContext {
  readonly project: Project;
  readonly files: PendingFiles;
  readonly report: Report;
  /** Set when generating straight from a model file. */
  readonly source?: string;
  /** When set, any other output is generated only if it has been before. */
  readonly due?: ReadonlySet<Output>;
}

/** Runs the generators. `taken` holds the paths given out so far, with what each is for. */
export async function filesOf(
  outputs: readonly Output[],
  taken: Map<string, string>,
  stages: Stages,
  report: Report,
  memory?: Memory,
): Promise<GeneratedFile[]> {
  const generated: GeneratedFile[] = [];
  for (const { generator, folder, units } of outputs) {
    const generate = (unit: CodeUnit): ReturnType<Stages['generate']> => stages.generate({ generator, unit });
    for (const unit of units) {
      const result = await (memory ? generateAgain(memory, generator.name, generate, unit) : generate(unit));
      for (const file of unwrap(result, report)) {
        const path = `${folder}/${file.path}`;
        if (!isGeneratedPath(path)) fail(pathOutside({ generator: generator.name }, { file: file.path }));
        const other = taken.get(path.toLowerCase());
        if (other !== undefined && file.merge === 'once') continue;
        if (other !== undefined) fail(pathTaken({ other }, { file: path }));
        const first = unit.index.element(file.elements[0]);
        taken.set(path.toLowerCase(), first?.name ?? unit.root.name);
        // An element's GUID is unique in the model; any other id only in its unit.
        const placed = (): GeneratedFile => ({
          ...file,
          path,
          id: unit.index.element(file.id) ? file.id : `${unit.root.guid}${file.id}`,
        });
        generated.push(memory?.reuse(file, placed) ?? placed());
      }
    }
  }
  return generated;
}

/** Runs some generators on all that a model holds for them, and merges their files into generated/. */
export async function generateCode(
  generators: readonly Generator[],
  outputs: readonly Output[],
  context: GenerateContext,
): Promise<Marks> {
  const { project, files, report, source } = context;
  const { syntaxes } = project.registry;
  const marks: Marks = new Map();
  const taken = new Map<string, string>();
  for (const generator of generators) {
    const book = readBook(files, { generator: generator.name, source });
    const own = outputs.filter((output) => output.generator === generator);
    if (book.files.length + own.length === 0) continue;
    project.options.onProgress?.(`generate ${generator.name}`);
    const isWanted = (output: Output): boolean =>
      (context.due?.has(output) ?? true) || book.files.some(({ path }) => path.startsWith(`${output.folder}/`));
    const generated = await filesOf(
      own.filter(isWanted),
      taken,
      project.registry.stages,
      report,
      project.options.memory,
    );
    project.options.onProgress?.(`merge ${generator.name}`);
    writeBook(files, { ...book, files: await reconcile(book.files, generated, { files, marks, report, syntaxes }) });
  }
  return marks;
}
