/** What names a table or column follows it when it is renamed, and goes with it when it is dropped. */
import { mentionsIn } from '@mdakit/sql';
import { Cursor, type QualifiedName, type Word } from '../script/cursor';
import { isTable, type Catalogue, type Column, type Constraint, type Kept, type Table } from './catalogue';
import { columnsIn } from './constraints';

type Replacement = (words: readonly Word[], at: number) => { sql: string; from?: number } | undefined;

/** Replaces the words that are this name. A replacement may reach back to an earlier word. */
export function withNameReplaced(sql: string, name: string, catalogue: Catalogue, replacement: Replacement): string {
  if (!sql.toLowerCase().includes(name.toLowerCase())) return sql;
  const cursor = Cursor.over(sql, catalogue.product);
  return cursor.words.reduceRight((text, word, at) => {
    const isName =
      (word.kind === 'word' || word.kind === 'name') && catalogue.fold(cursor.nameOf(word)) === catalogue.fold(name);
    const found = isName ? replacement(cursor.words, at) : undefined;
    return found ? text.slice(0, cursor.words[found.from ?? at]?.start) + found.sql + text.slice(word.end) : text;
  }, sql);
}

const beforeObject =
  /^(FROM|JOIN|ON|TABLE|ONLY|INTO|UPDATE|REFERENCES|OF|TO|VIEW|SEQUENCE|TYPE|DOMAIN|FUNCTION|PROCEDURE|INDEX|TRIGGER|EXISTS|SETOF|RETURNS|::)$/;

/** Whether the name at this place is that of a table or the like, and not a column's. */
export function namesObject(words: readonly Word[], at: number): { from: number } | undefined {
  const from = words[at - 1]?.key === '.' ? at - 2 : at;
  let before = from - 1;
  while (words[before]?.key === '(') before--;
  const key = words[before]?.key ?? '';
  const isListed =
    key === ',' &&
    /^(FROM|SELECT|WHERE|BY|SET)$/.exec(
      words.slice(0, at).findLast((word) => /^(FROM|SELECT|WHERE|BY|SET)$/.test(word.key))?.key ?? '',
    )?.[0] === 'FROM';
  return isListed || (beforeObject.test(key) && (key !== 'ON' || before === from - 1)) ? { from } : undefined;
}

export function foreignKeysTo(name: QualifiedName, catalogue: Catalogue): { holder: Table; key: Constraint }[] {
  const wanted = catalogue.keyOf(name);
  return [...catalogue.tables].flatMap((holder) =>
    holder.constraints.flatMap((key) =>
      key.references && catalogue.keyOf(key.references.table) === wanted ? { holder, key } : [],
    ),
  );
}

/** These products keep what a view or trigger refers to, and not its text. */
const followsRenames = ({ product }: Catalogue): boolean => product === 'postgresql' || product === 'sqlite';

