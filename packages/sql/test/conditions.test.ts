import { mysql, oracle, postgresql, readCondition, sqlite, sqlserver, withParts, type Condition } from '../src';

const dialects = { mysql, oracle, postgresql, sqlite, sqlserver };

function shown(node: Condition | undefined): string {
  if (!node) return 'unread';
  if ('value' in node) return node.kind === 'text' ? JSON.stringify(node.value) : String(node.value);
  if (node.kind === 'column') return `$${node.name}`;
  const parts: string[] = [];
  withParts(node, (part) => (parts.push(shown(part)), part));
  const head = 'operator' in node ? node.operator : 'name' in node ? node.name : 'type' in node ? node.type : node.kind;
  const marks = `${'negated' in node && node.negated ? '!' : ''}${'ignoresCase' in node && node.ignoresCase ? 'i' : ''}`;
  return `${marks}${head}(${parts.join(' ')})`;
}

// prettier-ignore
const cases: [keyof typeof dialects, string, string][] = [
  ['postgresql', `((Status)::text = ANY ((ARRAY['a'::character varying, 'b'::character varying])::text[]))`, 'in($status "a" "b")'],
  ['postgresql', `"Size" <> ALL (ARRAY[1, '-2'::integer])`, '!in($Size 1 -2)'],
  ['postgresql', `a = ANY ('{x, y}'::text[]) AND b > ALL (c)`, 'and(in($a "x" "y") >($b all($c)))'],
  ['postgresql', `a = 'x' OR a IS NULL OR 'y' = a OR b = c`, 'or(in($a "x" "y") isNull($a) =($b $c))'],
  ['postgresql', `a != 1 and a <> 2 and a = 3`, 'and(!in($a 1 2) =($a 3))'],
  ['postgresql', `a BETWEEN -0.50 AND 1e3 AND b NOT BETWEEN .5 AND 007`, 'and(>=($a -0.5) <=($a 1000) or(<($b 0.5) >($b 7)))'],
  ['postgresql', `(price)::numeric(5,2) * 2 + 1 >= (0)::double precision`, '>=(+(*(numeric(5,2)($price) 2) 1) 0)'],
  ['postgresql', `a ~~ 'x%' and a !~~* 'y' and a ~* 'z' and a not ilike 'w'`, 'and(like($a "x%") !ilike($a "y") iregex($a "z") !ilike($a "w"))'],
  ['postgresql', `a similar to 'x' or a like 'y' escape '!'`, 'or(regex($a similar_to_escape("x")) like($a like_escape("y" "!")))'],
  ['postgresql', `NOT (a > 1 OR NOT b) and not c`, 'and(<=($a 1) $b not($c))'],
  ['postgresql', `'a\\' || E'\\n''' || 'it''s ""'`, '||(||("a\\\\" "\\n\'") "it\'s \\"\\"")'],
  ['postgresql', `nextval('s'::regclass)`, 'nextval("s")'],
  ['postgresql', `(TIMESTAMP '2020-01-01' AT TIME ZONE 'UTC') < CURRENT_TIMESTAMP`, '<(timezone("UTC" "2020-01-01") current_timestamp())'],
  ['postgresql', `'t'::boolean is not true and a is distinct from b and c notnull`, 'and(not(is true(true)) is distinct from($a $b) !isNull($c))'],
  ['postgresql', `TRIM(BOTH FROM a) <> trim(leading 'x' from substring(b from 1 for 2))`, '<>(trim($a) ltrim(substring($b 1 2) "x"))'],
  ['postgresql', `EXTRACT(YEAR FROM d) - -a = position('x' in t[1])`, '=(-(extract("year" $d) -($a)) position("x" []($t 1)))'],
  ['postgresql', `CASE a WHEN 1 THEN 'x' END /* why */ = '1'::text`, '=(case(=($a 1) "x" null()) "1")'],
  ['mysql', "(`Kind` in (_utf8mb4'a\\'b',\"c\"))", 'in($Kind "a\'b" "c")'],
  ['mysql', "regexp_like(`a`,_utf8mb4'\\\\d') || !b && c <=> 1", 'or(regex($a "\\\\d") and(not($b) not(is distinct from($c 1))))'],
  ['mysql', "cast(`a` as char charset binary) = convert(b using utf8) collate Latin1_bin", '=(binary($a) collate($b "latin1_bin"))'],
  ['mysql', "d + interval 2 day > x'0A' + b'11' mod 0xff", '>(+($d interval(2 "day")) +(0x("0a") %(3 0x("ff"))))'],
  ['sqlserver', `([rating]=N'R' OR [rating]='G') AND [a b]>=(0)`, 'and(in($rating "R" "G") >=($a b 0))'],
  ['sqlserver', `(CONVERT([bit],(0)))`, '0'],
  ['sqlserver', `NEXT VALUE FOR dbo.s`, 'nextval("dbo.s")'],
  ['oracle', `REGEXP_LIKE(t.code, 'a', 'i') AND doc IS JSON AND (a, b) IN ((1, 2))`, 'and(iregex($CODE "a") is json($DOC) in(row($A $B) row(1 2)))'],
  ['oracle', `s.NEXTVAL`, 'nextval("S")'],
  ['sqlite', `a NOT GLOB '[0-9]*' AND LENGTH(date) == 2 AND b IS NOT 3`, 'and(!glob($a "[0-9]*") =(length($date) 2) is distinct from($b 3))'],
  ['sqlite', `a IN (SELECT b FROM c)`, 'unread'],
  ['sqlite', `a >`, 'unread'],
  ['sqlite', `${'('.repeat(5000)}1${')'.repeat(5000)}`, 'unread'],
];

test.each(cases.map(([dialect, sql, expected]) => ({ dialect, sql, expected, title: sql.slice(0, 60) })))(
  '$dialect reads $title',
  ({ dialect, sql, expected }) => expect(shown(readCondition(sql, dialects[dialect]))).toBe(expected),
);
