import {
  addressOf,
  applyMigrations,
  driftOf,
  noMigrations,
  otherProduct,
  previewMigrations,
  schemaUnclear,
  statusOf,
  urlMissing,
  type Applied,
  type Choices,
  type Course,
  type Drift,
  type Status,
  type Target,
} from '@mdakit/database';
import { writtenHistories } from '@mdakit/migrations';
import { attempt, fail, unwrap, type Report, type Result } from '@mdakit/model';
import { decodeText } from '@mdakit/model-io';
import type { Project } from '../open-project';
import { attemptInProject } from '../session';

export interface DbRequest {
  /** `postgresql://…`, `mysql://…` or `sqlite:PATH`, with a path that counts from the project. By default `DATABASE_URL`. */
  readonly url?: string;
  /** Which of the project's schemas, where several are written for the database's product. */
  readonly schema?: string;
}

export interface DbApplyRequest extends DbRequest, Choices {
  /** Is called when another process holds the lock, and this one starts to wait for it. */
  readonly onWait?: () => void;
  /** Gives what would run, and changes nothing. */
  readonly dryRun?: boolean;
}

export type DbApplyOutcome = Applied & { readonly written: boolean };
export type DbStatusOutcome = Status;
export type DbDiffOutcome = Drift;

/** `others` gives the project's other schemas for the same product. */
function onDatabase<T>(
  project: Project,
  { url = process.env['DATABASE_URL'], schema }: DbRequest,
  work: (target: Target, others: () => Course[]) => Promise<T>,
): Promise<Result<T>> {
  return attemptInProject(project, { readOnly: true }, (files, report) => {
    const address = addressOf(url?.trim() || fail(urlMissing()), project.folder, report);
    const all = writtenHistories(files, project.registry.dialects);
    if (all.length === 0) fail(noMigrations());
    const named = all.filter(({ name }) => name === (schema ?? name));
    const [chosen, ...rest] = named.filter(({ dialect }) => dialect === address.dialect);
    if (named.length === 0 || rest.length > 0) {
      const names = all.flatMap(({ name, dialect }) => (named.length === 0 || dialect === address.dialect ? name : []));
      fail(schemaUnclear({ names: names.join(', ') }));
    }
    if (!chosen)
      fail(
        otherProduct({
          dialect: address.dialect,
          written: [...new Set(named.map(({ dialect }) => dialect))].join(' and '),
        }),
      );

    const texts = new Map<string, string>();
    const textOf = (path: string): string => {
      const text =
        texts.get(path) ?? unwrap(decodeText({ name: path, bytes: files.read(path) ?? new Uint8Array() }), report);
      texts.set(path, text);
      return text;
    };
    const courseOf = ({ read }: typeof chosen, heard: Report): Course => ({ ...read(heard), textOf });
    const others = (): Course[] =>
      all.flatMap((one) => {
        const other = one !== chosen && one.dialect === chosen.dialect && attempt((inner) => courseOf(one, inner));
        return other && other.ok ? other.value : [];
      });
    return work({ address, course: courseOf(chosen, report), report }, others);
  });
}

/** Runs the migrations that a database lacks, each once and in order, and stops at the first failure. */
export function dbApply(project: Project, request: DbApplyRequest = {}): Promise<Result<DbApplyOutcome>> {
  const written = request.dryRun !== true;
  const listening = { ...request, onStart: project.options.onProgress };
  return onDatabase(project, request, async (target) => ({
    ...(await (written ? applyMigrations : previewMigrations)(target, listening)),
    written,
  }));
}

/** Lists the migrations that a database has and lacks. It changes nothing. */
export function dbStatus(project: Project, request: DbRequest = {}): Promise<Result<DbStatusOutcome>> {
  return onDatabase(project, request, statusOf);
}

/** Compares a database with what the migrations lead to. It changes nothing, and a difference is no failure. */
export function dbDiff(project: Project, request: DbRequest = {}): Promise<Result<DbDiffOutcome>> {
  return onDatabase(project, request, (target, others) => driftOf(target, others()));
}
