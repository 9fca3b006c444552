/** Enterprise Architect's transformation leaves a type that it cannot convert as the class had it, such as `String`. */
import type { SchemaRules } from '@mdakit/sql';

/** For each product, the types of programming languages that it lacks, with its own for them. */
// prettier-ignore
const counterparts: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  postgresql: {
    string: 'varchar', byte: 'smallint', short: 'smallint', long: 'bigint', double: 'double precision',
    bigdecimal: 'decimal', datetime: 'timestamp', guid: 'uuid',
  },
  mysql: { string: 'VARCHAR', byte: 'TINYINT', short: 'SMALLINT', bigdecimal: 'DECIMAL', guid: 'CHAR(36)' },
  sqlserver: {
    string: 'nvarchar', boolean: 'bit', bool: 'bit', byte: 'tinyint', short: 'smallint', long: 'bigint', double: 'float',
    bigdecimal: 'decimal', guid: 'uniqueidentifier',
  },
  oracle: {
    string: 'VARCHAR2', byte: 'NUMBER(3)', short: 'NUMBER(5)', double: 'BINARY_DOUBLE', bigdecimal: 'NUMBER',
    datetime: 'TIMESTAMP', guid: 'CHAR(36)',
  },
};

/** The product's type for one that it would refuse. */
export function counterpartOf(type: string | undefined, { name }: SchemaRules): string | undefined {
  const [known, wanted] = [counterparts[name] ?? {}, type?.toLowerCase() ?? ''];
  return Object.hasOwn(known, wanted) ? known[wanted] : undefined;
}
