import { deriveGuid, type Guid } from '@mdakit/model';
import type { Assembly } from '../assembly';
import type { ElementDraft, PackageDraft } from '../drafts';
import { checkLimit } from '../limits';
import { baseNameOf } from '../reader';
import type { Line } from './statements';

/** The names of the packages around a line, outermost first. */
export type Path = readonly string[];

export interface Entry {
  readonly element: ElementDraft;
  readonly body: Line[];
  /** The keywords that declare it. None when it is only mentioned. */
  readonly keywords: Set<string>;
  /** What other lines call it. */
  readonly keys: Set<string>;
  /** The first that declares it, or that gives it an alias. */
  line?: Line;
}

const joined = (path: Path): string => path.join('\0');

/** The packages and classes of a diagram by name. GUIDs follow from qualified names. */
export class DiagramNames {
  /** What divides `shop.Order` into package and class, if anything. */
  separator: string | undefined = '.';
  readonly entries: Entry[] = [];
  /** By the names and aliases that relations may use for them. */
  readonly packageKeys = new Set<string>();
  readonly #packages = new Map<string, PackageDraft>();
  readonly #byPath = new Map<string, Entry>();
  readonly #bySuffix = new Map<string, Entry>();

  constructor(readonly assembly: Assembly) {}

  split(key: string): string[] {
    const steps = this.separator === undefined || /\s/.test(key) ? [key] : key.split(this.separator).filter(Boolean);
    return steps.length > 0 ? steps : [key];
  }

  packageAt(path: Path): PackageDraft | undefined {
    const name = path.at(-1);
    if (name === undefined) return undefined;
    let holder = this.#packages.get(joined(path));
    if (!holder) {
      checkLimit('modelDepth', path.length, { file: this.assembly.file });
      const owner = this.packageAt(path.slice(0, -1))?.guid;
      holder = { guid: deriveGuid('package', baseNameOf(this.assembly.file), ...path), name };
      this.#packages.set(joined(path), holder);
      this.assembly.addPackage(holder, owner);
    }
    return holder;
  }

  /** The class that a declaration means. A second declaration adds to the first. */
  declare(key: string, name: string | undefined, within: Path): Entry {
    const steps = this.split(key);
    // A name that repeats the package it stands in is already qualified.
    const keyPath =
      steps.length > within.length && within.every((step, at) => steps[at] === step) ? steps : [...within, ...steps];
    const known = this.#byPath.get(joined(keyPath));
    if (known) return known;
    const path = keyPath.slice(0, -1);
    const shown = name ?? keyPath.at(-1) ?? '';
    const guid: Guid = deriveGuid('name', ...path, shown);
    const entry: Entry = {
      element: { guid, kind: 'Class', name: shown, attributes: [], operations: [] },
      body: [],
      keywords: new Set(),
      keys: new Set(),
    };
    this.assembly.addElement(entry.element, this.packageAt(path)?.guid);
    this.entries.push(entry);
    this.#byPath.set(joined(keyPath), entry);
    for (const suffix of [...keyPath.map((_, at) => joined(keyPath.slice(at))), shown]) {
      if (!this.#bySuffix.has(suffix)) this.#bySuffix.set(suffix, entry);
    }
    return entry;
  }

  /** In Mermaid a name means one class, and the last namespace that lists it holds it. */
  declareGlobally(key: string, within: Path): Entry {
    const known = this.#isQualified(key) ? undefined : this.#bySuffix.get(key);
    if (known && within.length > 0) this.assembly.move(known.element.guid, this.packageAt(within)?.guid);
    return known ?? this.declare(key, undefined, within);
  }

  /** Looks in the package of the line, then in those around it, then anywhere. */
  find(key: string, within: Path): Entry | undefined {
    const steps = this.split(key);
    for (let depth = key.startsWith('.') ? 0 : within.length; depth >= 0; depth--) {
      const entry = this.#byPath.get(joined([...within.slice(0, depth), ...steps]));
      if (entry) return entry;
    }
    return key.startsWith('.') ? undefined : this.#bySuffix.get(joined(steps));
  }

  /** Mentioning a class is enough to make it exist. */
  mention(key: string, within: Path): Entry {
    return this.find(key, within) ?? this.declare(key, undefined, this.#isQualified(key) ? [] : within);
  }

  /** In `other.Person <|-- Person` the plain name is a class of the line's own package. */
  separateNamesakes(keys: readonly [string, string], within: Path): void {
    const [plain, qualified] = this.#isQualified(keys[0]) ? [keys[1], keys[0]] : keys;
    if (within.length === 0 || this.#isQualified(plain) || !this.#isQualified(qualified)) return;
    if (this.split(qualified).at(-1) === plain) this.declare(plain, undefined, within);
  }

  #isQualified(key: string): boolean {
    return key.startsWith('.') || this.split(key).length > 1;
  }
}
