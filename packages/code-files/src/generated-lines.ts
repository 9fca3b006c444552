import type { GeneratedFile } from '@mdakit/codegen';
import { append } from '@mdakit/model';
import { isMark } from '@mdakit/store';

type Revision = Pick<GeneratedFile, 'content' | 'symbols' | 'typeName'>;

interface Hunk {
  /** Lines of the base, and those that the file has instead. Equal lines are in neither. */
  readonly removed: readonly string[];
  readonly added: readonly string[];
  readonly same: readonly string[];
  /** In the file, from 1. */
  readonly line: number;
}

const significant = (lines: readonly string[]): string[] => lines.flatMap((line) => line.trim() || []);

async function hunksOf(base: string, edited: string): Promise<Hunk[]> {
  const { diffArrays } = await import('diff');
  const [olds, news] = [base.split('\n'), edited.split('\n')];
  const trimmed = (lines: string[]): string[] => lines.map((line) => line.trim());
  const hunks: Hunk[] = [];
  let [removed, added, old, line] = [[] as string[], [] as string[], 0, 0];
  const close = (same: readonly string[]): void => {
    hunks.push({ removed, added, same, line: line - added.length + 1 });
    [removed, added, line] = [[], [], line + same.length];
  };
  for (const change of diffArrays(trimmed(olds), trimmed(news))) {
    if (change.added) added = news.slice(line, (line += change.count));
    else if (change.removed) removed = olds.slice(old, (old += change.count));
    else close(olds.slice(old, (old += change.count)));
  }
  close([]);
  return hunks;
}

/** The lines that two merged branches generated for one file. */
export class GeneratedLines {
  readonly #ofAny: ReadonlySet<string>;
  readonly #ofAll: ReadonlySet<string>;

  /** `merged` is what git made of the two `sides`. */
  constructor(
    private readonly merged: Revision,
    private readonly sides: readonly Revision[],
  ) {
    const sets = [merged, ...sides].map(({ content }) => new Set(significant(content.split('\n'))));
    this.#ofAny = new Set(sets.flatMap((set) => [...set]));
    this.#ofAll = new Set([...this.#ofAny].filter((line) => sets.every((set) => set.has(line))));
  }

  /** Whether each line of a text was generated, or stands in another text too. */
  cover(text: string, other: string): boolean {
    const known = new Set(significant(other.split('\n')));
    return significant(text.split('\n')).every((line) => known.has(line) || this.#ofAny.has(line) || isMark(line));
  }

  /** Whether a text has no line but generated ones, and lacks none that both branches have. */
  explain(text: string): boolean {
    const lines = new Set(significant(text.split('\n')));
    return [...lines].every((line) => this.#ofAny.has(line)) && [...this.#ofAll].every((line) => lines.has(line));
  }

  /** The generated text that an edited one descends from, and the lines at which that is in doubt. */
  async baseOf(edited: string): Promise<{ base: Revision; doubtfulLines: number[] }> {
    const candidates = await Promise.all(
      [this.merged, ...this.sides].map(async (revision) => {
        const hunks = await hunksOf(revision.content, edited);
        const distance = hunks.reduce((sum, { removed, added }) => sum + removed.length + added.length, 0);
        return { revision, hunks, distance };
      }),
    );
    const { revision, hunks } = candidates.reduce((best, one) => (one.distance < best.distance ? one : best));
    const lines = hunks.flatMap((hunk) => [...(this.#isResolution(hunk) ? hunk.added : hunk.removed), ...hunk.same]);
    const content = lines.join('\n');
    const side = this.sides.find((one) => one.content === content);
    const isDoubtful = (hunk: Hunk): boolean =>
      !this.#isResolution(hunk) && significant(hunk.removed).filter((line) => !this.#ofAll.has(line)).length > 1;
    return {
      base: {
        content,
        symbols: side?.symbols ?? (await this.#symbolsIn(content)),
        typeName: this.#typeNameIn(content) ?? revision.typeName,
      },
      doubtfulLines: hunks.filter(isDoubtful).map(({ line }) => line),
    };
  }

  /** A difference that comes from choosing between the branches, and not from a hand edit. */
  #isResolution({ removed, added }: Hunk): boolean {
    const isGenerated = significant(added).every((line) => this.#ofAny.has(line));
    return isGenerated && significant([...removed, ...added]).some((line) => !this.#ofAll.has(line));
  }

  /** The name of the side whose declaration of the type a text has. */
  #typeNameIn(content: string): string | undefined {
    const lines = new Set(significant(content.split('\n')));
    const declares = ({ content: own, symbols = {} }: Revision): boolean =>
      lines.has(own.split('\n')[Math.min(...Object.values(symbols)) - 1]?.trim() ?? '');
    return this.sides.find(declares)?.typeName;
  }

  /** Where the declarations of the sides stand in a mix of them. A line on which they disagree, as after a swap, has none. */
  async #symbolsIn(content: string): Promise<Record<string, number>> {
    const claims: Map<number, string[]>[] = [];
    for (const side of this.sides) {
      const lines = (await hunksOf(side.content, content)).flatMap(({ removed, added, same, line }) => [
        ...removed.map(() => undefined),
        ...same.map((_, at) => line + added.length + at),
      ]);
      const claimed = new Map<number, string[]>();
      for (const [id, line] of Object.entries(side.symbols ?? {})) append(claimed, lines[line - 1] ?? 0, id);
      claimed.delete(0);
      claims.push(claimed);
    }
    const isAgreed = (id: string, line: number): boolean => claims.every((one) => one.get(line)?.includes(id) ?? true);
    const pairs = claims.flatMap((one) => [...one].flatMap(([line, ids]) => ids.map((id) => [id, line] as const)));
    return Object.fromEntries(pairs.filter(([id, line]) => isAgreed(id, line)));
  }
}
