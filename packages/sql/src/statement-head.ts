/** What a statement that is kept as written creates, and how that is dropped. */
import { isSqlWord, wordsInSql } from '@mdakit/model';
import type { SchemaRules } from './schema-rules';
import { sqlName } from './written-sql';

export interface StatementHead {
  /** Such as `VIEW` or `POLICY`. Empty where it creates nothing by a name. */
  readonly what: string;
  readonly name?: string;
  readonly drop?: string;
}

const kinds = `MATERIALIZED VIEW|VIEW|SEQUENCE|FUNCTION|PROCEDURE|PROC|AGGREGATE|EVENT TRIGGER|TRIGGER|TYPE BODY|TYPE|DOMAIN|EXTENSION|\
RULE|POLICY|EVENT|PACKAGE BODY|PACKAGE|SYNONYM|COLLATION|SCHEMA|STATISTICS|PUBLICATION|INDEX|FOREIGN TABLE|TABLE`;
const creation = new RegExp(
  String.raw`^CREATE\s+(?:[^\s(]+\s+){0,12}?(${kinds.replaceAll(' ', '\\s+')})\s+(?:IF\s+NOT\s+EXISTS\s+)?(?!ON\s)(${sqlName})`,
  'iu',
);
const addition = new RegExp(
  String.raw`^ALTER\s+TABLE\s+(?:ONLY\s+)?(${sqlName})\s+ADD\s+CONSTRAINT\s+(${sqlName})`,
  'iu',
);

/** The parameters at the start of some SQL, without their defaults. */
function parametersIn(sql: string): string {
  let [depth, list, from] = [0, '', 0 as number | undefined];
  for (const word of wordsInSql(sql)) {
    depth += Number(isSqlWord(word, '(', '[')) - Number(isSqlWord(word, ')', ']'));
    const endsDefault = depth === 0 || (depth === 1 && isSqlWord(word, ','));
    if (from === undefined && endsDefault) from = word.start;
    if (depth === 0) return list + sql.slice(from, word.end);
    if (from !== undefined && depth === 1 && isSqlWord(word, 'default', '='))
      [list, from] = [list + sql.slice(from, word.start).trimEnd(), undefined];
  }
  return '';
}

export function headOfStatement(sql: string, { name: product }: SchemaRules): StatementHead {
  const [, table, constraint] = addition.exec(sql) ?? [];
  if (constraint)
    return { what: 'CONSTRAINT', name: constraint, drop: `ALTER TABLE ${table} DROP CONSTRAINT ${constraint};` };
  const cast = /^CREATE\s+CAST\s*(\([^]*?\))\s*WITH/i.exec(sql)?.[1];
  if (cast) return { what: 'CAST', name: cast, drop: `DROP CAST ${cast};` };
  const [head, kind = '', name] = creation.exec(sql) ?? [];
  if (!head || !name) return { what: '' };
  const what = kind.toUpperCase().replace(/\s+/, ' ');
  const rest = sql.slice(head.length);
  const on = new RegExp(String.raw`\b${what === 'RULE' ? 'TO' : 'ON'}\s+(?:ONLY\s+)?(${sqlName})`, 'iu').exec(
    rest,
  )?.[1];
  if (product !== 'postgresql')
    return {
      what,
      name,
      drop: `DROP ${what} ${name}${what === 'INDEX' && product === 'sqlserver' ? ` ON ${on}` : ''};`,
    };
  const owner = (what === 'INDEX' && /^.*\./.exec(on ?? '')?.[0]) || '';
  const ending = /^(TRIGGER|RULE|POLICY)$/.test(what)
    ? ` ON ${on}`
    : /^(FUNCTION|PROCEDURE|AGGREGATE)$/.test(what)
      ? parametersIn(rest).trim()
      : '';
  // A sequence goes with the column that owns it.
  return { what, name, drop: `DROP ${what} ${what === 'SEQUENCE' ? 'IF EXISTS ' : ''}${owner}${name}${ending};` };
}
