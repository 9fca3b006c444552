import { posix } from 'node:path';
import { append, attempt, type Place, type Report } from '@mdakit/model';
import { checkLimit } from './limits';
import { unopenedFile, unreadableFile } from './messages';
import { fileNameOf, type ReadOptions, type SourceFile } from './reader';

export interface LinkedFile extends SourceFile {
  /** From the model's folder. */
  readonly path: string;
}

/** The files that a model refers to. Only relative paths ever reach `open`. */
export class LinkedFiles {
  /** The model's own path from its folder. */
  readonly modelPath: string;
  readonly #missing = new Set<string>();
  readonly #byName = new Map<string, LinkedFile[]>();
  #count = 0;

  constructor(
    readonly model: SourceFile,
    readonly options: ReadOptions,
    readonly report: Report,
  ) {
    this.modelPath = fileNameOf(model.name);
    this.#known({ ...model, path: this.modelPath });
  }

  /** The path from the model's folder of an address written in the file at `from`. */
  pathOf(address: string, from: string): string | undefined {
    const path = address.replaceAll('\\', '/');
    const isAbsolute = /^([a-z][\w+.-]*:|\/)/i.test(path) || path.includes('\0');
    return isAbsolute ? undefined : posix.join(posix.dirname(from), path);
  }

  /** The first of several guesses that is there and is the right one. */
  find(
    addresses: readonly string[],
    from: string,
    isWanted: (file: LinkedFile) => boolean = () => true,
  ): LinkedFile | undefined {
    for (const path of new Set(addresses.map((address) => this.pathOf(address, from)))) {
      const bytes = path === undefined ? undefined : this.options.open?.(path);
      if (path === undefined || !bytes) continue;
      const name = this.model.name.slice(0, this.model.name.length - this.modelPath.length) + path;
      checkLimit('fileSize', bytes.length, { file: name });
      const file = this.#known({ name, bytes, path });
      if (isWanted(file)) return file;
    }
    return undefined;
  }

  /** `../b/base.ecore` may lead back into the model's own folder, whose name is unknown here. */
  #known(file: LinkedFile): LinkedFile {
    const namesakes = this.#byName.get(fileNameOf(file.path));
    const leavesFolder = (other: LinkedFile): boolean => [file, other].some(({ path }) => path.startsWith('../'));
    const same = namesakes?.find(
      (other) => (other.path === file.path || leavesFolder(other)) && Buffer.compare(other.bytes, file.bytes) === 0,
    );
    if (!same) append(this.#byName, fileNameOf(file.path), file);
    return same ?? file;
  }

  /** Warns when there is no such file. */
  open(address: string, from: string, place: Place = { file: this.model.name }): LinkedFile | undefined {
    checkLimit('includes', ++this.#count, place);
    const path = workspacePathOf(address);
    const found = this.find([address], from) ?? (path === undefined ? undefined : this.#findInWorkspace(path, from));
    return found ?? this.reportMissing(address, from, place);
  }

  /** Projects mostly stand side by side, with a model a folder or two down. Else the config must say where. */
  #findInWorkspace(path: string, from: string): LinkedFile | undefined {
    const name = fileNameOf(path);
    const listed = (this.options.companions ?? []).map((it) => (fileNameOf(it) === name ? it : `${it}/${path}`));
    const beside = ['', '../', '../../', '../../../'].map((up) => up + path);
    return (
      this.find(beside, from) ?? this.find(listed, this.modelPath) ?? this.find([name], from, (it) => it.path !== from)
    );
  }

  reportMissing(address: string, from: string, place: Place = { file: this.model.name }): undefined {
    const key = this.pathOf(address, from) ?? address;
    if (!this.#missing.has(key)) this.report(unopenedFile(address, place));
    this.#missing.add(key);
  }

  /** A fault in another file than the model's own is a warning. */
  read<T>(address: string, from: string, work: (file: LinkedFile) => T): T | undefined {
    const file = this.open(address, from);
    return file && this.tolerating(address, () => work(file));
  }

  tolerating<T>(path: string, work: () => T): T | undefined {
    const result = attempt(work);
    if (result.ok) return result.value;
    this.report(unreadableFile({ path, cause: result.diagnostics[0]?.message ?? '' }, { file: this.model.name }));
    return undefined;
  }
}

/** Eclipse names a file by its project, wherever that is on disk: `platform:/resource/shop/a.ecore`, `../../shop/a.ecore`. */
function workspacePathOf(address: string): string | undefined {
  return /^(?:platform:\/(?:resource|plugin)\/|(?:\.\.\/){2,})(.+\.(?:ecore|uml))$/s.exec(address)?.[1];
}
