/** What a database holds after the statements so far. */
import { append, namedBy, type Place } from '@mdakit/model';
import { sparingQuote, type Dialect } from '@mdakit/sql';
import { NotRead, type QualifiedName } from '../script/cursor';
import { dialects, type Product } from '../script/products';

export interface ColumnType {
  /** Without its sizes, if `sizes` has them. */
  readonly name: string;
  readonly sizes?: readonly string[];
  readonly values?: readonly string[];
  /** The name by which the script may have defined it. */
  readonly defined?: QualifiedName;
}

export interface Column {
  name: string;
  type: ColumnType;
  notNull?: boolean;
  default?: string | undefined;
  autoNumber?: { start: string; increment: string } | undefined;
  /** In PostgreSQL: the sequence behind a serial or an identity, which keeps its name through renames. */
  sequence?: string | undefined;
  notes?: string | undefined;
  /** As the model will have them. */
  tags: Record<string, string | undefined>;
}

export interface Constraint {
  kind: 'PK' | 'unique' | 'index' | 'check' | 'FK';
  /** Empty until it is added to its table. */
  name: string;
  columns: string[];
  descending?: boolean[];
  condition?: string;
  /** Without columns it is the primary key. */
  references?: { table: QualifiedName; columns: string[] };
  /** For the name that PostgreSQL gives an index on expressions. */
  nameParts?: string[];
  /** MySQL made it for a foreign key. */
  isImplicit?: boolean;
  /** It is a partition's share of an index of the partitioned table. */
  isAttached?: boolean;
  tags: Record<string, string | undefined>;
  place: Place;
}

export interface Table {
  schema?: string | undefined;
  name: string;
  columns: Column[];
  constraints: Constraint[];
  notes?: string | undefined;
  tags: Record<string, string | undefined>;
  /** Set once it has been attached as a partition. */
  partition?: { readonly parent: Table; readonly kept: Kept };
}

/** A statement that stays as it was written. */
export interface Kept {
  /** The words after `CREATE`, such as `VIEW`. Empty for one that creates nothing by a name. */
  what: string;
  schema?: string | undefined;
  name: string;
  /** The types of a routine's parameters, where the product tells routines by them. */
  signature?: string;
  sql: string;
  /** What it is dropped with. */
  on?: Table | Kept | undefined;
  /** Of an enum type. */
  values?: string[];
  /** Of a domain. */
  baseType?: string;
  /** Of a partition that was made as a table. */
  hasOwnNotNulls?: boolean;
  isDropped?: boolean;
}

export const isTable = (subject: Table | Kept): subject is Table => 'columns' in subject;

export const relationKinds = ['TABLE', 'VIEW', 'MATERIALIZED VIEW', 'SEQUENCE'];

const usualSchemas: Partial<Record<Product, string>> = { postgresql: 'public', sqlserver: 'dbo', sqlite: 'main' };

export class Catalogue {
  readonly dialect: Dialect;
  readonly quote: (name: string) => string;
  /** The schema that gives no `Owner`. In MySQL it is the first database that is used. */
  usualSchema: string | undefined;
  /** Where a name without a schema is looked for. New things go to the first. */
  searchPath: (string | undefined)[] = [undefined];
  isMariaDb = false;
  /** In the order of their creation. */
  readonly tables = new Set<Table>();
  /** By `keyOf`, every name that a constraint or index has had, with the tables that had it. */
  readonly constraintOwners = new Map<string, Table[]>();
  /** In MySQL several may differ in case alone. */
  readonly #tables = new Map<string, Table[]>();
  readonly #kept: Kept[] = [];
  readonly #keptByName = new Map<string, Kept[]>();
  readonly #dependents = new Map<Table | Kept, Kept[]>();

  constructor(readonly product: Product) {
    this.dialect = dialects[product];
    this.quote = sparingQuote(this.dialect);
    this.usualSchema = usualSchemas[product];
  }

  /** Names that the product takes for the same give the same. */
  fold(name: string): string {
    return this.dialect.bareNames?.foldsTo ? name : name.toLowerCase();
  }

  keyOf({ schema, name }: QualifiedName): string {
    return this.fold(`${schema ?? ''}\0${name}`);
  }

  ownerOf(schema: string): string | undefined {
    return this.fold(schema) === this.fold(this.usualSchema ?? '') ? undefined : schema;
  }

