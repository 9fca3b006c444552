/** What is compared of a table, its columns and its constraints. */
import {
  columnNamesOf,
  constraintsOf,
  foreignKeysOf,
  tagValue,
  type Annotated,
  type Attribute,
  type Element,
  type ModelIndex,
  type Operation,
} from '@mdakit/model';
import { qualified, singleQuoted } from '@mdakit/sql';
import { nameIn, stated, wordsOf, type Aspect, type Part, type Side } from './part';
import { typeKey, withoutLargeSize } from './types';

export interface Reading extends Side {
  readonly index: ModelIndex;
  readonly keyOf: (expression: string) => string;
  /** The sequences that belong to a column, as that of a `serial` does, by their names in lower case. */
  readonly ownedSequences: ReadonlySet<string>;
}

const none = stated('none');
const listOf = (names: readonly string[]): string => `(${names.join(', ')})`;
const madeUp = /(_chk_|_ibfk_|^CONSTRAINT_|^)\d+$/;

export class TableParts {
  readonly #name: string;
  readonly #isMySql: boolean;

  constructor(
    private readonly table: Element,
    private readonly reading: Reading,
  ) {
    this.#name = nameIn(reading, tagValue(table, 'Owner'), table.name);
    this.#isMySql = reading.dialect.name === 'mysql';
  }

