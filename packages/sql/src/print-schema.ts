import { linesOf } from '@mdakit/codegen';
import { columnNamesInSql, namedBy, withNamesReplaced } from '@mdakit/model';
import { isLarge, ruleFor } from './column-types';
import type { SchemaRules } from './schema-rules';
import { ownerIn, withOwnerOf } from './owners';
import type { Check, Column, Definition, ForeignKey, Index, Key, Literal, Presence, Schema, Table } from './schema';
import { sparingQuote } from './sql-names';
import { printTerm } from './terms/print-term';
import type { Term } from './terms/term';
import { terminated } from './written-sql';

/** Oracle takes no longer list after IN. */
const longestList = 1000;

const whenChecked = ({ isDeferred }: Key): string[] => (isDeferred ? ['DEFERRABLE INITIALLY DEFERRED'] : []);

/** Writes the parts of one schema as SQL. Its tables have their owners in their names. */
export class SchemaPrinter {
  readonly #tables: ReadonlyMap<string, Table>;
  readonly #quote: (name: string) => string;
  readonly #columnNames = new Map<Table, ReadonlyMap<string, string>>();

  constructor(
    schema: Schema,
    private readonly dialect: SchemaRules,
  ) {
    this.#quote = schema.quotesSparingly ? sparingQuote(dialect) : dialect.quote;
    this.#tables = new Map(schema.tables.map((table) => [table.id, table]));
  }

  /** Foreign keys come last, so that tables which refer to each other load in one go. */
  script(tables: readonly Table[], definitions: readonly Definition[] = []): string {
    const { preamble = [], hasInlineForeignKeys } = this.dialect;
    const keys = hasInlineForeignKeys
      ? []
      : tables.flatMap((table) => table.foreignKeys.map((key) => this.addForeignKey(table, key)));
    const defined = (early: boolean): string[] =>
      definitions.filter(({ isEarly = false }) => isEarly === early).map((it) => this.define(it));
    const created = tables.map((table) => this.definition(table));
    const parts = [preamble, this.createOwners(tables), this.createExtensions(tables), defined(true), created, keys];
    return `${[...parts, defined(false)].flat().join('\n\n')}\n`;
  }

  define({ sql }: Definition): string {
    return this.dialect.definition?.(sql) ?? terminated(sql);
  }

  createOwners(tables: readonly Table[]): string[] {
    const { usual, create } = this.dialect.owners ?? {};
    const owners = new Set(tables.flatMap(({ name }) => ownerIn(name) ?? []));
    return [...owners].flatMap((owner) => (owner === usual ? [] : (create?.(owner) ?? [])));
  }

  /** What the types of these tables need in an empty database. */
  createExtensions(tables: readonly Table[]): string[] {
    const types = new Set<string>();
    for (const { columns } of tables) for (const { type } of columns) types.add(type.replace('[]', ''));
    const extensions = new Set([...types].flatMap((type) => ruleFor(type, this.dialect).extension ?? []));
    return [...extensions].sort().map((name) => `CREATE EXTENSION IF NOT EXISTS ${name};`);
  }