  /** The name that something gets which is created now. */
  placed({ schema, name }: QualifiedName): QualifiedName {
    return { schema: schema === undefined ? this.searchPath[0] : this.ownerOf(schema), name };
  }

  sqlName({ schema, name }: QualifiedName): string {
    return [...(schema === undefined ? [] : [schema]), name].map(this.quote).join('.');
  }

  #candidates({ schema, name }: QualifiedName): string[] {
    const schemas = schema === undefined ? this.searchPath : [this.ownerOf(schema)];
    return schemas.map((one) => this.keyOf({ schema: one, name }));
  }

  table(name: QualifiedName): Table | undefined {
    return namedBy(
      { text: name.name },
      this.#candidates(name).flatMap((key) => this.#tables.get(key) ?? []),
    );
  }

  /** By a name that `placed` gave. */
  tableAt(name: QualifiedName): Table | undefined {
    return namedBy({ text: name.name }, this.#tables.get(this.keyOf(name)) ?? []);
  }

  /** Whether a table cannot be created under this name. */
  isTaken(name: QualifiedName): boolean {
    const table = this.tableAt(name);
    return table !== undefined && (this.product !== 'mysql' || table.name === name.name);
  }

  #unlist(table: Table): void {
    const key = this.keyOf(table);
    this.#tables.set(key, this.#tables.get(key)?.filter((one) => one !== table) ?? []);
  }

  keptNamed(name: QualifiedName, kinds?: readonly string[]): Kept[] {
    return this.#candidates(name).flatMap((key) =>
      (this.#keptByName.get(key) ?? []).filter(
        (one) => !one.isDropped && this.keyOf(one) === key && (kinds?.includes(one.what) ?? true),
      ),
    );
  }

  relation(name: QualifiedName): Table | Kept | undefined {
    return this.table(name) ?? this.keptNamed(name, relationKinds)[0];
  }

  requireRelation(name: QualifiedName): Table | Kept {
    const found = this.relation(name);
    if (found) return found;
    throw new NotRead(`the script has not created the table "${name.name}"`);
  }

  named<T extends { name: string }>(items: readonly T[], name: string): T | undefined {
    const folded = this.fold(name);
    return items.find((item) => this.fold(item.name) === folded);
  }

  column(table: Table, name: string): Column {
    const found = this.named(table.columns, name);
    if (found) return found;
    throw new NotRead(`the table "${table.name}" has no column "${name}"`);
  }

  /** The tables that have a constraint or index of this name. */
  holdersOf(name: QualifiedName): Table[] {
    return this.#candidates(name)
      .flatMap((key) => this.constraintOwners.get(key) ?? [])
      .filter((table) => this.tables.has(table) && this.named(table.constraints, name.name));
  }

  noteConstraint(table: Table, name: string): void {
    append(this.constraintOwners, this.keyOf({ schema: table.schema, name }), table);
  }

  addTable(table: Table): void {
    this.tables.add(table);
    append(this.#tables, this.keyOf(table), table);
  }

  keep(kept: Kept): Kept {
    this.#kept.push(kept);
    append(this.#keptByName, this.keyOf(kept), kept);
    if (kept.on) append(this.#dependents, kept.on, kept);
    return kept;
  }

  get kept(): Kept[] {
    return this.#kept.filter(({ isDropped }) => !isDropped);
  }

  dependentsOf(subject: Table | Kept): Kept[] {
    return (this.#dependents.get(subject) ?? []).filter(({ isDropped }) => !isDropped);
  }

  rename(subject: Table | Kept, { schema, name }: QualifiedName): void {
    if (isTable(subject)) this.#unlist(subject);
    Object.assign(subject, { schema, name });
    if (!isTable(subject)) {
      if (!this.#keptByName.get(this.keyOf(subject))?.includes(subject))
        append(this.#keptByName, this.keyOf(subject), subject);
      return;
    }
    this.addTable(subject);
    for (const constraint of subject.constraints) this.noteConstraint(subject, constraint.name);
  }

  drop(subject: Table | Kept): void {
    for (const dependent of this.dependentsOf(subject)) this.drop(dependent);
    if (!isTable(subject)) return void (subject.isDropped = true);
    this.tables.delete(subject);
    this.#unlist(subject);
    if (subject.partition) subject.partition.kept.isDropped = true;
  }
}
