import { attemptAsync, foldDiagnostics, isSilenced, type Diagnostic, type Report, type Result } from '@mdakit/model';
import { commit, hasUnfinishedCommit, hearSignals, lockProject, PendingFiles, recover } from '@mdakit/project';
import type { Project } from './open-project';

/**
 * Does some work on a project's files, and unless `readOnly` commits what it wrote. The work fails by unwinding or by
 * reporting an error; nothing is written then. What it reports is passed on at the end: folded, less what the config silences.
 */
export async function inProject<T>(
  { folder, options, config }: Project,
  { readOnly }: { readonly readOnly: boolean },
  report: Report,
  work: (files: PendingFiles, report: Report) => Promise<T>,
): Promise<T> {
  const needsLock = !readOnly || hasUnfinishedCommit(folder);
  const release = needsLock ? await lockProject(folder) : undefined;
  const diagnostics: Diagnostic[] = [];
  try {
    if (needsLock) recover(folder, report);
    const files = new PendingFiles(folder, options.memory);
    const value = await work(files, (diagnostic) => diagnostics.push(diagnostic));
    const hasFailed = diagnostics.some(({ severity }) => severity === 'error');
    if (!readOnly && !hasFailed) {
      options.onProgress?.('write');
      await hearSignals();
      files.commitWith((writes) => commit(folder, writes));
      await hearSignals();
    }
    return value;
  } finally {
    release?.();
    for (const diagnostic of foldDiagnostics(diagnostics))
      if (!isSilenced(diagnostic, config.silence)) report(diagnostic);
  }
}

/** `inProject` for a whole command. */
export function attemptInProject<T>(
  project: Project,
  mode: { readonly readOnly: boolean },
  work: (files: PendingFiles, report: Report) => Promise<T>,
): Promise<Result<T>> {
  return attemptAsync((report) => inProject(project, mode, report, work));
}
