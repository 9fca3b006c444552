import { posix } from 'node:path';
import { fail, getOrAdd, type Guid, type Place } from '@mdakit/model';
import { withoutMarks } from '../marks';
import { badFilePath, filePathTaken, templateFailed } from '../messages';
import type { Scope } from '../scope';
import { withImports, withSymbols } from './file-marks';
import type { ItemLines, LineTracer } from './item-lines';

/** A file as templates wrote it. */
export interface WrittenFile {
  /** The item of the model that it was written for. With `role` it tells the file after a rename. */
  readonly source: Guid;
  readonly role: string;
  /** With forward slashes, below the set's folder. */
  readonly path: string;
  readonly content: string;
  /** `text`, `once`, or the name of a syntax. */
  readonly merge: string;
  /** For each declaration's id, its line. */
  readonly symbols: Readonly<Record<string, number>>;
  /** The qualified name of the type that it declares. */
  readonly typeName?: string | undefined;
  /** @internal In a traced run, whose texts may differ in white space. */
  readonly spans?: readonly ItemLines[];
}

/** @internal */
export interface FileRequest {
  readonly path: string;
  readonly id?: string | undefined;
  readonly merge?: string | undefined;
  readonly declares?: string | undefined;
}

function faultIn(path: string): string | undefined {
  const parts = path.split('/');
  if (/^(\/|[a-z]:)/i.test(path) || parts.includes('..')) return 'it leaves the folder of the output';
  if (parts.some((part) => part === '' || part === '.')) return 'a part of it is empty';
  if (/[\p{Cc}<>:"\\|?*]/u.test(path)) return 'it has one of < > : " \\ | ? * or a line break, which Windows refuses';
  if (parts.some((part) => Buffer.byteLength(part) > 255)) return 'a part of it is too long for a file’s name';
  return undefined;
}

function sourceOf({ parameter, operation, attribute, connector, element, package: holder }: Scope): Guid {
  return (parameter ?? operation ?? attribute ?? connector ?? element ?? holder).guid;
}

/** @internal Collects the files of one run. */
export class FileWriter {
  readonly files: WrittenFile[] = [];
  /** By each path in lower case, since many file systems ignore case. */
  readonly #writers = new Map<string, Place>();
  readonly #roles = new Map<string, number>();
  #open: { readonly path: string; readonly imports: Map<string, Set<string>> } | undefined;

  constructor(
    private readonly merge: string,
    readonly tracer?: LineTracer,
  ) {}

  /** Of the file that is being written. */
  get path(): string {
    return this.#current().path;
  }

  addImport(line: string, group: string): void {
    getOrAdd(this.#current().imports, group, () => new Set<string>()).add(line);
  }

  /** With `mayBeLeftOut`, a file that would be blank is not written. */
  write(request: FileRequest, scope: Scope, place: Place, body: () => string, mayBeLeftOut = false): void {
    const { path, merge = this.merge, declares: typeName } = request;
    const cause = faultIn(path);
    if (cause) fail(badFilePath({ path, cause }, place));
    if (this.#open) fail(templateFailed({ cause: `"${path}" starts inside the file "${this.path}".` }, place));
    const imports = new Map<string, Set<string>>();
    this.#open = { path, imports };
    const text = withImports(body().replaceAll('\r\n', '\n'), imports);
    this.#open = undefined;
    if (mayBeLeftOut && withoutMarks(text).trim() === '') return;

    const other = this.#writers.get(path.toLowerCase());
    if (other) fail(filePathTaken({ path, other }, place));
    this.#writers.set(path.toLowerCase(), place);
    const source = sourceOf(scope);
    const role = this.#freeRole(source, request.id ?? posix.extname(path));
    const file = { source, role, path, merge, typeName, ...withSymbols(text) };
    this.files.push({ ...file, ...this.tracer?.finish(file.content) });
  }

  #freeRole(source: Guid, wanted: string): string {
    const count = (this.#roles.get(source + wanted) ?? 0) + 1;
    this.#roles.set(source + wanted, count);
    return count === 1 ? wanted : `${wanted} ${count}`;
  }

  #current(): { readonly path: string; readonly imports: Map<string, Set<string>> } {
    if (!this.#open) throw new Error('it can be used only inside a file.');
    return this.#open;
  }
}
