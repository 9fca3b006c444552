import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { attemptAsync, fail, unwrap, type Report, type Result } from '@mdakit/model';
import { diagnosticOf, openProject, type Project } from '@mdakit/pipeline';
import { causeOf } from '@mdakit/project';
import type { Command } from 'commander';
import { outputFailed, overwritesSource } from './messages';
import { printDiagnostics } from './print-diagnostics';
import { startProgress, startTimings } from './progress';
import { printable, type Terminal } from './terminal';

export interface SharedFlags {
  readonly project: string;
  readonly json?: boolean;
}

export interface Presentation<T> {
  /** What standard output gets without `--json`. */
  readonly text: (value: T) => string;
  /** By default the value itself. The diagnostics are added. */
  readonly json?: (value: T) => object;
  /** The text is a file's content, and is not made safe for a terminal. */
  readonly isVerbatim?: boolean;
  /** Whether the exit status is 1 although the command has done its work. */
  readonly isFailure?: (value: T) => boolean;
}

export type Work<T> = (project: Project, report: Report) => Promise<T>;

/** What a mistake on the command line comes back as. */
const usageCodes = new Set(['unknown-transformation', 'invalid-option']);

/** Runs commands against a project and shows their results. */
export class Front {
  status = 0;

  constructor(readonly terminal: Terminal) {}

  /** Adds a command that takes the flags which all of them take. */
  command(parent: Command, usage: string, description: string): Command {
    return parent
      .command(usage)
      .description(description)
      .option('-C, --project <dir>', 'the project folder', '.')
      .option('--json', 'print the result and the diagnostics as JSON');
  }

  perform<T>(
    flags: SharedFlags,
    command: (project: Project) => Promise<Result<T>>,
    shown: Presentation<T>,
  ): Promise<void> {
    return this.attempt(flags, async (project, report) => unwrap(await command(project), report), shown);
  }

  /** Saves a text in the file that a flag names. Without one, or in a dry run, the text is printed. */
  write(
    flags: SharedFlags,
    { file, model, dryRun }: { file?: string; model?: string; dryRun?: boolean },
    textOf: Work<string>,
  ): Promise<void> {
    const work: Work<{ text?: string; file?: string }> = async (project, report) => {
      refuseOverwriting(file, model);
      const text = await textOf(project, report);
      if (file === undefined || dryRun) return { text };
      save(file, text);
      return { file };
    };
    return this.attempt(flags, work, { text: ({ text }) => text ?? `${file}: written\n`, isVerbatim: true });
  }

  async attempt<T>(flags: SharedFlags, work: Work<T>, presentation: Presentation<T>): Promise<void> {
    const progress = process.env['MDA_TIMINGS']
      ? startTimings(this.terminal)
      : this.terminal.isInteractive
        ? startProgress()
        : undefined;
    let result: Result<T>;
    try {
      result = await attemptAsync(async (report) => {
        const project = unwrap(await openProject(flags.project, { onProgress: progress?.show }), report);
        return work(project, report);
      });
    } catch (error) {
      if (process.env['MDA_DEBUG']) throw error;
      result = { ok: false, diagnostics: [diagnosticOf(error)] };
    } finally {
      progress?.stop();
    }
    this.show(flags, result, presentation);
  }

  show<T>(flags: SharedFlags, result: Result<T>, { text, json, isVerbatim, isFailure }: Presentation<T>): void {
    const { diagnostics } = result;
    if (!flags.json || !result.ok) this.terminal.err(printable(printDiagnostics(diagnostics)));
    if (flags.json) {
      const value = result.ok && (json ? json(result.value) : result.value);
      this.terminal.out(`${JSON.stringify({ ...value, diagnostics }, null, 2)}\n`);
    } else if (result.ok) this.terminal.out(isVerbatim ? text(result.value) : printable(text(result.value)));
    this.status = result.ok
      ? Number(isFailure?.(result.value) ?? false)
      : diagnostics.some(({ code, place }) => usageCodes.has(code) && !place)
        ? 2
        : 1;
  }
}

/** Checks, before any work, that a file which a flag names is not the source model. */
export function refuseOverwriting(path: string | undefined, source: string | undefined): void {
  if (path === undefined || source === undefined || !existsSync(path) || !existsSync(source)) return;
  if (realpathSync(path) === realpathSync(source)) fail(overwritesSource(undefined, { file: path }));
}

/** Writes a file that a flag names. */
export function save(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    fail(outputFailed({ cause: causeOf(error) }, { file: path }));
  }
}
