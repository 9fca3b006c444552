import { linesOf, unmarked, type Marker } from '@mdakit/codegen';
import { columnNamesInSql, namedBy, withNamesReplaced } from '@mdakit/model';
import { isLarge, ruleFor } from './column-types';
import type { SchemaRules } from './schema-rules';
import { ownerIn, withOwnerOf } from './owners';
import type { Check, Column, Definition, ForeignKey, Index, Key, Literal, Presence, Schema, Table } from './schema';
import { sparingQuote } from './sql-names';
import { printTerm } from './terms/print-term';
import type { Term } from './terms/term';
import { bareName, terminated } from './written-sql';

/** Oracle takes no longer list after IN. */
const longestList = 1000;

const joined = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

const endingOf = ({ isDeferred, written }: Key): string =>
  joined(written?.options, isDeferred ? 'DEFERRABLE INITIALLY DEFERRED' : written?.isDeferrable && 'DEFERRABLE');

/** In a new table PostgreSQL would take such a check for valid. */
const isAddedLater = (check: Check): boolean =>
  'condition' in check && /\bNOT VALID\b/.test(check.written?.options ?? '');

/** Writes the parts of one schema as SQL. Its tables have their owners in their names. */
export class SchemaPrinter {
  /** @internal For a script whose lines are traced. */
  mark: Marker = unmarked;
  readonly #tables: ReadonlyMap<string, Table>;
  readonly #quote: (name: string) => string;
  readonly #statedExtensions: ReadonlySet<string>;
  readonly #columnNames = new Map<Table, ReadonlyMap<string, string>>();

  constructor(
    schema: Schema,
    private readonly dialect: SchemaRules,
  ) {
    this.#quote = schema.quotesSparingly ? sparingQuote(dialect) : dialect.quote;
    this.#tables = new Map(schema.tables.map((table) => [table.id, table]));
    const extensions = schema.definitions?.filter(({ kept }) => kept?.what === 'EXTENSION');
    this.#statedExtensions = new Set(extensions?.map(({ name }) => bareName(name)));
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
    const settings = this.dialect.own?.settings?.(tables, definitions) ?? [];
    const parts = [
      preamble,
      settings,
      this.createOwners(tables),
      this.createExtensions(tables),
      defined(true),
      created,
      keys,
    ];
    return `${[...parts, defined(false)].flat().join('\n\n')}\n`;
  }

