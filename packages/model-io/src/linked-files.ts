import { posix } from 'node:path';
import { attempt, type Place, type Report } from '@mdakit/model';
import { checkLimit } from './limits';
import { unopenedFile, unreadableFile } from './messages';
import { fileNameOf, type ReadOptions, type SourceFile } from './reader';

/** The files that a model refers to. Only relative paths ever reach `open`. */
export class LinkedFiles {
  /** The model's own path from its folder. */
  readonly modelPath: string;
  #count = 0;

  constructor(
    readonly model: SourceFile,
    readonly options: ReadOptions,
    readonly report: Report,
  ) {
    this.modelPath = fileNameOf(model.name);
  }

  /** The path from the model's folder of an address written in the file at `from`. */
  pathOf(address: string, from: string): string | undefined {
    const path = address.replaceAll('\\', '/');
    const isAbsolute = /^([a-z][\w+.-]*:|\/)/i.test(path) || path.includes('\0');
    return isAbsolute ? undefined : posix.join(posix.dirname(from), path);
  }

  /** Warns when there is no such file. */
  open(
    address: string,
    from: string,
    place: Place = { file: this.model.name },
  ): (SourceFile & { path: string }) | undefined {
    checkLimit('includes', ++this.#count, place);
    const path = this.pathOf(address, from);
    const bytes = path === undefined ? undefined : this.options.open?.(path);
    if (path === undefined || !bytes) return void this.report(unopenedFile(address, place));
    const name = this.model.name.slice(0, this.model.name.length - this.modelPath.length) + path;
    checkLimit('fileSize', bytes.length, { file: name });
    return { name, bytes, path };
  }

  /** For a file that only supplies names: a fault in it is a warning. */
  read<T>(address: string, from: string, work: (file: SourceFile) => T): T | undefined {
    const file = this.open(address, from);
    if (!file) return undefined;
    const result = attempt(() => work(file));
    if (result.ok) return result.value;
    this.report(
      unreadableFile({ path: address, cause: result.diagnostics[0]?.message ?? '' }, { file: this.model.name }),
    );
    return undefined;
  }
}
