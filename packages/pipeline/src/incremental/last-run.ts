/**
 * Spares a run whose inputs and outputs are byte for byte those of the last one. Contents are compared rather than
 * times, so a checkout or a copy cannot fool it.
 */
import { join, relative, resolve } from 'node:path';
import { unlessThrown, type Diagnostic, type Report } from '@mdakit/model';
import { digest, digestOfFile, filesBelow, readIfPresent, type PendingFiles } from '@mdakit/project';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import { isFolder, listingOf } from '../sources/read-source';
import type { Finished, RunPlan } from '../transform/requests';
import { incrementsFolder } from './cache-files';
import { setupOf } from './setup';

interface Memo {
  readonly key: string;
  /** The digest of every file that was looked at, relative to the project; empty when it was absent. */
  readonly files: Readonly<Record<string, string>>;
  /** The digest of the paths in every folder that was listed. */
  readonly listings: Readonly<Record<string, string>>;
  /** Those of the files that models were read from. */
  readonly sources: readonly string[];
  readonly outcome: Outcome;
  readonly diagnostics: readonly Diagnostic[];
}

type Pipeline = (
  project: Project,
  files: PendingFiles,
  plan: RunPlan,
  report: Report,
  setup?: string,
) => Promise<Finished>;

const memoPath = '.mda/cache/last-run.json';

const byPath = ([left]: readonly [string, string], [right]: readonly [string, string]): number =>
  left < right ? -1 : 1;
const digestOrAbsent = (content: Uint8Array | undefined): string => (content === undefined ? '' : digest(content));
const listingDigest = (paths: readonly string[]): string => digest(paths.toSorted().join('\n'));

/** All that a run depends on beside the files that it reads through `PendingFiles` and its sources. */
function keyOf({ folder }: Project, setup: string, { jobs, settings, stated }: RunPlan): string {
  const inputs = jobs.map(({ source }) => [relative(folder, resolve(source.path)), source.encoding]);
  const essentials = (key: string, value: unknown): unknown =>
    key === 'dryRun' || key === 'source' ? undefined : value;
  // The jobs hold their templates. Those of the project may also be run by a chain.
  const own = join(folder, 'templates');
  const templates = filesBelow(own).map((path) => [path, digestOfFile(join(own, path))]);
  return digest(JSON.stringify([setup, templates, inputs, jobs, settings, stated], essentials));
}

function readMemo(folder: string): Memo | undefined {
  return unlessThrown(() => JSON.parse(readIfPresent(join(folder, memoPath))?.toString() ?? '') as Memo);
}

function digestOfInput(path: string, shownAs: string): string {
  try {
    return digestOfFile(path, shownAs) ?? '';
  } catch (error) {
    if (isFolder(path)) return digest(listingOf(path));
    throw error;
  }
}

function isStillTrue(memo: Memo, files: PendingFiles): boolean {
  return (
    Object.entries(memo.files).every(([path, known]) => digestOfInput(resolve(files.folder, path), path) === known) &&
    Object.entries(memo.listings).every(([folder, known]) => listingDigest(files.list(folder)) === known)
  );
}

/** What running again would say: the hand edits that stay, and nothing created, updated or removed. */
function settled({ steps, files, ...rest }: Outcome): Outcome {
  return {
    steps: steps.map((step) => ({
      ...step,
      changes: step.changes.filter(({ action }) => !['created', 'updated', 'removed'].includes(action)),
    })),
    files: files.flatMap(({ path, action }) => {
      if (action === 'merged') return { path, action: 'kept' as const };
      return action === 'left' || action === 'kept' ? { path, action } : [];
    }),
    ...rest,
  };
}

/** Some diagnostics tell of a change as it is made. None can when nothing that existed changes. */
function wouldSayTheSame(files: PendingFiles, diagnostics: readonly Diagnostic[], earlier: Memo | undefined): boolean {
  const known = new Set(earlier?.diagnostics?.map((diagnostic) => JSON.stringify(diagnostic)));
  return (
    diagnostics.every((diagnostic) => known.has(JSON.stringify(diagnostic))) ||
    files.writes.every(({ path, before }) => !before || path.startsWith('.mda/cache/'))
  );
}

function renamingFiles(names: ReadonlyMap<string, string>): (diagnostic: Diagnostic) => Diagnostic {
  return (diagnostic) => {
    const file = names.get(diagnostic.place?.file ?? '');
    return file === undefined ? diagnostic : { ...diagnostic, place: { ...diagnostic.place, file } };
  };
}

/** Gives what the pipeline would, and runs it only when something has changed since it last ran. */
export async function unlessUnchanged(
  pipeline: Pipeline,
  project: Project,
  files: PendingFiles,
  plan: RunPlan,
  report: Report,
): Promise<Outcome> {
  const { options, folder } = project;
  const setup = setupOf(project);
  if (setup === undefined || plan.settings.keepIntermediary)
    return (await pipeline(project, files, plan, report)).outcome;
  // A watch runs when something has changed, and at its start to be ready for that. No file shows that an extension has.
  if (options.memory || project.extensions.length > 0)
    return (await pipeline(project, files, plan, report, setup)).outcome;

  // A source is named as the user typed it, which may be an absolute path and is not kept.
  const placeholders = plan.jobs.map(({ source }, position) => [source.name, `<source ${position}>`] as const);
  const [key, earlier] = [keyOf(project, setup, plan), readMemo(folder)];
  if (earlier?.key === key && isStillTrue(earlier, files)) {
    for (const path of earlier.sources) options.onSourceFile?.(resolve(folder, path));
    earlier.diagnostics.map(renamingFiles(new Map(placeholders.map(([name, mark]) => [mark, name])))).forEach(report);
    return { ...earlier.outcome, written: !plan.settings.dryRun };
  }

  const inputs = new Map<string, string>();
  const onInput = (path: string, bytes: Uint8Array | undefined): void =>
    void inputs.set(relative(folder, path), digestOrAbsent(bytes));
  const told: Diagnostic[] = [];
  const listening: Report = (diagnostic) => (told.push(diagnostic), report(diagnostic));
  const { outcome, isComplete } = await pipeline(
    { ...project, options: { ...options, onInput } },
    files,
    plan,
    listening,
    setup,
  );
  const diagnostics = told.map(renamingFiles(new Map(placeholders)));
  if (isComplete && wouldSayTheSame(files, diagnostics, earlier)) {
    const matters = ([path]: readonly [string, unknown]): boolean => !path.startsWith(incrementsFolder);
    const seen = [...files.outcome]
      .filter(matters)
      .map(([path, content]) => [path, digestOrAbsent(content)] as const)
      .sort(byPath);
    const listings = [...files.listings]
      .filter(matters)
      .map(([path, held]) => [path, listingDigest(held)] as const)
      .sort(byPath);
    const memo: Memo = {
      key,
      files: Object.fromEntries([...inputs, ...seen]),
      listings: Object.fromEntries(listings),
      sources: [...inputs.keys()],
      outcome: settled(outcome),
      diagnostics,
    };
    files.write(memoPath, JSON.stringify(memo));
  }
  return outcome;
}