  /** A table with its indexes, notes and rows. */
  definition(table: Table): string {
    return [
      this.createTable(table),
      ...table.indexes.flatMap((index) => (this.#isInline(table, index) ? [] : this.createIndex(table, index))),
      ...this.comments(table),
      ...table.rows.map((row) => this.insert(table, row)),
    ].join('\n');
  }

  createTable(table: Table, name = table.name): string {
    const { hasInlineForeignKeys, tableOptions } = this.dialect;
    const parts = [
      ...table.columns.map((column) => `${this.#remark(column.comment, '  ')}  ${this.column(column)}`),
      ...[
        ...(table.primaryKey ? [this.primaryKey(table, table.primaryKey)] : []),
        ...table.uniques.map((unique) => this.unique(table, unique)),
        ...table.checks.map((check) => this.check(table, check)),
        // An auto-numbered column of MySQL needs its key from the start.
        ...table.indexes
          .filter((index) => this.#isInline(table, index))
          .map((index) => this.#inlineIndex(table, index)),
        ...(hasInlineForeignKeys ? table.foreignKeys.map((key) => this.foreignKey(table, key)) : []),
      ].map((constraint) => `  ${constraint}`),
    ];
    const options = tableOptions?.(
      table.columns.find(({ autoNumber }) => autoNumber)?.autoNumber?.start,
      table.options,
    );
    const ending = [')', options, this.#commentClause(table.comment)].filter(Boolean).join(' ');
    return `${this.#remark(table.comment, '')}CREATE TABLE ${this.#quote(name)} (\n${parts.join(',\n')}\n${ending};`;
  }

  column({ name, type, autoNumber, default: initial, onUpdate, notNull, comment }: Column): string {
    const { dialect } = this;
    let text = type === '' ? this.#quote(name) : `${this.#quote(name)} ${type}`;
    const numbering = autoNumber && dialect.autoNumber(autoNumber.start, autoNumber.increment);
    if (numbering) text += ` ${numbering}`;
    // MySQL takes the default of a large type only as an expression.
    const isWrapped = dialect.limits.rowBytes && isLarge(type, dialect) && !initial?.startsWith('(');
    if (initial !== undefined) text += ` DEFAULT ${isWrapped ? `(${initial})` : initial}`;
    if (onUpdate !== undefined) text += ` ON UPDATE ${onUpdate}`;
    if (notNull) text += ' NOT NULL';
    const clause = this.#commentClause(comment);
    return clause === '' ? text : `${text} ${clause}`;
  }

  primaryKey(table: Table, key: Key): string {
    return this.dialect.hasNamelessPrimaryKeys
      ? `PRIMARY KEY (${this.#columns(table, key.columns)})`
      : [this.key(table, key, 'PRIMARY KEY'), ...whenChecked(key)].join(' ');
  }

  unique(table: Table, key: Key): string {
    return [this.key(table, key, 'UNIQUE'), ...whenChecked(key)].join(' ');
  }

  key(table: Table, key: Key, kind: string): string {
    return `CONSTRAINT ${this.#quote(key.name)} ${kind} (${this.#columns(table, key.columns)})`;
  }

  check(table: Table, check: Check): string {
    return `CONSTRAINT ${this.#quote(check.name)} CHECK (${this.condition(table, check)})`;
  }

  condition(table: Table, check: Check): string {
    if ('condition' in check)
      return check.stated ? this.#term(table, check.stated.term) : this.#withNeededQuotes(table, check.condition);
    return 'rule' in check ? this.#presence(table, check) : this.#oneOf(table, check.column, check.values);
  }

  foreignKey(table: Table, key: ForeignKey): string {
    const referenced = this.#tables.get(key.table) ?? table;
    return [
      this.key(table, key, 'FOREIGN KEY'),
      `REFERENCES ${this.#quote(referenced.name)} (${this.#columns(referenced, key.references)})`,
      ...(key.onDelete ? [`ON DELETE ${key.onDelete}`] : []),
      ...(key.onUpdate ? [`ON UPDATE ${key.onUpdate}`] : []),
      ...whenChecked(key),
    ].join(' ');
  }

  addForeignKey(table: Table, key: ForeignKey): string {
    return `ALTER TABLE ${this.#quote(table.name)}\n  ADD ${this.foreignKey(table, key)};`;
  }

  createIndex(table: Table, index: Index): string {
    const { columns, isUnique, skipsNulls } = index;
    const name = this.dialect.owners?.qualifiesIndexes ? withOwnerOf(table.name, index.name) : index.name;
    const head = `CREATE ${isUnique ? 'UNIQUE ' : ''}INDEX ${this.#quote(name)} ON ${this.#quote(table.name)}`;
    if (!skipsNulls) return `${head} (${this.#sorted(table, index)});`;
    const isComplete = columns.map((id) => `${this.#columns(table, [id])} IS NOT NULL`).join(' AND ');
    if (!this.dialect.limits.comparesPartlyNullKeys)
      return `${head} (${this.#sorted(table, index)}) WHERE ${isComplete};`;
    // A row that lacks one value then lacks all, and such a row is not indexed.
    const parts = columns.map((id) => `  CASE WHEN ${isComplete} THEN ${this.#columns(table, [id])} END`);
    return `${head} (\n${parts.join(',\n')}\n);`;
  }

  comments(table: Table): string[] {
    if (this.dialect.comments !== 'statement') return [];
    return [
      ...(table.comment === undefined ? [] : [this.commentOn(table)]),
      ...table.columns.filter(({ comment }) => comment !== undefined).map((column) => this.commentOn(table, column)),
    ];
  }

  commentOn(table: Table, column?: Column): string {
    const { text, comment = text } = this.dialect;
    const subject = column
      ? `COLUMN ${this.#quote(table.name)}.${this.#quote(column.name)}`
      : `TABLE ${this.#quote(table.name)}`;
    return `COMMENT ON ${subject} IS ${comment((column ?? table).comment ?? '')};`;
  }

  insert(table: Table, row: Literal): string {
    const { text } = this.dialect;
    return `INSERT INTO ${this.#quote(table.name)} (${this.#quote(table.columns[0]?.name ?? '')}) VALUES (${text(row.name)});`;
  }

  /** Written SQL may name a column in a way that the product would take for a keyword, or fold to another name. */
  #withNeededQuotes({ columns }: Table, condition: string): string {
    const { bareNames, quote } = this.dialect;
    return withNamesReplaced(condition, columnNamesInSql(condition), (word) => {
      const name = word.quote === '' ? namedBy(word, columns)?.name : undefined;
      if (name === undefined || !bareNames) return undefined;
      const folded = { lower: name.toLowerCase(), upper: name.toUpperCase(), kept: name }[bareNames.foldsTo ?? 'kept'];
      return folded === name && !bareNames.reserved.has(name.toLowerCase()) ? undefined : quote(name);
    });
  }

  #term({ columns }: Table, term: Term): string {
    return printTerm(term, this.dialect, {
      column: ([, id]) => {
        const column = columns.find((one) => one.id === id);
        return column && { sql: this.#quote(column.name), type: column.type };
      },
    });
  }

  #oneOf(table: Table, column: string, literals: readonly Literal[]): string {
    const lists: string[] = [];
    for (let at = 0; at < literals.length; at += longestList) {
      const values = literals.slice(at, at + longestList).map(({ name }) => this.dialect.text(name));
      const list = values.join().length > 200 ? `\n    ${values.join(',\n    ')}\n  ` : values.join(', ');
      lists.push(`${this.#columns(table, [column])} IN (${list})`);
    }
    return lists.join(' OR ');
  }

  #presence(table: Table, presence: Presence): string {
    const each = (ids: readonly string[], test: string, operator: string): string =>
      ids.map((id) => `${this.#columns(table, [id])} ${test}`).join(` ${operator} `);
    if (presence.rule === 'all or none')
      return `(${each(presence.columns, 'IS NULL', 'AND')}) OR (${each(presence.required, 'IS NOT NULL', 'AND')})`;
    const counts = presence.alternatives.map((ids) => `CASE WHEN ${each(ids, 'IS NOT NULL', 'OR')} THEN 1 ELSE 0 END`);
    return `\n    ${counts.join(' +\n    ')} ${presence.rule === 'exactly one' ? '=' : '<='} 1\n  `;
  }

  #isInline({ columns }: Table, index: Index): boolean {
    const isNumbered = ({ id, autoNumber }: Column): boolean => autoNumber !== undefined && id === index.columns[0];
    return this.dialect.limits.autoNumbers === 'key' && columns.some(isNumbered);
  }

  #inlineIndex(table: Table, index: Index): string {
    return `${index.isUnique ? 'UNIQUE ' : ''}INDEX ${this.#quote(index.name)} (${this.#sorted(table, index)})`;
  }

  #sorted(table: Table, { columns, descending }: Index): string {
    return columns.map((id) => this.#columns(table, [id]) + (descending?.includes(id) ? ' DESC' : '')).join(', ');
  }

  #commentClause(notes: string | undefined): string {
    const { comments, text, comment = text } = this.dialect;
    return comments === 'clause' && notes !== undefined ? `COMMENT ${comment(notes)}` : '';
  }

  #remark(notes: string | undefined, indent: string): string {
    if (this.dialect.comments !== 'line' || notes === undefined) return '';
    return linesOf(this.dialect.comment?.(notes) ?? notes)
      .map((line) => `${`${indent}-- ${line}`.trimEnd()}\n`)
      .join('');
  }

  #columns(table: Table, ids: readonly string[]): string {
    const names = this.#columnNames.get(table) ?? new Map(table.columns.map(({ id, name }) => [id, name]));
    this.#columnNames.set(table, names);
    return ids.map((id) => this.#quote(names.get(id) ?? id)).join(', ');
  }
}
