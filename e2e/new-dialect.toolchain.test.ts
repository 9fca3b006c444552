import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumerFolder, shell } from './support/consumer';
import { runOnH2 } from './support/databases';

test('a dialect from outside the repository gives a schema and migrations that H2 runs, keeping the rows', () => {
  const folder = consumerFolder('examples/new-dialect');
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  shell(folder, 'mda run; mda migrate --name initial');
  const schema = read('generated/ddl/schema.sql');
  shell(
    folder,
    `mda rename Purchase.total amount; mda rename Customer Buyer
    sed -i 's/total:/amount:/; s/Customer/Buyer/; s/  PAID/&\\n  SENT/; s/name: string/name: string [0..1]\\n  visits: long = 0/' shop.puml
    mda run; mda migrate --name second`,
  );
  const rows = `
INSERT INTO "Customer" ("name") VALUES ('Ada');
INSERT INTO "Purchase" ("total", "CustomerID") VALUES (9.95, 1);`;
  const firstRules = `
-- refused: INSERT INTO "Purchase" ("total", "CustomerID") VALUES (1, 2)
-- refused: UPDATE "Purchase" SET "status" = 'SENT'
-- refused: UPDATE "Customer" SET "name" = NULL`;
  const afterwards = `
CREATE TABLE kept (found INT CHECK (found = 1));
INSERT INTO kept SELECT count(*) FROM "Purchase" p JOIN "Buyer" b ON p."BuyerID" = b."BuyerID"
  WHERE "amount" = 9.95 AND "status" = 'OPEN' AND "name" = 'Ada' AND "visits" = 0;
UPDATE "Purchase" SET "status" = 'SENT';
UPDATE "Buyer" SET "name" = NULL;
-- refused: UPDATE "Purchase" SET "status" = 'LOST'
-- refused: DELETE FROM "Buyer"`;
  const [first, second] = ['V1__initial', 'V2__second'].map((name) => read(`migrations/${name}.sql`));
  runOnH2(
    [schema + rows + firstRules, `${first}${rows}\n${second}${afterwards}`, read('generated/ddl/schema.sql')],
    'Regular',
  );
});
