/** In a traced run of a set that writes files: which item of the model gave each line. */
import { marksByLine, withoutMarks } from '../marks';
import type { Scope } from '../scope';

/** @internal Lines count from 1. */
export interface ItemLines {
  readonly id: string;
  readonly first: number;
  last: number;
}

/** Says whose its line is, wherever in the line it stands. */
const claimPattern = /\uFDD8(\d+)\uFDD9/g;

/** The feature, if there is one, and its element. */
function itemsIn({ operation, attribute, link, connector, element }: Scope): string[] {
  return [operation ?? attribute ?? link?.connector ?? connector, element].flatMap((item) => item?.guid ?? []);
}

/** For each line, the mark that claims it, or else the one under which its first text was written. */
function writersOf(lines: readonly string[]): (number | undefined)[] {
  return marksByLine(lines).map(({ ofText }, at) => {
    const [claim] = lines[at]?.matchAll(claimPattern) ?? [];
    return claim ? Number(claim[1]) : ofText;
  });
}

/** @internal */
export class LineTracer {
  /** By the number of the mark. */
  readonly #items: (readonly string[])[] = [];

  /** A `context` of plain data, such as a declared literal, may stand for an attribute by its `id`. */
  note(mark: number, scope: Scope, context: unknown): void {
    const id: unknown = Object.getOwnPropertyDescriptor(context ?? {}, 'id')?.value;
    const attribute = id === undefined ? undefined : scope.element?.attributes?.find(({ guid }) => guid === id);
    this.#items[mark] = itemsIn(attribute ? { ...scope, attribute } : scope);
  }

  /**
   * What a template wrote, as a value for another. Marks would disturb macros such as `TRIM`, so only the whole lines
   * of the features of the element in scope keep one, behind their last character.
   */
  asValue(output: string, scope: Scope): string {
    const lines = output.split('\n');
    const [own] = itemsIn(scope);
    const claimed = writersOf(lines).map((writer, at) => {
      const line = withoutMarks(lines[at] ?? '');
      const isOfFeature = writer !== undefined && own !== undefined && this.#items[writer]?.[1] === own;
      return isOfFeature && at < lines.length - 1 ? line.replace(/(?<=\S)(?=\s*$)/, `\uFDD8${writer}\uFDD9`) : line;
    });
    return claimed.join('\n');
  }

  finish(text: string): { content: string; spans: ItemLines[] } {
    const spans: ItemLines[] = [];
    let open: ItemLines[] = [];
    writersOf(text.split('\n')).forEach((writer, at) => {
      if (writer === undefined) return;
      const continued = open;
      open = (this.#items[writer] ?? []).map(
        (id) => continued.find((span) => span.id === id) ?? { id, first: at + 1, last: at + 1 },
      );
      for (const span of open) span.last = at + 1;
      spans.push(...open.filter((span) => !continued.includes(span)));
    });
    return { content: withoutMarks(text).replace(claimPattern, ''), spans };
  }
}
