/** Tells the product from what only some products take. */
import { productNamed, products, type Product } from './products';

type Mark = readonly [pattern: RegExp, ...takenBy: Product[]];

const headings: readonly Mark[] = [
  [/^-- PostgreSQL database (cluster )?dump/m, 'postgresql'],
  [/^-- (MySQL (dump|Workbench)|MariaDB dump|phpMyAdmin SQL Dump)/m, 'mysql'],
];

// prettier-ignore
const marks: readonly Mark[] = [
  [/\w::\w|'::|\)::/, 'postgresql'],
  [/\$\w*\$\s*(BEGIN|DECLARE|SELECT)\b|\bLANGUAGE\s+'?plpgsql/i, 'postgresql'],
  [/[\w"]\s+(bigserial|smallserial|timestamptz|jsonb|bytea|tsvector|citext|int[248]|\w+\[\])\s*(,|\)|NOT\b|NULL\b|DEFAULT\b|PRIMARY\b)/i, 'postgresql'],
  [/\bCREATE\s+(EXTENSION|DOMAIN|POLICY)\b|\bAS\s+ENUM\b|\bsearch_path\b|\bTABLE\s+ONLY\b|\bgen_random_uuid\(|\bUSING\s+gi(n|st)\b/i, 'postgresql'],
  [/[\w"`]\s+serial\s+(NOT|PRIMARY|UNIQUE)\b/i, 'postgresql', 'mysql'],
  [/\bCOMMENT\s+ON\b|\bAS\s+IDENTITY\b|\bWITH(OUT)?\s+TIME\s+ZONE\b/i, 'postgresql', 'oracle'],
  [/\bADD\s+CONSTRAINT\b/i, 'postgresql', 'mysql', 'sqlserver', 'oracle'],
  [/^\\(c|connect|set|restrict)\b/m, 'postgresql'],
  [/\bALTER\s+COLUMN\b/i, 'postgresql', 'mysql', 'sqlserver'],
  [/\sMODIFY\s/i, 'mysql', 'oracle'],
  [/\bCHANGE\s+COLUMN\b|\bDROP\s+FOREIGN\s+KEY\b|\bRENAME\s+TABLE\b/i, 'mysql'],
  [/\bAUTO_INCREMENT\b/i, 'mysql'],
  [/\bENGINE\s*=|\bCHARSET\b|\bSET\s+NAMES\s+\w|\bFOREIGN_KEY_CHECKS\b/i, 'mysql'],
  [/^\s*DELIMITER\s|\bON\s+UPDATE\s+CURRENT_TIMESTAMP|[\w`]\s+ENUM\s*\((?<!AS\s+ENUM\s*\()|\bCOMMENT\s*=?\s*'/im, 'mysql'],
  [/`|\bUNSIGNED\b/i, 'mysql', 'sqlite'],
  [/^\s*USE\s/im, 'mysql', 'sqlserver'],
  [/\bAUTOINCREMENT\b|\bWITHOUT\s+ROWID\b|\)\s*STRICT\s*;|\bCOLLATE\s+NOCASE\b/i, 'sqlite'],
  [/^\s*PRAGMA\s+\w+\s*[=(]|\bsqlite_\w+|\bVIRTUAL\s+TABLE\b|\b(datetime|strftime)\s*\(\s*'|\bunixepoch\(/im, 'sqlite'],
  [/\bTABLE\s+(IF\s+NOT\s+EXISTS\s+)?\[/i, 'sqlserver', 'sqlite'],
  [/^\s*GO\s*$|\bdbo\]?\.|\bSET\s+(QUOTED_IDENTIFIER|ANSI_NULLS)\b/im, 'sqlserver'],
  [/(?<!\bAS\s+)\bIDENTITY\s*(\(\s*\d|NOT\b|PRIMARY\b)|\(\s*max\s*\)|\b(NON)?CLUSTERED\b|\b(datetime2|uniqueidentifier|getdate)\b/i, 'sqlserver'],
  [/\bN?VARCHAR2\b|[\w"]\s+NUMBER\s*\(\s*[\d*]|\bBINARY_DOUBLE\b/i, 'oracle'],
  [/^\s*\/\s*$|\bSYS(DATE|TIMESTAMP)\b(?!\()|:NEW\.|\w\.NEXTVAL\b/im, 'oracle'],
];

/** What several products take, but is the habit of some. These count only where nothing else decides. */
const habits: readonly Mark[] = [
  [/[\w"`\]]\s+DATETIME\b/i, 'mysql', 'sqlite', 'sqlserver'],
  [/[\w"`\]]\s+BLOB\b/i, 'mysql', 'sqlite', 'oracle'],
  [/[\w"`\]]\s+(LONGTEXT|MEDIUMTEXT|INT\(\d)|,\s*(KEY|INDEX)\s+\S+\s*\(/i, 'mysql'],
  [/\bINTEGER\s+(NOT\s+NULL\s+)?PRIMARY\s+KEY|["`\]]\s+(INTEGER|TEXT|REAL)\b/, 'sqlite'],
  [/[\w"]\s+uuid\b|\bcharacter\s+varying\b|\bnow\(\)/i, 'postgresql'],
  [/[\w"]\s+(CLOB|NUMBER)\b/i, 'oracle'],
];

function best(candidates: readonly Product[], found: readonly Mark[]): readonly Product[] {
  const scores = candidates.map((product) => found.filter(([, ...takenBy]) => takenBy.includes(product)).length);
  return candidates.filter((_product, at) => scores[at] === Math.max(...scores));
}

/** `stated` decides among those that the text allows, and then a word in the name of the file or of its folder. */
export function tellProduct(
  sample: string,
  stated: Product | undefined,
  path = '',
): { product: Product; isSure: boolean } {
  const [, dumpedBy] = headings.find(([pattern]) => pattern.test(sample.slice(0, 2000))) ?? [];
  if (dumpedBy) return { product: dumpedBy, isSure: true };
  const code = sample
    .replace(/--.*|^[ \t]*#.*|\/\*(?!!)[^]*?(?:\*\/|$(?![^]))|'[^'\n]*'/gm, (found) => (found[0] === "'" ? "''" : ' '))
    .replace(/\s{2,}/g, (gap) => (gap.includes('\n') ? '\n' : ' '));
  const among = (all: readonly Mark[]): Mark[] => all.filter(([pattern]) => pattern.test(code));
  const possible = best(products, among(marks));
  if (stated && possible.includes(stated)) return { product: stated, isSure: true };
  const words = path
    .split(/[/\\]/)
    .slice(-2)
    .join(' ')
    .split(/[^a-z]+/i);
  const named = words.map((word) => productNamed(word)).findLast((one) => one && possible.includes(one));
  if (named) return { product: named, isSure: true };
  return { product: best(possible, among(habits))[0] ?? 'postgresql', isSure: possible.length === 1 };
}
