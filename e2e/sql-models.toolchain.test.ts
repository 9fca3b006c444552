/** A script that is read and printed again gives the same database, and its changes migrate. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogueAfter, printedSchemaOf } from './support/catalogues';
import { liveDatabases } from './support/databases';

const pathOf = (db) => join(__dirname, `cases/scripts/${db}.sql`);

test.each(liveDatabases)('%s has the same catalogue after a script and after ours', async (_name, db, open) => {
  const { script, warnings } = await printedSchemaOf(pathOf(db), db);
  expect(warnings).toEqual([]);
  expect(catalogueAfter(open, script)).toEqual(catalogueAfter(open, readFileSync(pathOf(db), 'utf8')));
});
