import { buildSchemas, ddlTarget } from '@mdakit/gen-ddl';
import { codesOf, unitOf, valueOf } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { diagram } from '@mdakit/storage/testing';
import { transformerOf } from '@mdakit/testing';
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { planMigration } from '../src';

const transform = transformerOf(storageTarget, ddlTarget);

export function planned(before, after, given?) {
  const result = planMigration(before, after, ddlTarget.dialects, given);
  return { ...valueOf(result), codes: codesOf(result) };
}

const firstVersions = new Map();

/** Many tests start from the same tables. */
function transformed(source, options, after) {
  const text = typeof source === 'string' ? diagram(source) : source;
  if (after) return transform(text, 'ddl', { options, after });
  const key = JSON.stringify([text, options]);
  if (!firstVersions.has(key)) firstVersions.set(key, transform(text, 'ddl', { options }));
  return firstVersions.get(key);
}

/** Gives a function that plans the migration to the next version of a model or diagram, or from nothing to the first. */
export function planner(db) {
  let last;
  return async (source, options?, given?) => {
    const result = await transformed(source, { db, ...options }, last);
    const [{ schema }] = buildSchemas(unitOf(result.results), ddlTarget.dialects, () => undefined);
    const migration = planned(last?.schema, schema, given);
    last = { ...result, schema };
    return { ...migration, fresh: planned(undefined, schema).script };
  };
}

/** A database with the tables of a first version. `migrate` runs the next script, which must give the next tables. */
export async function started(source, options?) {
  const [plan, database] = [planner('sqlite'), sqlite()];
  const { script: schema } = await plan(source, options);
  database.run(schema);
  async function migrate(next, changed?, given?) {
    const migration = await plan(next, { ...options, ...changed }, given);
    const fresh = sqlite();
    database.run(migration.script);
    fresh.run(migration.fresh);
    expect(catalogueOf.sqlite(database)).toEqual(catalogueOf.sqlite(fresh));
    return migration;
  }
  const found = (query) => database.rows(query).map((row) => Object.values(row).join());
  return { ...database, schema, plan, migrate, found };
}
