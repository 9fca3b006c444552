import { inOrderOfNeed, type CatalogueReader } from './catalogue';
import * as query from './postgresql-queries';

interface Row {
  readonly sql: string;
  readonly id?: string;
  /** The ids of what has to be created before it. */
  readonly needs?: readonly string[];
}

// prettier-ignore
const inOrder = [
  query.schemas, query.extensions, query.typesAndDomains, query.sequences, query.functions(false), query.tables,
  query.partitions, query.inheritedDefaults, query.sequenceOwners, query.keys, query.functions(true), query.views,
  query.indexes, query.indexPartitions, query.foreignKeys, query.triggers, query.rules, query.rowSecurity, query.comments,
];

/** The settings last until the session's transaction ends. They decide how the catalogue spells names and constants. */
const settings = `
  SET LOCAL search_path = public; SET LOCAL standard_conforming_strings = on; SET LOCAL quote_all_identifiers = off;
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL TimeZone = UTC; SET LOCAL jit = off`;

export const readPostgresql: CatalogueReader = async (session) => {
  await session.run(settings);
  const statements = ['SET check_function_bodies = false;'];
  for (const sql of inOrder) {
    const rows = await session.rows<Row>(sql);
    const byId = new Map(rows.map((row) => [row.id, row]));
    const needsOf = ({ needs = [] }: Row): Row[] => needs.flatMap((id) => byId.get(id) ?? []);
    for (const row of inOrderOfNeed(rows, needsOf)) statements.push(`${row.sql};`);
  }
  return { statements, unread: (await session.rows<Row>(query.unread)).map(({ sql }) => sql) };
};
