import { terminated } from '@mdakit/sql';
import { isBookkeeping, type CatalogueReader } from './catalogue';

/** The shadow tables of a virtual table come with it. */
export const readSqlite: CatalogueReader = async (session) => {
  const rows = await session.rows<{ owner: string; sql: string }>(`
    SELECT tbl_name AS owner, sql FROM sqlite_master
    WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite!_%' ESCAPE '!'
      AND tbl_name NOT IN (SELECT name FROM pragma_table_list WHERE type = 'shadow')
    ORDER BY CASE type WHEN 'table' THEN 0 WHEN 'index' THEN 1 WHEN 'view' THEN 2 ELSE 3 END, rowid`);
  return { statements: rows.flatMap(({ owner, sql }) => (isBookkeeping(owner) ? [] : terminated(sql))), unread: [] };
};
