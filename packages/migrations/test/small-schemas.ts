export const column = (name, type = 'int', rest?) => ({ id: name, name, type, notNull: false, ...rest });
export const key = (name, columns, rest?) => ({ id: name, name, columns, ...rest });

export function table(name, columns, rest?) {
  return { id: name, name, columns, uniques: [], indexes: [], checks: [], foreignKeys: [], rows: [], ...rest };
}
