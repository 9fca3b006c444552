/** Keeps what the templates wrote for each element and what they read for it, and has them write again only what a change reaches. */
import { withTrace, type Element, type Guid, type Trace } from '@mdakit/model';
import type { Arguments, Run } from '../run';
import type { Scope } from '../scope';
import { changedKeys, fingerprintsOf, type Fingerprints } from './fingerprints';
import { flattened, type Reading } from './flatten-trace';
import { Summaries, type Summary } from './summaries';
import { notingVariables } from './unrecorded';

/** @internal What one call of a template on an element gave. */
export interface Piece extends Reading {
  readonly key: string;
  /** The element's package. */
  readonly holder: Guid;
  readonly text: string;
}

/** @internal It holds for the same templates, options and former names. */
export interface Recording {
  /** Those in which the templates asked for names. */
  readonly languages: readonly string[];
  readonly fingerprints: Fingerprints;
  readonly summaries: Readonly<Record<string, Summary>>;
  readonly pieces: ReadonlyMap<string, Piece>;
}

type ElementScope = Scope & { readonly element: Element };

/** V8 keeps a text as the tree of its many parts, at several times the size, until something looks into it. */
function compact(text: string): string {
  text.search(/\S/);
  return text;
}

/** @internal */
export class Recorder {
  readonly pieces = new Map<string, Piece>();
  readonly summaries: Summaries;
  readonly #calls = new Map<string, number>();
  readonly #languages: readonly string[];
  readonly #fingerprints: Fingerprints | undefined;
  #takesPieces = true;
  #replayed: ((key: string) => string) | undefined;

  constructor(
    private readonly run: Run,
    private readonly earlier: Recording | undefined,
  ) {
    this.#languages = earlier?.languages ?? [];
    const now = (this.#fingerprints = earlier && this.#fingerprintsIn(earlier.languages));
    const isComparable = earlier && now?.frame === earlier.fingerprints.frame;
    const changed = isComparable ? changedKeys(run, earlier.fingerprints, now) : undefined;
    this.summaries = new Summaries(run, earlier?.summaries ?? {}, changed);
  }

  /** Each outermost call on an element is one. */
  isPiece(scope: Scope): scope is ElementScope {
    return this.#takesPieces && scope.level === 'element' && scope.element !== undefined;
  }

  withoutPieces(work: () => string): string {
    const before = this.#takesPieces;
    this.#takesPieces = false;
    try {
      return work();
    } finally {
      this.#takesPieces = before;
    }
  }

  textOf(template: string, scope: ElementScope, args: Arguments, write: (args: Arguments) => string): string {
    const { variables, names = [] } = args.named ? notingVariables(args.named) : {};
    const given = [...args.positional.map((text) => JSON.stringify(text)), ...names.map((name) => `@${name}`)];
    const call = [scope.element.guid, template, scope.connector?.guid ?? [], given].flat().join(' ');
    const count = this.#calls.get(call) ?? 0;
    this.#calls.set(call, count + 1);
    const key = count > 0 ? `${call} ${count}` : call;
    if (this.#replayed) return this.#replayed(key);

    let piece = this.earlier?.pieces.get(key);
    if (!piece || !this.summaries.confirm(piece)) {
      const trace: Trace = { steps: [scope.element.guid] };
      const text = withTrace(trace, () => this.withoutPieces(() => write({ ...args, named: variables })));
      piece = { key, holder: scope.package.guid, text: compact(text), ...flattened(trace) };
    }
    this.pieces.set(key, piece);
    return piece.text;
  }

  /** Has each call give some other text, without running its template. */
  replay<T>(textOf: (key: string) => string, work: () => T): T {
    this.#calls.clear();
    this.#replayed = textOf;
    return work();
  }

  recording(asked: Iterable<string>): Recording {
    const languages = [...new Set([...this.#languages, ...asked])];
    const known = languages.length === this.#languages.length ? this.#fingerprints : undefined;
    const summaries = Object.fromEntries(this.summaries.known);
    return { languages, fingerprints: known ?? this.#fingerprintsIn(languages), summaries, pieces: this.pieces };
  }

  #fingerprintsIn(languages: readonly string[]): Fingerprints {
    return fingerprintsOf(
      this.run,
      languages.flatMap((language) => this.run.naming(language) ?? []),
    );
  }
}
