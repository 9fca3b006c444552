/** The body of a table in DBML. */
import type { Place } from '@mdakit/model';
import type { Column, ColumnType, Constraint, Table } from '../catalogue/catalogue';
import { addConstraints } from '../catalogue/constraints';
import type { ScriptReading } from '../script-reading';
import { Cursor, NotRead } from '../script/cursor';
import { readType } from '../statements/column-type';
import { bodyOf, isSettings, keywordOf, noteIn, partsOf, settingsOf, type Item } from './lines';

export interface DbmlContext {
  readonly reading: ScriptReading;
  /** The type for each enum, by `schema.name` and by its name alone. */
  readonly enums: ReadonlyMap<string, ColumnType>;
  readonly partials: ReadonlyMap<string, readonly Item[]>;
  readonly placeOf: (line: readonly Item[]) => Place;
  /** Reports the line if the work throws `NotRead`. */
  readonly tolerate: (line: readonly Item[], work: () => void) => void;
  /** A column's `ref`, which may name a table that comes later. */
  readonly refer: (table: Table, column: string, ref: readonly Item[]) => void;
}

export const typeTextOf = (line: readonly Item[]): string =>
  line
    .slice(1)
    .filter((item) => !isSettings(item))
    .map(({ kind, value, raw }, at, all) => (kind === 'word' ? (all[at - 1]?.kind === 'word' ? ' ' : '') + value : raw))
    .join('');

function defaultOf([first]: readonly Item[], { reading }: DbmlContext): string | undefined {
  if (!first || /^null$/i.test(first.raw)) return undefined;
  return first.kind === 'text' || first.raw.startsWith('"') ? reading.catalogue.dialect.text(first.value) : first.value;
}

function readColumn(line: readonly Item[], table: Table, context: DbmlContext): Constraint[] {
  const { catalogue } = context.reading;
  const [written, place] = [typeTextOf(line), context.placeOf(line)];
  if (line[0]?.kind !== 'word' || line[1]?.kind !== 'word') throw new NotRead('a name and a type are expected');
  const cursor = Cursor.over(written, catalogue.product);
  const column: Column = {
    name: line[0].value,
    type: context.enums.get(written) ?? readType(cursor, catalogue),
    tags: {},
  };
  if (cursor.take('UNSIGNED')) column.tags['Unsigned'] = 'true';
  // Older files have these without brackets.
  const bare = context.enums.has(written)
    ? []
    : cursor
        .rest()
        .toLowerCase()
        .match(/primary key|not null|\w+/g);
  const constraints: Constraint[] = [];
  const constrain = (kind: Constraint['kind'], condition?: string): number =>
    constraints.push({ kind, name: '', columns: [column.name], condition, tags: {}, place });
  for (const [setting, value] of [...(bare ?? []).map((one): [string, Item[]] => [one, []]), ...settingsOf(line)]) {
    if (setting === 'pk' || setting === 'primary key') constrain('PK');
    else if (setting === 'unique') constrain('unique');
    else if (setting === 'check') constrain('check', value[0]?.value);
    else if (setting === 'not null') column.notNull = true;
    else if (setting === 'increment') column.autoNumber = { start: '1', increment: '1' };
    else if (setting === 'default') column.default = defaultOf(value, context);
    else if (setting === 'note') column.notes = value[0]?.value;
    else if (setting === 'ref') context.refer(table, column.name, value);
    else if (setting !== 'null') context.reading.leaveOut(`the setting "${setting}"`, place);
  }
  const earlier = table.columns.findIndex(({ name }) => name === column.name);
  table.columns.splice(earlier < 0 ? Infinity : earlier, 1, column);
  return constraints;
}

function readIndex(line: readonly Item[], context: DbmlContext): Constraint {
  const { catalogue } = context.reading;
  const place = context.placeOf(line);
  const parts = line[0]?.kind === '(' ? partsOf(line[0]).map(([first]) => first) : [line[0]];
  const settings = new Map(settingsOf(line).map(([name, value]) => [name, value[0]?.value ?? '']));
  const method = settings.get('type')?.toLowerCase().replace('btree', '');
  const isPlain = parts.every((part) => part?.kind === 'word');
  const list = parts
    .map((part) => (part?.kind === 'word' ? catalogue.quote(part.value) : `(${part?.value})`))
    .join(', ');
  const isPostgres = catalogue.product === 'postgresql';
  if (settings.has('note')) context.reading.leaveOut('notes on indexes and on the values of enums', place);
  if (method && !isPostgres) context.reading.leaveOut('the types of indexes', place);
  const using = method && isPostgres ? `USING ${method} ` : '';
  return {
    kind: settings.has('pk') || settings.has('primary key') ? 'PK' : 'index',
    name: settings.get('name') ?? '',
    columns: isPlain ? parts.map((part) => part?.value ?? '') : [],
    tags: {
      Unique: settings.has('unique') ? '1' : undefined,
      definition: isPlain && !using ? undefined : `${using}(${list})`,
    },
    place,
  };
}

/** The lines of a table, with those of the partials that it names in their places. Its own columns win. */
function withPartials(lines: readonly Item[][], context: DbmlContext): Item[][] {
  const own = new Set(lines.map(([first]) => first?.value));
  return lines.flatMap((line) => {
    if (line[0]?.raw !== '~') return [line];
    const partial = context.partials.get(line[1]?.value ?? '');
    context.tolerate(line, () => {
      if (!partial) throw new NotRead('there is no such TablePartial');
    });
    return bodyOf(partial ?? []).filter((one) => one[1]?.kind !== 'word' || !own.has(one[0]?.value));
  });
}

export function readBody(header: readonly Item[], table: Table, context: DbmlContext): void {
  const ofColumns: Constraint[] = [];
  const listed: { line: Item[]; constraint: () => Constraint }[] = [];
  for (const line of withPartials(bodyOf(header), context)) {
    const block = line.some(({ kind }) => kind === '{') && keywordOf(line);
    const place = context.placeOf(line);
    const note = noteIn(line);
    if (note !== undefined) table.notes = note;
    else if (block === 'indexes')
      listed.push(...bodyOf(line).map((one) => ({ line: one, constraint: () => readIndex(one, context) })));
    else if (block === 'checks') {
      for (const one of bodyOf(line)) {
        const name = new Map(settingsOf(one)).get('name')?.[0]?.value ?? '';
        listed.push({
          line: one,
          constraint: () => ({ kind: 'check', name, columns: [], condition: one[0]?.value, tags: {}, place }),
        });
      }
    } else if (block === 'records') context.reading.leaveOut('rows', place);
    else context.tolerate(line, () => ofColumns.push(...readColumn(line, table, context)));
  }
  const { catalogue } = context.reading;
  const keyParts = ofColumns.filter(({ kind }) => kind === 'PK');
  const key = keyParts.slice(0, 1).map((first) => ({ ...first, columns: keyParts.flatMap(({ columns }) => columns) }));
  addConstraints([...key, ...ofColumns.filter(({ kind }) => kind !== 'PK')], table, catalogue);
  for (const { line, constraint } of listed)
    context.tolerate(line, () => addConstraints([constraint()], table, catalogue));
}
