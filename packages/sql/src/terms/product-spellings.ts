/** Where each product writes a term in a way of its own. */
import { withTruthValues, type Spelled, type TermSpellings } from './spellings';
import { operandsOf, textsOf } from './term';
import { globOf, likeOf } from './wildcards';

const isOfLiteral = ({ term }: Spelled): boolean => operandsOf(term)[0]?.[0] === 'text';

// prettier-ignore
export const postgresqlTerms: TermSpellings = {
  names: {
    ...withTruthValues, isTrue: '$1', matches: '$1 ~ @2',
    instant: "(TIMESTAMP @1 AT TIME ZONE 'UTC')",
    whole: '$1::numeric', single: '$1::real',
    floor: 'FLOOR($1::numeric)', div: 'DIV(@1, @2)', quotient: '($1::numeric / $2)',
    substring: 'SUBSTR(@1, $2::integer, $3::integer)', position: 'STRPOS(@1, @2)', containsText: 'STRPOS(@1, @2) > 0',
    plusDays: '($1 + $2::integer)', daysBetween: '($2 - $1)',
  },
  regex: (common) => `^${common}$`,
};

// prettier-ignore
export const mysqlTerms: TermSpellings = {
  names: {
    ...withTruthValues, isTrue: '$1 <> 0', matches: '$1 REGEXP @2', instant: 'TIMESTAMP @1',
    exact: (spelled) => (isOfLiteral(spelled) ? '$1' : 'CAST(@1 AS BINARY)'),
    whole: 'CAST(@1 AS DECIMAL(65))', single: 'CAST(@1 AS FLOAT)',
    div: '($1 DIV $2)', quotient: '(CAST(@1 AS DECIMAL(65, 24)) / $2)',
    concat: 'CONCAT(@1, @2)', substring: 'SUBSTRING(@1, @2, @3)', position: undefined,
    containsText: 'INSTR(CAST(@1 AS BINARY), CAST(@2 AS BINARY)) > 0',
    now: 'NOW(6)', nowAsInstant: 'UTC_TIMESTAMP(6)', nowAsTime: 'CURTIME(6)',
    plusDays: 'DATE_ADD(@1, INTERVAL $2 DAY)', daysBetween: 'DATEDIFF(@2, @1)',
  },
  // MySQL has ICU and MariaDB has PCRE. Both ignore case unless told, and let `$` match before a last line break.
  regex: (common) => `(?-i)^${common.replace(/\\(?:u(\w{4})|.)/gs, (all, code?: string) => (code ? `\\x{${code}}` : all))}\\z`,
};

const sqlitePart = (letter: string): string => `CAST(strftime('%${letter}', @1) AS INTEGER)`;

// prettier-ignore
export const sqliteTerms: TermSpellings = {
  names: {
    ...withTruthValues, isTrue: '$1 <> 0', fits: '$1 GLOB @2', isJson: 'json_valid(@1)',
    date: '@1', time: '@1', datetime: '@1', instant: '@1', moment: 'julianday(@1)',
    // Its functions for mathematics are optional, and those for case know ASCII alone.
    floor: '(CAST(@1 AS INTEGER) - ($1 < CAST(@1 AS INTEGER)))', toUpper: undefined, toLower: undefined,
    div: '($1 / $2)', mod: '($1 % $2)', quotient: 'round($1 * 1.0 / $2, 12)',
    length: 'length(@1)', substring: 'substr(@1, @2, @3)', position: 'instr(@1, @2)', containsText: 'instr(@1, @2) > 0',
    today: "date('now', 'localtime')", now: "datetime('now', 'localtime')", nowAsTime: "time('now', 'localtime')",
    plusDays: "date(@1, $2 || ' days')", daysBetween: 'CAST(julianday(@2) - julianday(@1) AS INTEGER)',
    year: sqlitePart('Y'), month: sqlitePart('m'), day: sqlitePart('d'),
  },
  wildcards: globOf,
  roundsDecimals: true,
};

const binary = 'COLLATE Latin1_General_100_BIN2';

// prettier-ignore
export const sqlserverTerms: TermSpellings = {
  names: {
    fits: `$1 ${binary} LIKE @2`,
    date: 'CAST(@1 AS date)', time: 'CAST(@1 AS time)', datetime: 'CAST(@1 AS datetime2)',
    instant: 'CAST(@1 AS datetimeoffset)',
    // It ignores the spaces at the end of a text, even in its length.
    exact: `(($1 + N'.') ${binary})`, length: "(LEN(($1 + N'.') COLLATE Latin1_General_100_CI_AS_SC) - 1)",
    whole: 'CAST(@1 AS decimal(19))', single: 'CAST(@1 AS real)', div: '(($1 - $1 % $2) / $2)', mod: '($1 % $2)',
    concat: '($1 + $2)', substring: 'SUBSTRING($1 COLLATE Latin1_General_100_CI_AS_SC, @2, @3)',
    position: `CHARINDEX(@2, $1 ${binary})`, containsText: `CHARINDEX(@2, $1 ${binary}) + 1 > SIGN(DATALENGTH(@2))`,
    today: 'CAST(SYSDATETIME() AS date)', now: 'SYSDATETIME()', nowAsInstant: 'SYSDATETIMEOFFSET()',
    nowAsTime: 'CAST(SYSDATETIME() AS time)',
    plusDays: 'DATEADD(day, @2, @1)', daysBetween: 'DATEDIFF(day, @1, @2)',
    year: 'YEAR(@1)', month: 'MONTH(@1)', day: 'DAY(@1)',
  },
  wildcards: likeOf,
};

// prettier-ignore
export const oracleTerms: TermSpellings = {
  names: {
    matches: "REGEXP_LIKE(@1, @2, 'c')",
    // An empty text is absent.
    text: ({ term }) => (textsOf(term)[0] === '' ? 'NULL' : '@1'),
    time: undefined, instant: "(TIMESTAMP @1 AT TIME ZONE 'UTC')",
    exact: ({ type }) => (type?.isLarge ? undefined : '$1'), single: 'CAST(@1 AS BINARY_FLOAT)',
    div: 'TRUNC($1 / $2)', quotient: '($1 / $2)',
    length: 'LENGTH(@1)', concat: 'CASE WHEN $1 IS NOT NULL AND $2 IS NOT NULL THEN $1 || $2 END',
    substring: 'SUBSTR(@1, @2, @3)', position: 'INSTR(@1, @2)', containsText: 'INSTR(@1, @2) > 0',
    today: 'TRUNC(CURRENT_DATE)', nowAsTime: undefined, plusDays: '($1 + $2)',
    daysBetween: "(CAST(TO_CHAR(@2, 'J') AS INTEGER) - CAST(TO_CHAR(@1, 'J') AS INTEGER))",
  },
  // It has no escapes in brackets, and none for control characters.
  regex: (_common, plain) =>
    plain === '' || /\[[^\]]*\\|\\[tnr]/.test(plain.replace(/\\[^tnr]/g, (all) => (all === '\\[' ? '' : '\\_')))
      ? undefined
      : `^${plain}\\z`,
};
