/** The relationships of DBML, as foreign keys. */
import type { Place } from '@mdakit/model';
import { plainType } from '@mdakit/sql';
import type { Catalogue, ColumnType, Constraint, Table } from '../catalogue/catalogue';
import { addConstraints } from '../catalogue/constraints';
import { NotRead } from '../script/cursor';
import { partsOf, pathIn, settingsOf, type Item } from './lines';

export interface End {
  readonly table: Table;
  readonly columns: string[];
}

export type FindTable = (path: readonly string[]) => Table | undefined;

/** `schema.table.column` or `table.(a, b)`, and what follows. */
export function readEnd(items: readonly Item[], findTable: FindTable, catalogue: Catalogue): End & { rest: Item[] } {
  const { path, rest } = pathIn(items);
  const isList = rest[0]?.raw === '.' && rest[1]?.kind === '(';
  const names = isList ? partsOf(rest[1]).map(([first]) => first?.value ?? '') : path.splice(-1);
  const table = findTable(path);
  if (!table) throw new NotRead(`there is no table "${path.join('.')}"`);
  return { table, columns: names.map((name) => catalogue.column(table, name).name), rest: rest.slice(isList ? 2 : 0) };
}

const keyOver = ({ table, columns }: End, kinds: RegExp): boolean =>
  table.constraints.some(
    (one) =>
      kinds.test(one.tags['Unique'] ? 'unique' : one.kind) &&
      one.columns.toSorted().join() === columns.toSorted().join(),
  );

interface Relationship {
  readonly left: End;
  /** The sign, the other end and the settings. */
  readonly rest: readonly Item[];
  readonly name?: string | undefined;
  /** It is a setting of the left end's column. */
  readonly isInline?: boolean;
  readonly place: Place;
}

export function relate(
  { left, rest, name = '', isInline, place }: Relationship,
  findTable: FindTable,
  catalogue: Catalogue,
): void {
  const sign = rest[0]?.raw.replaceAll('?', '') ?? '';
  if (!/^(<>|[<>-])$/.test(sign)) throw new NotRead('one of <, >, - and <> is expected between two columns');
  const right = readEnd(rest.slice(1), (path) => (path.length > 0 ? findTable(path) : left.table), catalogue);
  if (left.columns.length !== right.columns.length) throw new NotRead('its ends have different numbers of columns');
  const actions = settingsOf(right.rest).flatMap(([event, words]) => {
    const action = words.map(({ value }) => value.charAt(0).toUpperCase() + value.slice(1).toLowerCase()).join(' ');
    return /^(delete|update)$/.test(event) && action !== 'No Action'
      ? [[event === 'delete' ? 'Delete' : 'Update', action]]
      : [];
  });
  const refer = (from: End, to: End, own: string): void => {
    const references = { table: { schema: to.table.schema, name: to.table.name }, columns: to.columns };
    const isRepeated = (one: Constraint): boolean =>
      JSON.stringify([one.columns, one.references]) === JSON.stringify([from.columns, references]);
    from.table.constraints = from.table.constraints.filter((one) => !isRepeated(one));
    const key: Constraint = {
      kind: 'FK',
      name: own,
      columns: from.columns,
      references,
      tags: Object.fromEntries(actions) as Constraint['tags'],
      place,
    };
    addConstraints([key], from.table, catalogue);
  };
  if (sign === '<>') {
    const table: Table = {
      schema: left.table.schema,
      name: `${left.table.name}_${right.table.name}`,
      columns: [],
      constraints: [],
      tags: {},
    };
    for (let count = 2; catalogue.tableAt(table); count++)
      table.name = `${left.table.name}_${right.table.name}_${count}`;
    const ends = [left, right].map((end, side) => {
      const prefix = side === 1 && left.table === right.table ? `other_${end.table.name}` : end.table.name;
      const columns = end.columns.map((one) => ({
        name: `${prefix}_${one}`,
        type: referringType(end, one, catalogue),
        tags: {},
      }));
      table.columns.push(...columns);
      return { own: { table, columns: columns.map((column) => column.name) }, end };
    });
    catalogue.addTable(table);
    addConstraints(
      [{ kind: 'PK', name: '', columns: table.columns.map((column) => column.name), tags: {}, place }],
      table,
      catalogue,
    );
    return ends.forEach(({ own, end }) => refer(own, end, ''));
  }
  // Of one to one DBML takes the second end for the holder, but people write it either way round.
  const isKey = [keyOver(left, /PK/), keyOver(right, /PK/)];
  const leftHolds = sign === '-' ? (isKey[0] === isKey[1] ? isInline : isKey[1]) : sign === '>';
  const [from, to] = leftHolds ? [left, right] : [right, left];
  if (sign === '-' && !keyOver(from, /PK|unique/))
    addConstraints([{ kind: 'unique', name: '', columns: from.columns, tags: {}, place }], from.table, catalogue);
  refer(from, to, name);
}

function referringType({ table }: End, name: string, catalogue: Catalogue): ColumnType {
  const { type } = catalogue.column(table, name);
  return { ...type, name: plainType(type.name) };
}
