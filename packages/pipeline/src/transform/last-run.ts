/**
 * Spares a run whose inputs and outputs are byte for byte those of the last one. Contents are compared rather than
 * times, so a checkout or a copy cannot fool it.
 */
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic, Report } from '@mdakit/model';
import { builtInTemplatesFolder } from '../built-ins';
import { digest, digestOfFile, filesBelow, readIfPresent } from '../disk';
import type { Content } from '../file-content';
import { version } from '../installation';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import type { PendingFiles } from '../project/pending-files';
import type { OnInput, SourceSettings } from '../sources/read-source';

interface Memo {
  readonly key: string;
  /** The digest of every file that was looked at, relative to the project; empty when it was absent. */
  readonly files: Readonly<Record<string, string>>;
  /** Those of them that models were read from. */
  readonly sources: readonly string[];
  readonly outcome: Outcome;
  readonly diagnostics: readonly Diagnostic[];
}

const memoPath = '.mda/cache/last-run.json';
/** These tell of a change as it is made, and a second run has no reason to. */
const toldOnce = /^(merge-(member-kept|parameter-|use-unclear|comment-kept)|source-replaced)/;
const needsEdit = /^merge-(needs-edit|parameter-gone)$/;
const digestOrAbsent = (content: string | Content | undefined): string =>
  content === undefined ? '' : digest(content);

function folderDigest(folder: string): string[] {
  return filesBelow(folder).map((path) => path + digestOrAbsent(readIfPresent(join(folder, path))));
}

function withFile(diagnostic: Diagnostic, replace: (file: string) => string | undefined): Diagnostic {
  const file = replace(diagnostic.place?.file ?? '');
  return file === undefined ? diagnostic : { ...diagnostic, place: { ...diagnostic.place, file } };
}

export class LastRun {
  readonly #inputs = new Map<string, string>();
  readonly #diagnostics: Diagnostic[] = [];
  /** Absent when extensions take part, since what they do cannot be known. */
  readonly #key: string | undefined;

  constructor(
    private readonly project: Project,
    private readonly files: PendingFiles,
    private readonly sources: readonly SourceSettings[],
    request: object,
  ) {
    const { config, options, folder } = project;
    if (config.extensions?.length || options.extensions?.length) return;
    const program = [
      version(),
      digestOrAbsent(readIfPresent(fileURLToPath(import.meta.url))),
      folderDigest(builtInTemplatesFolder()),
    ];
    const inputs = sources.map(({ path, encoding }) => [relative(folder, resolve(path)), encoding]);
    const essentials = (key: string, value: unknown): unknown =>
      key === 'dryRun' || key === 'source' ? undefined : value;
    this.#key = digest(
      JSON.stringify([program, config, folderDigest(join(folder, 'templates')), inputs, request], essentials),
    );
  }

  readonly onInput: OnInput = (path, bytes) => {
    this.#inputs.set(relative(this.project.folder, path), digestOrAbsent(bytes));
  };

  /** Passes diagnostics on, and keeps them to be told again. */
  listening(report: Report): Report {
    return (diagnostic) => {
      this.#diagnostics.push(withFile(diagnostic, (file) => this.#placeholders().get(file)));
      report(diagnostic);
    };
  }

  /** The outcome of this run, when it is known to change nothing. */
  replay(report: Report): Outcome | undefined {
    const { folder, options } = this.project;
    const text = readIfPresent(join(folder, memoPath))?.toString();
    if (this.#key === undefined || !text?.startsWith(`{"key":"${this.#key}"`) || !text.endsWith('}')) return undefined;
    const memo = JSON.parse(text) as Memo;
    const isSame =
      this.files.list('models').every((path) => !path.endsWith('.json') || path in memo.files) &&
      Object.entries(memo.files).every(([path, known]) => (digestOfFile(resolve(folder, path), path) ?? '') === known);
    if (!isSame) return undefined;
    for (const path of memo.sources) options.onSourceFile?.(resolve(folder, path));
    const names = new Map([...this.#placeholders()].map(([name, placeholder]) => [placeholder, name]));
    for (const diagnostic of memo.diagnostics) report(withFile(diagnostic, (file) => names.get(file)));
    return memo.outcome;
  }

  /** A source is named as the user typed it, which may be an absolute path and is not kept. */
  #placeholders(): Map<string, string> {
    return new Map(this.sources.map(({ name }, position) => [name, `<source ${position}>`]));
  }

  /** Keeps what running again would say: the hand edits that stay, and nothing created, updated or removed. */
  record({ steps, files, written }: Outcome): void {
    // A merge may have broken a line, which the next run tells differently.
    if (this.#key === undefined || this.#diagnostics.some(({ code }) => needsEdit.test(code))) return;
    const settled: Outcome = {
      steps: steps.map(({ intermediary, ...step }) => ({
        ...step,
        changes: step.changes.filter(({ action }) => !['created', 'updated', 'removed'].includes(action)),
      })),
      files: files.flatMap(({ path, action }) =>
        action === 'left'
          ? { path, action }
          : action === 'kept' || action === 'merged'
            ? { path, action: 'kept' as const }
            : [],
      ),
      written,
    };
    const seen = [...this.files.outcome].map(([path, content]) => [path, digestOrAbsent(content)] as const).sort();
    const memo: Memo = {
      key: this.#key,
      files: Object.fromEntries([...this.#inputs, ...seen]),
      sources: [...this.#inputs.keys()],
      outcome: settled,
      diagnostics: this.#diagnostics.filter(({ code }) => !toldOnce.test(code)),
    };
    this.files.write(memoPath, JSON.stringify(memo));
  }
}
