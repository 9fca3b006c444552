/** A foreign key that the diagram does not state is a guess. This finds what else would fit the same evidence. */
import { candidatesFor, canHold } from './composite-keys';
import { Likeness, likenessOf, looksLikeReference, tablesNamedIn, targetNamedIn } from './key-names';
import type { ForeignKey, KeyMatcher } from './match-keys';
import { isMany, labelsOf, otherSideOf } from './readings';
import { describeColumns, isWholeKey, type Column, type Table } from './tables';

export const describeKey = (child: Table, columns: readonly Column[], parent: Table): string =>
  `${describeColumns(child, columns)} -> ${parent.element.name}`;

const likenessIn = ({ parent, drawn }: ForeignKey, column: Column): number =>
  likenessOf(column, parent, drawn && labelsOf(drawn));

export class OtherReadings {
  readonly #namedIn: (column: Column) => Table[];

  constructor(private readonly matcher: KeyMatcher) {
    this.#namedIn = tablesNamedIn(matcher.tables);
  }

  /** In words, or nothing when the key is the only reading. */
  of(key: ForeignKey): string | undefined {
    const [column, second] = key.columns;
    const isStated = key.reference?.table !== undefined || column?.attribute.name === key.drawn?.parentEnd.role;
    if (!column || isStated) return this.#otherLine(key);
    if (second) return this.#otherPart(key) ?? this.#otherLine(key);
    return (
      this.#otherColumn(key, column) ??
      this.#otherTable(key, column) ??
      this.#otherTarget(key, column) ??
      this.#otherDirection(key, column) ??
      this.#otherLine(key) ??
      (column.reference || key.targets || likenessIn(key, column) > Likeness.none
        ? undefined
        : 'a column that is not listed')
    );
  }

  #otherPart({ child, parent, columns, drawn }: ForeignKey): string | undefined {
    if (!drawn) return undefined;
    const others = parent.primary.flatMap((part, at) => {
      const candidates = candidatesFor(part, drawn, (it) => it === columns[at] || this.matcher.isFree(it));
      const { rank = 0 } = candidates.find(({ column }) => column === columns[at]) ?? {};
      return candidates
        .filter((it) => !columns.includes(it.column) && (it.rank >= rank || rank < Likeness.named))
        .map(({ column }) => columns.with(at, column));
    });
    const other = others.find((it) => canHold(it, drawn));
    return other && describeKey(child, other, parent);
  }

  /** `billing_address_id` and `shipping_address_id`, for one line. */
  #otherColumn(key: ForeignKey, column: Column): string | undefined {
    const { child, parent, drawn } = key;
    const least = Math.max(likenessIn(key, column), Likeness.partial);
    const fits = (it: Column): boolean =>
      this.#isLoose(it, child) && (!column.reference || !!it.reference) && likenessIn(key, it) >= least;
    const other = drawn && child.columns.find(fits);
    return other && describeKey(child, [other], parent);
  }

  /** `task_id`, beside a table `task` or with lines to `review_task` and `print_task`. */
  #otherTable(key: ForeignKey, column: Column): string | undefined {
    const { child, parent } = key;
    const likeness = likenessIn(key, column);
    const isJoined = (table: Table): boolean =>
      this.matcher.keys.some((it) =>
        it.child === child ? it.parent === table : it.child === table && it.parent === child,
      );
    const drawn = [...this.matcher.lines]
      .flat()
      .filter((it) => it.child === child && !it.isAgainstFeet && !isJoined(it.parent));
    const other = [
      ...(likeness < Likeness.named ? this.#namedIn(column) : []),
      ...drawn.filter((it) => likenessOf(column, it.parent, labelsOf(it)) >= likeness).map((it) => it.parent),
    ].find((table) => table !== parent && table.primary[0] !== column);
    return other && describeKey(child, [column], other);
  }

  /** `country_code`, where `country` has `code` beside its key. */
  #otherTarget({ child, parent, targets }: ForeignKey, column: Column): string | undefined {
    const other = targets ? undefined : targetNamedIn(column, parent);
    return other && `${describeKey(child, [column], parent)}.${other.attribute.name}`;
  }

  /** Of one to one, each table may have a column that is named after the other. */
  #otherDirection({ child, parent, drawn }: ForeignKey, column: Column): string | undefined {
    if (!drawn || isMany(drawn.childEnd) || child === parent || column.reference) return undefined;
    const labels = labelsOf(otherSideOf(drawn));
    const other = parent.columns.find(
      (it) => this.#isLoose(it, parent) && likenessOf(it, child, labels) >= Likeness.named,
    );
    return other && describeKey(parent, [other], child);
  }

  /** Between two keys to one table, it matters which has which line where the lines say different things. */
  #otherLine(key: ForeignKey): string | undefined {
    const { child, parent, drawn } = key;
    const isLabelled = (it: ForeignKey): boolean =>
      it.columns.some((column) => likenessIn(it, column) === Likeness.labelled);
    if (!drawn || isLabelled(key)) return undefined;
    const best = (it: ForeignKey): number => Math.max(...it.columns.map((column) => likenessIn(key, column)));
    const differs = ({ drawn: other }: ForeignKey): boolean =>
      other
        ? isMany(other.childEnd) !== isMany(drawn.childEnd) ||
          other.parentEnd.multiplicity !== drawn.parentEnd.multiplicity
        : drawn.childEnd.multiplicity !== undefined && !isMany(drawn.childEnd);
    const other = this.matcher.keys.find(
      (it) => it.child === child && it.parent === parent && differs(it) && !isLabelled(it) && best(it) >= best(key),
    );
    return other && describeKey(child, other.columns, parent);
  }

  #isLoose(column: Column, table: Table): boolean {
    return this.matcher.isFree(column) && !isWholeKey(column, table) && looksLikeReference(column.attribute.name);
  }
}
