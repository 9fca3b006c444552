import { mysql, oracle, postgresql, SchemaPrinter, sqlite, sqlserver } from '../src';

export const dialects = { postgresql, mysql, sqlite, sqlserver, oracle };
export const numbered = { autoNumber: { start: '1', increment: '1' } };

export const column = (name, type, rest?) => ({ id: name, name, type, notNull: false, ...rest });
export const key = (name, columns, rest?) => ({ id: name, name, columns, ...rest });
export const literals = (...names) => names.map((name) => ({ id: name, name }));

export function table(name, columns, rest?) {
  return { id: name, name, columns, uniques: [], indexes: [], checks: [], foreignKeys: [], rows: [], ...rest };
}

export const printerOf = (dialect, tables = [], rest?) =>
  new SchemaPrinter({ dialect: dialect.name, tables, ...rest }, dialect);
export const tagged = (tags, rest?) => ({
  tags: Object.entries(tags).map(([name, value]) => ({ name, value })),
  ...rest,
});