export function renameObject(subject: Table | Kept, to: QualifiedName, catalogue: Catalogue): void {
  const from = { schema: subject.schema, name: subject.name };
  const sqlName = catalogue.sqlName(to);
  const follow = (sql: string): string =>
    withNameReplaced(sql, from.name, catalogue, (words, at) => {
      if (words[at + 1]?.key === '.') return { sql: catalogue.quote(to.name) };
      const isCall = words[at + 1]?.key === '(' && !isTable(subject) && subject.what === 'FUNCTION';
      const found = namesObject(words, at) ?? (isCall ? { from: words[at - 1]?.key === '.' ? at - 2 : at } : undefined);
      return found && { sql: sqlName, ...found };
    });
  const following = followsRenames(catalogue) ? catalogue.kept : catalogue.dependentsOf(subject);
  for (const kept of new Set([...following, ...(isTable(subject) ? [] : [subject])])) kept.sql = follow(kept.sql);
  if (isTable(subject)) {
    for (const { key } of foreignKeysTo(from, catalogue)) if (key.references) key.references.table = to;
    for (const constraint of catalogue.product === 'mysql' ? subject.constraints : [])
      if (constraint.name.startsWith(from.name) && /^_(ibfk|chk)_\d+$/.test(constraint.name.slice(from.name.length)))
        constraint.name = to.name + constraint.name.slice(from.name.length);
  } else {
    for (const column of [...catalogue.tables].flatMap(({ columns }) => columns)) {
      const { defined, name } = column.type;
      if (defined && catalogue.keyOf(defined) === catalogue.keyOf(from) && /^(TYPE|DOMAIN)$/.test(subject.what))
        column.type = { name: sqlName + (/(\[\d*\])+$/.exec(name)?.[0] ?? ''), defined: to };
      column.default &&= follow(column.default).replace(/(?<=\bnextval\(')[^']+/i, (sequence) =>
        catalogue.keptNamed(Cursor.over(sequence, catalogue.product).qualifiedName()).includes(subject)
          ? sqlName
          : sequence,
      );
    }
  }
  catalogue.rename(subject, to);
}

const expressionTags = ['generated', 'where', 'definition', 'options'];

export function renameColumn(table: Table, column: Column, to: string, catalogue: Catalogue): void {
  const from = column.name;
  const sql = catalogue.quote(to);
  const follow = (text: string, isView = false): string =>
    withNameReplaced(text, from, catalogue, (words, at) => {
      const [before = '', after = ''] = [words[at - 1]?.key, words[at + 1]?.key];
      if (after === '(' && !/^\d/.test(words[at + 2]?.raw ?? '')) return undefined;
      if (after === '.' || before === '::' || before === 'AS' || /^(FROM|JOIN|TABLE|VIEW)$/.test(before))
        return undefined;
      // A view's own column keeps its name.
      const isResult = /^(SELECT|,)$/.test(words[at - (before === '.' ? 3 : 1)]?.key ?? '') && /^(FROM|,)$/.test(after);
      const isOutermost = words.slice(0, at).every(({ key }) => key !== 'FROM') && depthAt(words, at) === 0;
      return { sql: isView && isResult && isOutermost ? `${sql} AS ${words[at]?.raw}` : sql };
    });
  const inList = (names: string[]): string[] =>
    names.map((name) => (catalogue.fold(name) === catalogue.fold(from) ? to : name));
  for (const { tags } of [table, ...table.columns, ...table.constraints])
    for (const tag of expressionTags) if (tags[tag]) tags[tag] = follow(tags[tag]);
  for (const constraint of table.constraints) {
    constraint.columns = inList(constraint.columns);
    constraint.condition &&= follow(constraint.condition);
  }
  for (const { key } of foreignKeysTo(table, catalogue))
    if (key.references) key.references.columns = inList(key.references.columns);
  for (const kept of followsRenames(catalogue) ? catalogue.kept : []) {
    const isView = kept.what.endsWith('VIEW');
    const restsOnTable = kept.on === table || (kept.on && !isTable(kept.on) && kept.on.on === table);
    if (restsOnTable || (isView && mentionsIn(kept.sql)(table.name.toLowerCase())))
      kept.sql = follow(kept.sql, isView && catalogue.product === 'postgresql');
  }
  for (const [partition, own] of inPartitions(table, column, catalogue)) renameColumn(partition, own, to, catalogue);
  column.name = to;
}

/** The same column in the tables that were attached to this one. */
function inPartitions(table: Table, { name }: Column, catalogue: Catalogue): [Table, Column][] {
  const partitions = [...catalogue.tables].filter(({ partition }) => partition?.parent === table);
  return partitions.flatMap((one) =>
    one.columns.filter((column) => column.name === name).map((column): [Table, Column] => [one, column]),
  );
}

const depthAt = (words: readonly Word[], at: number): number =>
  words.slice(0, at).reduce((depth, { key }) => depth + Number(key === '(') - Number(key === ')'), 0);

export function dropColumn(table: Table, column: Column, catalogue: Catalogue): void {
  const names = (sql: string | undefined): boolean => !!sql && columnsIn(sql, table, catalogue).includes(column.name);
  table.constraints = table.constraints.filter((constraint) => {
    const { kind, columns, descending, tags } = constraint;
    if (!columns.includes(column.name) && !names(tags['where']) && !names(tags['definition'])) return true;
    // MySQL takes the column out of its indexes, where the others drop them.
    if (catalogue.product !== 'mysql' || kind === 'FK' || kind === 'check' || tags['definition']) return false;
    constraint.descending = descending?.filter((_one, at) => columns[at] !== column.name);
    constraint.columns = columns.filter((name) => name !== column.name);
    return constraint.columns.length > 0;
  });
  for (const { holder, key } of foreignKeysTo(table, catalogue))
    if (key.references?.columns.includes(column.name))
      holder.constraints = holder.constraints.filter((one) => one !== key);
  for (const kept of catalogue.dependentsOf(table))
    if (/^(CONSTRAINT|)$/.test(kept.what) && names(kept.sql)) dropObject(kept, catalogue);
  for (const [partition, own] of inPartitions(table, column, catalogue)) dropColumn(partition, own, catalogue);
  table.columns = table.columns.filter((one) => one !== column);
}

/** With `cascades`, the foreign keys and views that rest on it go too. */
export function dropObject(subject: Table | Kept, catalogue: Catalogue, cascades = false): void {
  const owned = isTable(subject) ? catalogue.dependentsOf(subject) : [subject];
  catalogue.drop(subject);
  for (const { sql } of owned) {
    if (!/^ALTER SEQUENCE .* OWNED BY /.test(sql)) continue;
    const name = Cursor.over(sql.slice('ALTER SEQUENCE'.length), catalogue.product).qualifiedName();
    for (const sequence of catalogue.keptNamed(name, ['SEQUENCE'])) catalogue.drop(sequence);
  }
  if (!cascades) return;
  if (isTable(subject))
    for (const { holder, key } of foreignKeysTo(subject, catalogue))
      holder.constraints = holder.constraints.filter((one) => one !== key);
  for (const kept of catalogue.product === 'postgresql' ? catalogue.kept : []) {
    if (kept.isDropped || !/VIEW|TRIGGER/.test(kept.what)) continue;
    const marked = withNameReplaced(
      kept.sql,
      subject.name,
      catalogue,
      (words, at) => namesObject(words, at) && { sql: '' },
    );
    if (marked !== kept.sql) dropObject(kept, catalogue, true);
  }
}
