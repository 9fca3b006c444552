import type { Generator } from '@mdakit/codegen';
import { attempt } from '@mdakit/model';
import { dialectsIn, mysql, oracle, postgresql, sqlite, sqlNaming, sqlserver, type Dialect } from '@mdakit/sql';
import { buildSchemas, isInDatabase } from './build-schema';
import { ruleFields } from './rules/fields';
import { schemaFiles } from './schema-files';
import { schemasToPrint } from './shared-schemas';
import { storedInFields } from './stored-in';

/** The first is the default. */
const builtInDialects: readonly Dialect[] = [postgresql, mysql, sqlite, sqlserver, oracle];

function generatorFor(dialects: readonly Dialect[]): Generator {
  return {
    name: 'ddl',
    naming: { language: 'SQL', policy: sqlNaming },
    accepts: (element) => isInDatabase(element, dialects),
    generate: (unit) => attempt((report) => schemaFiles(unit, schemasToPrint(unit, dialects, report), report)),
    extendedBy: (extensions) => generatorFor(dialectsIn(extensions)),
  };
}

export const ddlGenerator: Generator = generatorFor(builtInDialects);

export const ddlTarget = {
  generators: [ddlGenerator],
  dialects: builtInDialects,
  fields: [...ruleFields, storedInFields],
};

export { buildSchemas };
export { followedSchemas } from './followed-schemas';
export { enforcementInTables } from './rules/enforcement';