  define({ id, sql }: Definition): string {
    return this.mark(id, this.dialect.definition?.(sql) ?? terminated(sql));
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
    return [...extensions]
      .filter((name) => !this.#statedExtensions.has(name))
      .sort()
      .map((name) => `CREATE EXTENSION IF NOT EXISTS ${name};`);
  }

  /** A table with its indexes, notes and rows. */
  definition(table: Table): string {
    const { mark } = this;
    const statements = [
      this.createTable(table),
      ...table.checks
        .filter(isAddedLater)
        .map((check) => mark(check.id, `ALTER TABLE ${this.#quote(table.name)} ADD ${this.check(table, check)};`)),
      ...table.indexes.flatMap((index) =>
        this.#isInline(table, index) ? [] : mark(index.id, this.createIndex(table, index)),
      ),
      ...this.comments(table),
      ...table.rows.map((row) => mark(row.id, this.insert(table, row))),
    ];
    return mark(table.id, statements.join('\n'));
  }

  createTable(table: Table, name = table.name): string {
    const { hasInlineForeignKeys, tableOptions } = this.dialect;
    const { mark } = this;
    const parts = [
      ...table.columns.map((column) =>
        mark(column.id, `${this.#remark(column.comment, '  ')}  ${this.column(column)}`),
      ),
      ...[
        ...(table.primaryKey ? [mark(table.primaryKey.id, this.primaryKey(table, table.primaryKey))] : []),
        ...table.uniques.map((unique) => mark(unique.id, this.unique(table, unique))),
        ...table.checks.flatMap((check) => (isAddedLater(check) ? [] : mark(check.id, this.check(table, check)))),
        // An auto-numbered column of MySQL needs its key from the start.
        ...table.indexes
          .filter((index) => this.#isInline(table, index))
          .map((index) => mark(index.id, this.#inlineIndex(table, index))),
        ...(hasInlineForeignKeys ? table.foreignKeys.map((key) => mark(key.id, this.foreignKey(table, key))) : []),
      ].map((constraint) => `  ${constraint}`),
    ];
    const start = table.columns.find(({ autoNumber }) => autoNumber)?.autoNumber?.start;
    const usual = tableOptions?.(start, table.options);
    // One that states no character set has its database's.
    const options =
      table.isExact && !table.options?.includes('CHARSET') ? usual?.replace(/ ?DEFAULT CHARSET=\w+/, '').trim() : usual;
    const head = joined('CREATE', table.written?.modifier, 'TABLE', this.#quote(name));
    const ending = joined(')', options, this.#commentClause(table.comment), table.written?.options);
    return `${this.#remark(table.comment, '')}${head} (\n${parts.join(',\n')}\n${ending};`;
  }

  column(column: Column): string {
    const { name, type, default: initial, onUpdate, notNull, comment, written = {} } = column;
    const { generated, isStored = false, options } = written;
    const { dialect } = this;
    const computed =
      generated &&
      (dialect.own?.generated?.(generated, isStored) ??
        `GENERATED ALWAYS AS (${generated}) ${isStored ? 'STORED' : 'VIRTUAL'}`);
    // MySQL takes the default of a large type only as an expression.
    const isWrapped = dialect.limits.rowBytes && isLarge(type, dialect) && !initial?.startsWith('(');
    return joined(
      this.#quote(name),
      type,
      computed,
      options,
      this.numbering(column),
      initial !== undefined && `${this.named(written.defaultName)}DEFAULT ${isWrapped ? `(${initial})` : initial}`,
      onUpdate !== undefined && `ON UPDATE ${onUpdate}`,
      notNull && `${this.named(written.notNullName)}NOT NULL`,
      this.#commentClause(comment),
    );
  }

  /** @internal What follows the type of an auto-numbered column. */
  numbering({ autoNumber, written: { numbering = 'BY DEFAULT', sequenceOptions } = {} }: Column): string {
    const usual = autoNumber
      ? this.dialect.autoNumber(autoNumber.start, autoNumber.increment).replace('BY DEFAULT', numbering)
      : '';
    if (!sequenceOptions || !usual.includes('AS IDENTITY')) return usual;
    const [head, options = ''] = usual.replace(/\)$/, '').split(' (');
    return `${head} (${joined(/MINVALUE/.test(sequenceOptions) ? options.replace(/ MINVALUE.*/, '') : options, sequenceOptions)})`;
  }

  /** @internal The start of a constraint that may have no name. */
  named(name: string | undefined): string {
    return name === undefined ? '' : `CONSTRAINT ${this.#quote(name)} `;
  }

  primaryKey(table: Table, key: Key): string {
    if (this.dialect.hasNamelessPrimaryKeys)
      return joined('PRIMARY KEY', this.#parts(table, key), key.written?.options);
    const isCounted = table.columns.some(({ written }) => written?.numbering === 'AUTOINCREMENT');
    const head = this.key(table, key, joined('PRIMARY KEY', key.written?.modifier));
    return joined(isCounted ? head.replace(/\)$/, ' AUTOINCREMENT)') : head, endingOf(key));
  }

  unique(table: Table, key: Key): string {
    return joined(this.key(table, key, joined('UNIQUE', key.written?.modifier)), endingOf(key));
  }

  key(table: Table, key: Key, kind: string): string {
    return `${this.named(key.name)}${kind} ${this.#parts(table, key)}`;
  }

  check(table: Table, check: Check): string {
    return joined(
      `${this.named(check.name)}CHECK (${this.condition(table, check)})`,
      'condition' in check && check.written?.options,
    );
  }

  condition(table: Table, check: Check): string {
    if ('condition' in check)
      return check.stated ? this.#term(table, check.stated.term) : this.#withNeededQuotes(table, check.condition);
    return 'rule' in check ? this.#presence(table, check) : this.#oneOf(table, check.column, check.values);
  }

  foreignKey(table: Table, key: ForeignKey): string {
    const referenced = this.#tables.get(key.table) ?? table;
    const { onDelete = key.written?.onDelete, onUpdate = key.written?.onUpdate } = key;
    return joined(
      this.key(table, key, 'FOREIGN KEY'),
      `REFERENCES ${this.#quote(referenced.name)} (${this.#columns(referenced, key.references)})`,
      key.written?.modifier,
      onDelete && `ON DELETE ${onDelete}`,
      onUpdate && `ON UPDATE ${onUpdate}`,
      endingOf(key),
    );
  }

  addForeignKey(table: Table, key: ForeignKey): string {
    const statement = `ALTER TABLE ${this.#quote(table.name)}\n  ADD ${this.foreignKey(table, key)};`;
    return this.mark(table.id, this.mark(key.id, statement));
  }

  createIndex(table: Table, index: Index): string {
    const { columns, isUnique, skipsNulls, written } = index;
    const name = this.dialect.owners?.qualifiesIndexes ? withOwnerOf(table.name, index.name) : index.name;
    const head = joined(
      'CREATE',
      isUnique && 'UNIQUE',
      written?.modifier,
      'INDEX',
      this.#quote(name),
      'ON',
      this.#quote(table.name),
    );
    if (!skipsNulls)
      return `${joined(head, this.#parts(table, index), written?.options, written?.where && `WHERE ${written.where}`)};`;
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
      ...table.columns
        .filter(({ comment }) => comment !== undefined)
        .map((column) => this.mark(column.id, this.commentOn(table, column))),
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

  #isInline({ columns, isExact }: Table, index: Index): boolean {
    const isNumbered = ({ id, autoNumber }: Column): boolean => autoNumber !== undefined && id === index.columns[0];
    return this.dialect.limits.autoNumbers === 'key' && (isExact ?? columns.some(isNumbered));
  }

  #inlineIndex(table: Table, index: Index): string {
    return joined(
      index.isUnique && 'UNIQUE',
      index.written?.modifier,
      'INDEX',
      this.#quote(index.name),
      this.#parts(table, index),
      index.written?.options,
    );
  }

  #parts(table: Table, index: Index): string {
    return index.written?.definition ?? `(${this.#sorted(table, index)})`;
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