  all(): Part[] {
    const { table } = this;
    const engine = this.#isMySql && { engine: stated(tagValue(table, 'ENGINE') ?? 'InnoDB') };
    const parts = [
      ...(table.attributes ?? []).map((column) => this.#column(column)),
      ...constraintsOf(table, 'PK').map((key) => this.#key('primary key', key)),
      ...constraintsOf(table, 'unique').map((key) => this.#key('unique key', key)),
      ...constraintsOf(table, 'index').map((key) => this.#index(key)),
      ...constraintsOf(table, 'check').flatMap((check) => (this.#marksJson(check) ? [] : this.#check(check))),
      ...this.#foreignKeys(),
    ];
    return [
      { kind: 'table', name: this.#name, aspects: { ...engine } },
      ...parts.map((part) => ({ ...part, table: this.#name })),
    ];
  }

  #expression(sql: string | undefined, type?: string): Aspect {
    const { dialect, usual, keyOf } = this.reading;
    if (sql === undefined || /^\(*null\)*(::[\w ]+)?$/i.test(sql)) return none;
    const from = dialect.quote(qualified(tagValue(this.table, 'Owner') ?? usual, this.table.name));
    const value = type === undefined || this.#isMySql ? `(${sql}\n)` : `CAST((${sql}\n) AS ${type})`;
    return {
      get key() {
        return keyOf(sql);
      },
      shown: sql.replace(/\s+/g, ' ').trim(),
      probe: `SELECT ${value} AS probe FROM ${from}`,
    };
  }

  /** MariaDB's JSON is a long text with a check. */
  #marksJson({ code = '' }: Operation, column?: Attribute): boolean {
    const name = this.#isMySql ? /^json_valid\(`?(.*?)`?\)$/i.exec(code)?.[1] : undefined;
    const columns = name === undefined ? [] : column ? [column] : (this.table.attributes ?? []);
    return columns.some((one) => one.name === name && /^(longtext|json)$/i.test(one.type ?? ''));
  }

  #type(column: Attribute): Aspect {
    const { type = '', length, precision, scale, tags = [] } = column;
    const values = tags.flatMap(({ name, value = '' }) =>
      name === 'value' && this.#isMySql ? singleQuoted(value) : [],
    );
    const sizes = [length ?? precision, scale, ...values].filter((size) => size !== undefined);
    const sized = sizes.length > 0 ? type.replace(/( with.*)?$/i, (zone) => `(${sizes.join(',')})${zone}`) : type;
    const sign = tagValue(column, 'Zerofill') ? ' unsigned zerofill' : tagValue(column, 'Unsigned') ? ' unsigned' : '';
    const isJson = (this.table.operations ?? []).some((check) => this.#marksJson(check, column));
    const shown = isJson ? 'json' : sized + sign;
    const characterSet = tagValue(column, 'CHARACTER SET') ?? tagValue(this.table, 'CHARACTER SET');
    return {
      key:
        typeKey(this.#isMySql ? withoutLargeSize(shown, characterSet) : shown, this.reading.dialect.name) +
        values.join(),
      shown: shown || 'none',
    };
  }

  /** MySQL's catalogue states the server's defaults, so only what both sides state is compared. */
  #collation(column: Attribute): Record<string, Aspect> {
    const own = tagValue(column, 'COLLATE');
    if (!this.#isMySql)
      return {
        collation: stated(
          wordsOf(own ?? 'none')
            .join('')
            .replace(/^\w+\./, ''),
        ),
      };
    if (!/char|text|^enum|^set/i.test(column.type ?? '') || this.#type(column).key === 'json') return {};
    const holder: Annotated = (own ?? tagValue(column, 'CHARACTER SET')) ? column : this.table;
    const collation = tagValue(holder, 'COLLATE')?.replace(/^utf8_/i, 'utf8mb3_');
    const isImplied = /^n|binary/i.test(`${column.type} ${tagValue(column, 'options')}`);
    const characters = (tagValue(holder, 'CHARACTER SET') ?? collation?.split('_')[0])?.replace(/^utf8$/i, 'utf8mb3');
    return isImplied
      ? {}
      : {
          ...(characters && { 'character set': stated(characters) }),
          ...(collation && { collation: stated(collation) }),
        };
  }

  #column(column: Attribute): Part {
    const { name, notNull, autoNumber } = column;
    const type = this.#type(column);
    const sequence = /^nextval\('(.*)'/.exec(column.default ?? '')?.[1];
    const isSerial =
      /^(small|big)?serial\d?$/.test(column.type ?? '') ||
      this.reading.ownedSequences.has(wordsOf(sequence ?? '').at(-1) ?? '');
    const numbering = tagValue(column, 'numbering')?.toLowerCase();
    const aspects = {
      type,
      nullability: stated(notNull ? 'NOT NULL' : 'NULL'),
      default: isSerial ? stated('the next number of its sequence') : this.#expression(column.default, type.shown),
      numbering: autoNumber ? stated(numbering ? `automatic (${numbering})` : 'automatic') : none,
      'computed value': this.#expression(tagValue(column, 'generated'), type.shown),
      'value on update': this.#expression(tagValue(column, 'on update')),
    };
    return { kind: 'column', name, aspects: { ...aspects, ...this.#collation(column) } };
  }

  #constraint(kind: string, operation: Operation, aspects: Part['aspects']): Part {
    const { name } = operation;
    const columns = listOf(columnNamesOf(operation));
    const isNameless =
      this.reading.dialect.name === 'sqlite' ? !kind.endsWith('index') : this.#isMySql && madeUp.test(name);
    return {
      kind,
      name,
      columns,
      isNameless,
      aspects: { ...aspects, deferral: stated(tagValue(operation, 'deferrable') ?? 'none') },
    };
  }

  #key(kind: string, key: Operation): Part {
    const sorted = (key.parameters ?? []).map((one) => (tagValue(one, 'Sort') ? `${one.name} DESC` : one.name));
    const [written, modifier, options = ''] = ['definition', 'modifier', 'options'].map((tag) => tagValue(key, tag));
    const [, method = '', list = ''] = /^(?:USING (\w+) )?(.*)$/s.exec(written ?? listOf(sorted)) ?? [];
    const included = /\bINCLUDE\s*\(.*?\)/i.exec(options)?.[0];
    const shown = [modifier, written ?? list, included].filter(Boolean).join(' ');
    // A catalogue adds casts and parentheses to the expressions of an index.
    const bare = [modifier, method, list, included]
      .join(' ')
      .replace(/::(character varying|double precision|[\w."]+)(\[\])?|\b(public\.|_utf8\w*(?=')|ASC\b)/gi, '');
    const definition = {
      key: wordsOf(bare)
        .filter((word) => word !== '(' && word !== ')')
        .join(' '),
      shown,
    };
    return this.#constraint(kind, key, { definition, condition: this.#expression(tagValue(key, 'where')) });
  }

  #index(index: Operation): Part {
    const isUnique = tagValue(index, 'Unique') !== undefined;
    if (isUnique && this.#isMySql) return this.#key('unique key', index);
    const part = this.#key('index', index);
    const isForKey = (key: Operation): boolean =>
      listOf(columnNamesOf(key)) === part.columns && [key.name, columnNamesOf(key)[0]].includes(index.name);
    // MySQL makes one for a foreign key, and keeps its name when the key is renamed.
    const isImplied = this.#isMySql && constraintsOf(this.table, 'FK').some(isForKey);
    return {
      ...part,
      isNameless: isImplied,
      aspects: { ...part.aspects, uniqueness: stated(isUnique ? 'unique' : 'none') },
    };
  }

  #check(check: Operation): Part {
    const { columns, ...part } = this.#constraint('check', check, { condition: this.#expression(check.code) });
    return part;
  }

  #foreignKeys(): Part[] {
    return foreignKeysOf(this.reading.index, this.table).map(({ operation, referenced, referencedKey }) => {
      const keyColumns = columnNamesOf(referencedKey);
      const targets = (operation.parameters ?? []).map(
        (one, at) => tagValue(one, 'references') ?? keyColumns[at] ?? '',
      );
      const action = (event: string): Aspect => {
        const shown = tagValue(operation, event)?.toUpperCase() ?? 'NO ACTION';
        return { key: this.#isMySql && shown === 'RESTRICT' ? 'NO ACTION' : shown, shown };
      };
      return this.#constraint('foreign key', operation, {
        definition: stated(listOf(columnNamesOf(operation))),
        target: stated(`${nameIn(this.reading, tagValue(referenced, 'Owner'), referenced.name)} ${listOf(targets)}`),
        'action on delete': action('Delete'),
        'action on update': action('Update'),
      });
    });
  }
}
