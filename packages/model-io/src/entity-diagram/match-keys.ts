/** A marked column and the line drawn for it are one foreign key. Diagrams seldom say which belong together. */
import type { LineParser } from '../class-diagram/line-parser';
import { placeOfLine, type Line } from '../class-diagram/statements';
import { ambiguousReading } from '../messages';
import { compositeFor } from './composite-keys';
import {
  endsInNameOf,
  isSameName,
  Likeness,
  likenessOf,
  looksLikeReference,
  namesParent,
  tablesNamedIn,
  targetNamedIn,
} from './key-names';
import { isMany, labelsOf, type Reading } from './readings';
import { columnNamed, isWholeKey, type Column, type Reference, type Table } from './tables';

export interface ForeignKey {
  readonly child: Table;
  readonly parent: Table;
  readonly columns: Column[];
  /** Default: the parent's primary key. */
  readonly targets?: Column[];
  readonly reference?: Reference;
  drawn?: Reading;
}

export class KeyMatcher {
  readonly keys: ForeignKey[] = [];
  /** The lines that no column has been found for. */
  readonly lines: Set<readonly [Reading, Reading]>;
  readonly #taken = new Set<Column>();

  constructor(
    readonly tables: readonly Table[],
    lines: readonly (readonly [Reading, Reading])[],
    readonly parser: LineParser,
  ) {
    this.lines = new Set(lines);
  }

  /** From the surest evidence to the least sure. */
  match(): void {
    for (const table of this.tables) this.#takeStatedTargets(table);
    for (const likeness of [Likeness.labelled, Likeness.named, Likeness.none]) this.#giveLinesToKeys(likeness);
    for (const likeness of [Likeness.labelled, Likeness.named]) this.#giveColumnsToLines(likeness, false);
    this.#giveColumnsToLines(Likeness.named, true);
    const namedIn = tablesNamedIn(this.tables);
    for (const table of this.tables) this.#takeNamedTargets(table, namedIn);
    this.#giveColumnsToLines(Likeness.partial, false);
    this.#giveColumnsToLines(Likeness.partial, true);
    this.#giveNamesakesToLines();
    for (const table of this.tables) this.#shareLines(table);
    for (const table of this.tables) this.#pairWhatIsLeft(table);
    for (const table of this.tables) this.#shareLines(table);
    for (const table of this.tables) this.#takeHintedTargets(table);
    this.#giveLinesToKeys(Likeness.none);
  }

  /** The columns that are marked as foreign keys and still lead nowhere. */
  unmatchedIn({ columns }: Table): Column[] {
    return columns.filter((column) => column.reference && !this.#taken.has(column));
  }

  /** It is in no foreign key so far. */
  isFree(column: Column): boolean {
    return !this.#taken.has(column);
  }

  /** `country_code` refers to `code` where that is unique. */
  #add(key: ForeignKey): void {
    const [column, second] = key.columns;
    const named = column && !second && !key.targets ? targetNamedIn(column, key.parent) : undefined;
    this.keys.push(named?.attribute.unique ? { ...key, targets: [named] } : key);
    for (const column of key.columns) this.#taken.add(column);
  }

