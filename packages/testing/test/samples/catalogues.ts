/** What a database says about its own tables, in a form that does not depend on the order in which they were made. */
const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

export const catalogueOf = {
  postgresql: ({ rows }) =>
    sorted(
      rows(`
        WITH own AS (SELECT oid, relname FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r')
        SELECT relname, concat_ws('|', attname, format_type(atttypid, atttypmod), attnotnull, attidentity,
            regexp_replace(pg_get_expr(adbin, adrelid), '::.*', ''), col_description(own.oid, attnum)) AS fact
          FROM own JOIN pg_attribute ON attrelid = own.oid AND attnum > 0 AND NOT attisdropped
          LEFT JOIN pg_attrdef ON adrelid = own.oid AND adnum = attnum
        UNION ALL SELECT relname, conname || pg_get_constraintdef(pg_constraint.oid)
          FROM own JOIN pg_constraint ON conrelid = own.oid AND contype <> 'n'
        UNION ALL SELECT relname, replace(pg_get_indexdef(indexrelid), current_schema(), '') FROM own JOIN pg_index ON indrelid = own.oid
        UNION ALL SELECT relname, obj_description(oid, 'pg_class') FROM own`),
    ),

  mysql: ({ rows }) =>
    sorted(
      rows(
        [
          [
            'columns',
            'table',
            'column_name, column_type, is_nullable, column_default, extra, column_comment, collation_name',
          ],
          ['statistics', 'table', 'index_name, non_unique, seq_in_index, column_name'],
          ['key_column_usage', 'table', 'constraint_name, column_name, referenced_table_name, referenced_column_name'],
          ['referential_constraints', 'constraint', 'constraint_name, delete_rule, update_rule'],
          [
            'check_constraints NATURAL JOIN information_schema.table_constraints',
            'constraint',
            'constraint_name, check_clause',
          ],
          ['tables', 'table', 'table_comment'],
        ]
          .map(
            ([view, of, facts]) =>
              `SELECT concat_ws('|', table_name, ${facts}) AS fact FROM information_schema.${view} WHERE ${of}_schema = DATABASE()`,
          )
          .join(' UNION ALL '),
      ),
    ),

  sqlite: ({ rows }) => {
    const of = (facts, from) =>
      rows(`SELECT t.name AS owner, ${facts} FROM sqlite_master t, ${from} WHERE t.type = 'table'`);
    const checks = rows("SELECT name, sql FROM sqlite_master WHERE type = 'table'").flatMap(({ name, sql }) =>
      [...sql.matchAll(/CHECK \((".*?"|\w+) IN \((.*?)\)/g)].map(([, column, values]) => [
        name,
        column.replaceAll('"', ''),
        values.split(', ').sort(),
      ]),
    );
    return sorted([
      ...of('c.name, c.type, c."notnull", c.dflt_value, c.pk', 'pragma_table_info(t.name) c'),
      ...of('k."table", k."from", k."to", k.on_delete', 'pragma_foreign_key_list(t.name) k'),
      ...of(
        `iif(i.origin = 'c', i.name, i.origin) AS label, i."unique", c.seqno, c.name`,
        'pragma_index_list(t.name) i, pragma_index_info(i.name) c',
      ),
      ...checks,
    ]);
  },
};
