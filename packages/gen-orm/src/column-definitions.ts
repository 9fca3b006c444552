/** Hibernate validates a column by the Java type of its member, unless the mapping names the type as the driver does. */
import { ruleFor, type Dialect } from '@mdakit/sql';

/** PostgreSQL's own names for the types that SQL calls otherwise. */
const internalNames: Readonly<Record<string, string>> = {
  bigint: 'int8',
  boolean: 'bool',
  char: 'bpchar',
  character: 'bpchar',
  'character varying': 'varchar',
  decimal: 'numeric',
  'double precision': 'float8',
  int: 'int4',
  integer: 'int4',
  real: 'float4',
  smallint: 'int2',
  'timestamp with time zone': 'timestamptz',
  'timestamp without time zone': 'timestamp',
};

/** They hold a text, a number or a time, though not as Hibernate would store one. */
const unexpected = /^(n?char|character|citext|money|interval|clob|nclob|binary|mediumint|year)(\(|$| (?!varying))/i;

/** An array of PostgreSQL is called after its items. */
function inPostgresql(type: string): string {
  const [, name = type, sizes = '', array] = /^(?:public\.)?(.*?)(\([^()]*\))?((?:\[\d*\])+)?$/.exec(type) ?? [];
  const internal = internalNames[name.toLowerCase()] ?? name;
  return array ? `_${internal}` : internal + sizes;
}

/** Empty where the Java type says enough. */
export function definitionOf(type: string, dialect: Dialect): string {
  const [, unsigned] = /^(\w*int)(?:eger)?(?:\(\d+\))? unsigned/i.exec(type) ?? [];
  if (unsigned) return `${unsigned.toUpperCase()} UNSIGNED`;
  if (ruleFor(type, dialect).kind !== 'other' && !unexpected.test(type) && !type.endsWith(']')) return '';
  return dialect.name.toLowerCase() === 'postgresql' ? inPostgresql(type) : type;
}