  #takeStatedTargets(child: Table): void {
    for (const { columns, reference, line } of child.stated) {
      if (reference.table) this.#takeTarget(child, columns, reference, line);
      else for (const column of columns) column.reference ??= reference;
    }
    for (const column of this.unmatchedIn(child)) {
      if (column.reference?.table && column.line) this.#takeTarget(child, [column], column.reference, column.line);
    }
  }

  #takeTarget(child: Table, columns: Column[], reference: Reference, line: Line): void {
    const { table: name = '', columns: listed } = reference;
    const parent = this.#tableMeant(child, reference, line);
    const targets = parent && listed?.flatMap((one) => columnNamed(parent, one) ?? []);
    if (!parent || targets?.length !== listed?.length) {
      for (const column of columns) this.#taken.add(column);
      const lacking = parent ? `"${name}" has no such column` : `the diagram has no entity "${name}"`;
      return this.parser.onUnused(line)(`-> ${[name, ...(listed ?? [])].join('.')}`, lacking);
    }
    // Columns that point at the parts of one composite key are one foreign key.
    const isPart = (it: Column): boolean => parent.primary.length > 1 && parent.primary.includes(it);
    const begun = this.keys.find(
      (key) =>
        key.child === child &&
        key.parent === parent &&
        key.targets?.every((it) => isPart(it) && !targets?.includes(it)),
    );
    if (!begun || !targets?.every(isPart)) return this.#add({ child, parent, columns, targets, reference });
    begun.columns.push(...columns);
    begun.targets?.push(...targets);
    for (const column of columns) this.#taken.add(column);
  }

  /** Of several tables of one name, that in the stated schema is meant, or else that in the child's. */
  #tableMeant(child: Table, { table: name = '', schema }: Reference, line: Line): Table | undefined {
    const schemaOf = (table: Table): string | undefined => (table.schema ?? table.packageName)?.toLowerCase();
    const exact = this.tables.filter(({ names }) => names.includes(name));
    const named =
      exact.length > 0 ? exact : this.tables.filter(({ names }) => names.some((it) => isSameName(it, name)));
    const near = named.filter((table) => schemaOf(table) === (schema?.toLowerCase() ?? schemaOf(child)));
    const [taken, other] = near.length > 0 ? near : named;
    if (taken && other) {
      const described = (table: Table): string => `"${[schemaOf(table) ?? [], table.element.name].flat().join('.')}"`;
      const facts = { taken: `a reference to ${described(taken)}`, other: described(other) };
      const remedy = 'Write the full name: FK -> schema.table.column.';
      this.parser.report(ambiguousReading({ ...facts, remedy }, placeOfLine(line)));
    }
    return taken;
  }

  #giveLinesToKeys(least: number): void {
    for (const line of this.lines) {
      for (const reading of line) {
        const fits = ({ child, parent, columns, drawn }: ForeignKey): boolean =>
          !drawn &&
          child === reading.child &&
          parent === reading.parent &&
          columns.some((column) => likenessOf(column, parent, labelsOf(reading)) >= least);
        const key = this.lines.has(line) ? this.keys.find(fits) : undefined;
        if (!key) continue;
        key.drawn = reading;
        this.lines.delete(line);
      }
    }
  }

  #giveColumnsToLines(least: number, againstFeet: boolean): void {
    for (const line of this.lines) {
      const found = line.flatMap((reading) => {
        const columns = reading.isAgainstFeet === againstFeet ? this.#columnsFor(reading, least) : undefined;
        return columns ? { reading, columns } : [];
      });
      const { reading, columns } = found.find((it) => it.columns.some(({ reference }) => reference)) ?? found[0] ?? {};
      if (reading && columns) this.#join(line, reading, columns);
    }
  }

  #columnsFor(reading: Reading, least: number): Column[] | undefined {
    const { child, parent, childEnd, parentEnd } = reading;
    if (parent.primary.length > 1) return this.#compositeFor(reading, least);
    const mayRefer = (column: Column): boolean => {
      if (this.#taken.has(column) || (child === parent && parent.primary[0] === column)) return false;
      if (column.reference) return true;
      if (reading.isAgainstFeet && (isMany(childEnd) || least === Likeness.partial)) return false;
      // A table's own key refers to another only where the two are one to one, and it is not named after its own.
      if (isWholeKey(column, child))
        return (
          !isMany(childEnd) &&
          likenessOf(column, parent) === Likeness.named &&
          !endsInNameOf(column.attribute.name, child)
        );
      if (looksLikeReference(column.attribute.name) || column.attribute.name === parentEnd.role) return true;
      return least > Likeness.partial && !reading.isAgainstFeet && this.#hasTypeOfKey(column, parent);
    };
    const fitting = child.columns.filter((it) => mayRefer(it) && likenessOf(it, parent, labelsOf(reading)) >= least);
    const best = fitting.find(({ reference }) => reference) ?? fitting[0];
    return best && [best];
  }

  /** Keys may share columns, such as a tenant's, but two lines do not have the same ones. */
  #compositeFor(reading: Reading, least: number): Column[] | undefined {
    const found = compositeFor(reading, (column) => this.isFree(column));
    if (!found || (least === Likeness.labelled && found.every(({ rank }) => rank < least))) return undefined;
    const columns = found.map(({ column }) => column);
    const isSame = (key: ForeignKey): boolean =>
      key.parent === reading.parent && columns.every((column) => key.columns.includes(column));
    return this.keys.some(isSame) ? undefined : columns;
  }

  #hasTypeOfKey({ attribute: { type } }: Column, { primary: [key] }: Table): boolean {
    return type === undefined || type.toLowerCase() === key?.attribute.type?.toLowerCase();
  }

  #join(line: readonly [Reading, Reading], drawn: Reading, columns: Column[]): void {
    const { child, parent, childEnd } = drawn;
    // `plot::keeper --> gardener::email`
    const target = columns[0]?.attribute.name === drawn.parentEnd.role ? columnNamed(parent, childEnd.role) : undefined;
    this.#add({ child, parent, columns, targets: target && [target], reference: columns[0]?.reference, drawn });
    this.lines.delete(line);
  }

  /** A marked column needs no line where its name says what it refers to. */
  #takeNamedTargets(child: Table, namedIn: (column: Column) => Table[]): void {
    for (const column of this.unmatchedIn(child)) {
      const fitting = namedIn(column).filter(({ primary }) => primary.length <= 1 && primary[0] !== column);
      const [parent, rival] = fitting.length > 1 ? fitting.filter(({ primary }) => !primary[0]?.reference) : fitting;
      if (parent && !rival) this.#add({ child, parent, columns: [column], reference: column.reference });
    }
  }

  /** Last of all, `delivery_address_id` is taken to refer to `address`, and `parent_id` to its own table. */
  #takeHintedTargets(child: Table): void {
    for (const column of this.unmatchedIn(child)) {
      const { name } = column.attribute;
      const [parent, rival] = namesParent(name) ? [child] : this.tables.filter((it) => endsInNameOf(name, it));
      const fits = parent && !rival && parent.primary.length === 1 && parent.primary[0] !== column;
      if (fits) this.#add({ child, parent, columns: [column], reference: column.reference });
    }
  }

  /** `email` refers to the unique column of that name, where it is marked or is its own table's key. */
  #giveNamesakesToLines(): void {
    for (const line of this.lines) {
      const [drawn] = line;
      const { child, parent } = drawn;
      for (const column of child === parent ? [] : [...this.unmatchedIn(child), ...child.primary]) {
        const target = columnNamed(parent, column.attribute.name);
        if (!target?.attribute.unique || this.#taken.has(column) || !this.lines.delete(line)) continue;
        this.#add({ child, parent, columns: [column], targets: [target], reference: column.reference, drawn });
      }
    }
  }

  /** As many columns as lines, all to one table, belong together whatever their names. */
  #pairWhatIsLeft(child: Table): void {
    const marksNone = child.columns.every(({ reference }) => !reference);
    const isLoose = (it: Column): boolean =>
      looksLikeReference(it.attribute.name) && !this.#taken.has(it) && !child.primary.includes(it);
    const columns = marksNone ? child.columns.filter(isLoose) : this.unmatchedIn(child);
    const left = [...this.lines].flatMap((line) => {
      const reading = line.find((it) => it.child === child && !it.isAgainstFeet && (it === line[0] || !marksNone));
      const isRedrawn =
        line.every(({ childEnd }) => !isMany(childEnd)) &&
        this.keys.some((key) => key.parent === child && key.child === reading?.parent);
      return reading && !isRedrawn && reading.parent.primary.length <= 1 ? { line, reading } : [];
    });
    const sure = left.filter(({ reading }) => isMany(reading.childEnd));
    const lines = sure.length === columns.length ? sure : left;
    if (lines.length !== columns.length || new Set(lines.map(({ reading }) => reading.parent)).size > 1) return;
    lines.forEach(({ line, reading }, at) => this.#join(line, reading, columns.slice(at, at + 1)));
  }

  /** One line often stands for `from_account_id` and `to_account_id`, or for `created_by` and `updated_by`. */
  #shareLines(child: Table): void {
    const isActor = ({ attribute }: Column): boolean => /[_-](by|BY)$|[a-z]By$/.test(attribute.name);
    for (const column of this.unmatchedIn(child)) {
      const alike = this.keys.filter(({ child: holder, parent, columns: [other, more] }) => {
        if (!other || more) return false;
        return isActor(column) ? isActor(other) : holder === child && likenessOf(column, parent) > Likeness.none;
      });
      const [parent, rival] = new Set(alike.map((key) => key.parent));
      if (parent && !rival) this.#add({ child, parent, columns: [column], reference: column.reference });
    }
  }
}
