/** What is compared of views, routines, triggers and all else that a model keeps as SQL. */
import { lastPartOf, sqlName, triggerTableIn } from '@mdakit/sql';
import { nameIn, stated, wordsOf, type Aspect, type Part, type Side } from './part';

const kinds =
  'MATERIALIZED VIEW|VIEW|SEQUENCE|FUNCTION|PROCEDURE|AGGREGATE|TRIGGER|TYPE|DOMAIN|EXTENSION|RULE|POLICY|EVENT|TABLE';
const creation = new RegExp(
  String.raw`^CREATE\b[^(]*?\b(${kinds})\s+(?:IF\s+NOT\s+EXISTS\s+)?(${sqlName})([^]*)$`,
  'iu',
);

const tableName = String.raw`(?:ONLY\s+)?(?<table>${sqlName})`;
/** What the model's tables do not hold: an exclusion, or a key or an index of a partition or a view. */
const additions = [
  String.raw`ALTER\s+TABLE\s+${tableName}\s+ADD\s+(?:CONSTRAINT\s+(?<name>${sqlName})\s+)?(?<sort>EXCLUDE|CHECK|UNIQUE|PRIMARY|FOREIGN)\b`,
  String.raw`CREATE\s+(?<sort>(?:UNIQUE\s+)?INDEX)\s+(?:IF\s+NOT\s+EXISTS\s+)?(?:(?<name>${sqlName})\s+)??ON\s+${tableName}`,
].map((source) => new RegExp(`^${source}`, 'iu'));

function localNameOf(written: string, { dialect }: Side): string {
  const [, quoted, bare = ''] = /(?:["`[]([^"`\]]+)["`\]]|([^.]+))$/.exec(written) ?? [];
  return quoted ?? (dialect.bareNames?.foldsTo ? bare.toLowerCase() : bare);
}

const asWritten = (sql: string): Aspect => ({
  key: wordsOf(sql)
    .join(' ')
    .replace(/( ;)+$/, ''),
});

/** The servers store a view's query rewritten, so only they can tell whether two are the same. */
function viewAspects(rest: string, { dialect }: Side): Part['aspects'] {
  const query = /\bAS\b([^]*?)(\bWITH\s+(\w+\s+)?(CHECK\s+OPTION|DATA))?[\s;]*$/i.exec(rest)?.[1] ?? '';
  if (dialect.name === 'sqlite') return { query: asWritten(rest) };
  // It has the columns that its tables had when it was created.
  return /(\bselect|\bdistinct|[,.])\s*\*/i.test(query)
    ? {}
    : { query: { ...asWritten(query), probe: query, needsProbe: true } };
}

/** They rewrite a routine's head, and keep its body. */
function routineAspects(rest: string, { dialect }: Side): Part['aspects'] {
  const body =
    dialect.name === 'postgresql'
      ? /\bAS\s+(\$\w*\$)([^]*?)\1/i.exec(rest)?.[2]
      : /\b(BEGIN|RETURN)\b[^]*/i.exec(rest)?.[0];
  return body === undefined ? {} : { body: asWritten(body) };
}

function triggerAspects(rest: string, { dialect }: Side): Part['aspects'] {
  const [head = '', body = ''] = rest
    .split(dialect.name === 'sqlite' ? /(?=\bON\b)(.*)/is : /\bFOR\s+(?:EACH\s+)?(ROW\b.*)|(\bEXECUTE\b.*)/is)
    .filter(Boolean);
  const before = head.split(/\bON\b/i)[0] ?? '';
  const events = before.toUpperCase().match(/\b(INSERT|UPDATE|DELETE|TRUNCATE)\b/g) ?? [];
  const event = stated(
    `${/\b(BEFORE|AFTER|INSTEAD\s+OF)\b/i.exec(before)?.[0].toUpperCase() ?? 'BEFORE'} ${events.sort().join(' OR ')}`,
  );
  if (dialect.name !== 'postgresql')
    return { event, body: asWritten(body.replace(/^ROW\s+(FOLLOWS|PRECEDES)\s+\S+/i, 'ROW')) };
  const called = wordsOf(/\bEXECUTE\s+\w+\s+([^(]+)/i.exec(body)?.[1] ?? '').at(-1) ?? '';
  return { event, function: stated(called), level: stated(/^ROW/i.test(body) ? 'each row' : 'each statement') };
}

function aspectsOf(kind: string, rest: string, side: Side): Part['aspects'] {
  if (kind.endsWith('view')) return viewAspects(rest, side);
  if (kind === 'function' || kind === 'procedure') return routineAspects(rest, side);
  if (kind === 'trigger') return triggerAspects(rest, side);
  if (kind === 'sequence') return { increment: stated(/\bINCREMENT\s+(?:BY\s+)?(-?\d+)/i.exec(rest)?.[1] ?? '1') };
  const values = kind === 'type' ? /^\s*AS\s+ENUM\s*\((.*)\)/is.exec(rest)?.[1] : undefined;
  return values === undefined ? {} : { 'list of values': { ...asWritten(values), shown: values.replace(/\s+/g, ' ') } };
}

function additionIn(sql: string, side: Side): Part | undefined {
  const { table, name, sort = '' } = additions.map((pattern) => pattern.exec(sql)?.groups).find(Boolean) ?? {};
  if (table === undefined) return undefined;
  const owner = table.slice(0, -lastPartOf(table).length - 1);
  return {
    kind: /index/i.test(sort) ? 'index' : 'constraint',
    name: name === undefined ? sort.toLowerCase() : localNameOf(name, side),
    table: nameIn(side, owner ? localNameOf(owner, side) : undefined, localNameOf(table, side)),
    columns: '',
    isNameless: name === undefined,
    aspects: { sort: stated(sort.replace(/\s+/, ' ')) },
  };
}

/** Nothing for a statement that creates nothing by a name. */
export function objectPart(sql: string, owner: string | undefined, side: Side): Part | undefined {
  const [, created, written = '', rest = ''] = creation.exec(sql.trim()) ?? [];
  const [addition, word] = [additionIn(sql.trim(), side), created?.toLowerCase()];
  if (addition || word === undefined) return addition;
  const [kind, name] = [
    word === 'table' && /^\s*PARTITION\s+OF\b/i.test(rest) ? 'partition' : word,
    localNameOf(written, side),
  ];
  const aspects = aspectsOf(kind, rest, side);
  // A hosted server comes with extensions of its own.
  if (kind === 'extension') return { kind, name, aspects, mayBeExtra: true };
  if (kind === 'trigger')
    return { kind, name, table: nameIn(side, owner, localNameOf(triggerTableIn(sql), side)), aspects };
  return { kind, name: nameIn(side, owner, name), aspects };
}

/** In lower case. */
export const sequenceOwnedIn = (sql: string): string | undefined =>
  wordsOf(/^ALTER SEQUENCE (.*) OWNED BY /is.exec(sql)?.[1] ?? '').at(-1);
