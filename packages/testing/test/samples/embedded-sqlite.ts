import initSqlJs from 'sql.js';

let engine;
beforeAll(async () => {
  engine = await initSqlJs();
});

export function sqlite() {
  const database = new engine.Database();
  database.exec('PRAGMA foreign_keys = ON');
  const rows = (query) => {
    const [{ columns, values } = { values: [] }] = database.exec(query);
    return values.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
  };
  return { run: (sql) => database.run(sql), rows };
}
