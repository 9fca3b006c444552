/** What a table that was read from SQL or DBML says in its tags, as SQL of its own product. */
import { isCurrentTime, isNewGuid } from '@mdakit/codegen';
import {
  convertedFromTag,
  sparse,
  tagValue,
  type Annotated,
  type Attribute,
  type Element,
  type Operation,
} from '@mdakit/model';
import { ruleFor, type Column, type Dialect, type Key, type Literal, type Table } from '@mdakit/sql';

/** Other models may have tags of the same names that mean something else. */
export const isFromScript = (table: Element): boolean => tagValue(table, 'exact') !== undefined;

export const isConverted = (table: Element): boolean => tagValue(table, convertedFromTag) !== undefined;

export const hasOwnClauses = (table: Element): boolean => isFromScript(table) && !isConverted(table);

function unlessEmpty<T extends object>(clauses: { [Name in keyof T]: T[Name] | undefined }): { written?: T } {
  const written = sparse<T>(clauses);
  return Object.keys(written).length > 0 ? { written } : {};
}

/** A tag's notes hold the GUID of its literal. Without one a changed value is another literal. */
export function valuesOf(item: Annotated, tag: string): Literal[] {
  const literals = new Map<string, Literal>();
  for (const { name, value, notes } of item.tags ?? []) {
    if (name === tag && !literals.has(value))
      literals.set(value, { id: notes?.startsWith('{') ? notes : value, name: value });
  }
  return [...literals.values()];
}

export const tableClauses = (table: Element): Pick<Table, 'written'> =>
  unlessEmpty({ modifier: tagValue(table, 'modifier'), options: tagValue(table, 'options') });

/** Older servers of MySQL take a `TIMESTAMP` for required unless it says otherwise. */
const needsNull = ({ type = '', notNull }: Attribute, { name }: Dialect): boolean =>
  name === 'mysql' && !notNull && /^timestamp$/i.test(type);

export const columnClauses = (column: Attribute, dialect: Dialect): Pick<Column, 'written'> =>
  unlessEmpty({
    generated: tagValue(column, 'generated'),
    isStored: tagValue(column, 'stored') === 'true',
    numbering: column.autoNumber && tagValue(column, 'numbering'),
    sequenceOptions: column.autoNumber && tagValue(column, 'sequence options'),
    options: [tagValue(column, 'options'), needsNull(column, dialect) && 'NULL'].filter(Boolean).join(' '),
    defaultName: tagValue(column, 'default name'),
    notNullName: tagValue(column, 'not null name'),
  });

export function keyClauses(key: Operation): Pick<Key, 'written' | 'isDeferred'> {
  const [onDelete, onUpdate] = ['Delete', 'Update'].map(
    (event) => /^(RESTRICT|SET DEFAULT|NO ACTION)$/.exec(tagValue(key, event)?.toUpperCase() ?? '')?.[0],
  );
  const [modifier, definition, options, where] = ['modifier', 'definition', 'options', 'where'].map((tag) =>
    tagValue(key, tag),
  );
  const timing = tagValue(key, 'deferrable');
  return {
    ...unlessEmpty({ modifier, definition, options, where, onDelete, onUpdate, isDeferrable: timing === 'immediate' }),
    ...(timing === 'deferred' && { isDeferred: true }),
  };
}

const sqlStart = /^([-+]?\.?\d|[('"$]|(_?\w{1,8}|\w+\s+)'|[\w."]+\s*\(|ARRAY\[|NEXT VALUE FOR |[\w$#."]+\.nextval$)/i;
const sqlWord = /^(NULL(::.*)?|CURRENT_\w+|LOCALTIME(STAMP)?|SYS(DATE|TIMESTAMP)|(SESSION_|SYSTEM_)?USER)$/is;

/** A default that a class gave the column is a plain value instead, or a call as any language spells it. */
export function isSqlDefault(written: string, type: string, dialect: Dialect): boolean {
  if (/^(true|false)$/i.test(written)) return dialect.booleans.true !== '1' || dialect.name === 'sqlite';
  const isPortableCall = !/^current_/i.test(written) && (isCurrentTime(written) || isNewGuid(written));
  if (isPortableCall) return dialect.own?.calls?.test(written.replace(/^\(+/, '')) === true;
  if (written.startsWith('"')) return /^"[^"]+"[.(]/.test(written);
  const isBareText =
    /^\d[^'(]*[^\d.]/.test(written) &&
    !/^0x|::|^[\d.]+e[-+]?\d+$/i.test(written) &&
    !/integer|decimal/.test(ruleFor(type, dialect).kind);
  return !isBareText && (sqlStart.test(written) || sqlWord.test(written));
}
