/** Changes the column types that a product would refuse in a key, under a foreign key or in a row. */
import { append } from '@mdakit/model';
import {
  isLarge,
  keysOf,
  plainType,
  ruleFor,
  sizesIn,
  typeName,
  type Column,
  type Dialect,
  type Literal,
  type Table,
  type Warn,
} from '@mdakit/sql';
import { typeAdjusted } from './messages';

/** At most; a character may take four. */
function bytesOf({ type }: Column, dialect: Dialect): number {
  const { kind, sizes } = ruleFor(type, dialect);
  if (sizes === 'length') return sizesIn(type)[0] * (kind === 'text' ? 4 : 1) + 2;
  return sizes === 'precision' ? 30 : 12;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);

function retyped(table: Table, column: Column, to: string, reason: string, warn: Warn): Column {
  warn(table, typeAdjusted({ column: column.name, from: column.type, to, reason }));
  return { ...column, type: to };
}

function areConfusable(literals: readonly Literal[]): boolean {
  const folded = literals.map(({ name }) => name.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase());
  return new Set(folded).size < folded.length;
}

function fitKeys(table: Table, dialect: Dialect, warn: Warn): Table {
  const { keyTypes, keyBytes = Infinity } = dialect.limits;
  if (!keyTypes || table.isExact) return table;
  const columns = new Map(table.columns.map((column) => [column.id, column]));
  for (const key of [...keysOf(table), ...table.foreignKeys]) {
    const parts = (): Column[] => key.columns.flatMap((id) => columns.get(id) ?? []);
    for (const column of parts().filter(({ type }) => isLarge(type, dialect))) {
      const to = keyTypes[ruleFor(column.type, dialect).kind === 'binary' ? 'binary' : 'text'];
      columns.set(column.id, retyped(table, column, to, 'a key cannot hold that type', warn));
    }
    for (const column of parts()) {
      const { inKey } = ruleFor(column.type, dialect);
      if (inKey) columns.set(column.id, retyped(table, column, inKey, 'a key cannot hold that type', warn));
    }
    // Short parts leave their share to the long ones.
    const sorted = parts().sort((left, right) => bytesOf(left, dialect) - bytesOf(right, dialect));
    let left = keyBytes;
    sorted.forEach((column, at) => {
      const share = left / (sorted.length - at);
      left -= Math.min(share, bytesOf(column, dialect));
      if (bytesOf(column, dialect) <= share || ruleFor(column.type, dialect).sizes !== 'length') return;
      const to = column.type.replace(/\(\d+/, `(${Math.floor(share / 4) - 1}`);
      columns.set(column.id, retyped(table, column, to, `a key holds at most ${keyBytes} bytes`, warn));
    });
  }
  return { ...table, columns: [...columns.values()] };
}

function collate(table: Table, { limits: { exactCollation } }: Dialect): Table {
  if (!exactCollation || table.isExact) return table;
  const exact = new Set(
    table.checks.flatMap((one) => ('values' in one && areConfusable(one.values) ? one.column : [])),
  );
  if (areConfusable(table.rows)) exact.add(table.columns[0]?.id ?? '');
  const columns = table.columns.map((column) =>
    exact.has(column.id) ? { ...column, type: `${column.type} COLLATE ${exactCollation}` } : column,
  );
  return { ...table, columns };
}

function fitRow(table: Table, dialect: Dialect, warn: Warn): Table {
  const { rowBytes } = dialect.limits;
  if (!rowBytes || table.isExact) return table;
  const keyed = new Set([...keysOf(table), ...table.foreignKeys].flatMap(({ columns }) => columns));
  const moved = new Set<Column>();
  const shrink = (limit: number, weigh: (bytes: number) => number): void => {
    const weight = (column: Column): number => (moved.has(column) ? weigh(Infinity) : weigh(bytesOf(column, dialect)));
    let total = sum(table.columns.map(weight));
    if (total <= limit) return;
    const movable = table.columns.filter(({ id, type }) => !keyed.has(id) && /^n?(var)?char$/.test(typeName(type)));
    for (const column of movable.reverse().sort((left, right) => weight(right) - weight(left))) {
      if (total <= limit || weight(column) <= weigh(Infinity)) return;
      total -= weight(column) - weigh(Infinity);
      moved.add(column);
    }
  };
  shrink(rowBytes.all, (bytes) => (bytes === Infinity ? 12 : bytes));
  // Of a longer value only a pointer has to stay in the page.
  shrink(rowBytes.inPage, (bytes) => (bytes > 257 ? 21 : bytes));
  const columns = table.columns.map((column) =>
    moved.has(column) ? retyped(table, column, dialect.textType, 'the row would be too large', warn) : column,
  );
  return { ...table, columns };
}

function canRefer(from: string, to: string, dialect: Dialect): boolean {
  const { foreignKeyTypes } = dialect.limits;
  const { kind, sizes } = ruleFor(from, dialect);
  if (!foreignKeyTypes) return kind === ruleFor(to, dialect).kind;
  const folded = (type: string): string =>
    (foreignKeyTypes === 'sameButLength' && sizes === 'length' ? type.replace(/\(.*\)/, '') : type)
      .toLowerCase()
      .replace(/^integer\b/, 'int');
  return folded(from) === folded(to);
}

/** A column takes the type of the key that it refers to, and passes it on to those that refer to it. */
function alignForeignKeys(tables: readonly Table[], dialect: Dialect, warn: Warn): readonly Table[] {
  const referrers = new Map<string, { table: Table; id: string }[]>();
  for (const table of tables) {
    for (const key of table.isExact ? [] : table.foreignKeys) {
      key.columns.forEach((id, at) => append(referrers, key.table + key.references[at], { table, id }));
    }
  }
  // Only keys and what refers to them can change, which are few of all columns.
  const keyed = new Set(
    tables.flatMap(({ foreignKeys }) => foreignKeys.flatMap((key) => [...key.columns, ...key.references])),
  );
  const columns = new Map<string, Column>();
  for (const { id, columns: own } of tables)
    for (const column of own) if (keyed.has(column.id)) columns.set(id + column.id, column);
  const queue = [...referrers.keys()];
  const changes = new Map<string, number>();
  for (const place of queue) {
    const to = plainType(columns.get(place)?.type ?? '');
    for (const { table, id } of referrers.get(place) ?? []) {
      const column = columns.get(table.id + id);
      const count = changes.get(table.id + id) ?? 0;
      // Keys that refer to each other could pass two types around for ever.
      if (!column || count > 8 || canRefer(column.type, to, dialect)) continue;
      const isSameKind = ruleFor(column.type, dialect).kind === ruleFor(to, dialect).kind;
      const aligned = retyped(table, column, to, 'that is the type of the key that it refers to', warn);
      columns.set(table.id + id, isSameKind ? aligned : { ...aligned, default: undefined, autoNumber: undefined });
      changes.set(table.id + id, count + 1);
      queue.push(table.id + id);
    }
  }
  if (changes.size === 0) return tables;
  return tables.map((table) => ({
    ...table,
    columns: table.columns.map((column) => columns.get(table.id + column.id) ?? column),
  }));
}

export function fitTypes(tables: readonly Table[], dialect: Dialect, warn: Warn): Table[] {
  const keyed = tables.map((table) => collate(fitKeys(table, dialect, warn), dialect));
  return alignForeignKeys(keyed, dialect, warn).map((table) => fitRow(fitKeys(table, dialect, warn), dialect, warn));
}
