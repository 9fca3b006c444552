import { deriveGuid, getOrAdd, groupBy, type Guid, type Tag } from '@mdakit/model';
import { eaGuid, eaTag, type CrossReference } from '../ea/ea-values';
import type { Row, Tables } from './rows';

/** Look-ups across the tables of a repository. */
export class Repository {
  readonly #groups = new Map<string, Map<string | undefined, Row[]>>();

  constructor(readonly tables: Tables) {}

  rows(table: string): readonly Row[] {
    return this.tables.get(table) ?? [];
  }

  where(table: string, column: string, value: string | undefined): readonly Row[] {
    const grouped = (): Map<string | undefined, Row[]> =>
      groupBy(this.rows(table), (row) => row[column]?.toUpperCase());
    const groups = getOrAdd(this.#groups, `${table}.${column}`, grouped);
    return (value === undefined ? undefined : groups.get(value.toUpperCase())) ?? [];
  }

  /** The element that a column of local ids points to. A native export also gives the GUID of one outside it. */
  objectIn(row: Row, column: string): Guid | undefined {
    const guid = this.where('t_object', 'object_id', row[column])[0]?.ea_guid ?? row[`guid:${column}`];
    return guid === undefined ? undefined : eaGuid(guid);
  }

  packageWithId(id: string | undefined): Guid | undefined {
    const [row] = this.where('t_package', 'package_id', id);
    return row && guidOfRow(row, 'package');
  }

  tags(table: string, column: string, id: string | undefined): Tag[] {
    return sortedBy(this.where(table, column, id), 'propertyid').map(({ property, value, notes }) =>
      eaTag(property, value, notes),
    );
  }

  /** The tags of parameters and of connector ends share a table. */
  sharedTags(guid: string | undefined, baseClass: string): Tag[] {
    const rows = this.where('t_taggedvalue', 'elementid', guid).filter(({ baseclass }) => baseclass === baseClass);
    return rows.map(({ tagvalue, notes }) => eaTag(tagvalue, notes));
  }

  /** The ends of a connector have its GUID, and are told apart by the type of the row. */
  crossReferences(guid: string | undefined, end?: 'Src' | 'Dest'): CrossReference[] {
    const endOf = ({ type = '' }: Row): string | undefined => /^connector(Src|Dest)End/.exec(type)?.[1];
    return this.where('t_xref', 'client', guid).filter((row) => endOf(row) === end);
  }
}

export function guidOfRow(row: Row, owner: string): Guid {
  return row.ea_guid === undefined ? deriveGuid(owner, row.name ?? '') : eaGuid(row.ea_guid);
}

/** By a numeric column and then by name, as the project browser lists things. */
export function sortedBy(rows: readonly Row[], column: string): Row[] {
  const keyed = rows.map((row) => ({ row, rank: Number(row[column] ?? 0), name: row.name?.toLowerCase() ?? '' }));
  return keyed
    .sort((a, b) => a.rank - b.rank || Number(a.name > b.name) - Number(a.name < b.name))
    .map(({ row }) => row);
}
