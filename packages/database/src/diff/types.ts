/** The one spelling of a column's type, which is mostly that of the product's catalogue. */

type Rewrite = readonly [RegExp, string | ((all: string, ...groups: string[]) => string)];

const floatOf = (single: string, double: string) => (_all: string, bits: string) =>
  Number(bits) <= 24 ? single : double;

const characterBytes: Readonly<Record<string, number>> = { latin1: 1, ascii: 1, utf8: 3, utf8mb3: 3 };

/** MySQL takes `TEXT(100)` for the smallest type that holds so many characters. */
export function withoutLargeSize(type: string, characterSet = ''): string {
  return type.replace(/^(text|blob)\((\d+)\)/i, (_all, family: string, size: string) => {
    const bytes = Number(size) * (/blob/i.test(family) ? 1 : (characterBytes[characterSet.toLowerCase()] ?? 4));
    return `${bytes < 2 ** 8 ? 'tiny' : bytes < 2 ** 16 ? '' : bytes < 2 ** 24 ? 'medium' : 'long'}${family}`;
  });
}

const rewrites: Readonly<Record<string, readonly Rewrite[]>> = {
  postgresql: [
    [/^[^(]*\./, ''],
    [/( ?\[\d*\]| array)+$/, '[]'],
    [/^(int4?|serial4?)\b/, 'integer'],
    [/^(int2|smallserial|serial2)\b/, 'smallint'],
    [/^(int8|bigserial|serial8)\b/, 'bigint'],
    [/^bool\b/, 'boolean'],
    [/^dec(imal)?\b/, 'numeric'],
    [/^(numeric\(\d+),0\)/, '$1)'],
    [/^float\((\d+)\)/, floatOf('real', 'double precision')],
    [/^float8?\b/, 'double precision'],
    [/^float4\b/, 'real'],
    [/^(national )?(n?char|character) varying\b/, 'varchar'],
    [/^((national )?(n?char|character)|bpchar(?=\())\b/, 'char'],
    [/^(char|bit)(?=\[|$)/, '$1(1)'],
    [/^bit varying\b/, 'varbit'],
    [/ without time zone/, ''],
    [/^(time(?:stamp)?)(\(\d\))? with time zone/, '$1tz$2'],
    [/^(time(?:stamp)?)(?:\(\d\))? with time zone(\(\d\))/, '$1tz$2'],
    [/^(geography\(\w+),4326\)/, '$1)'],
  ],
  mysql: [
    [/^bool(ean)?\b/, 'tinyint(1)'],
    [/^(integer|int4)\b/, 'int'],
    [/^int8\b/, 'bigint'],
    [/^(?!tinyint\(1\)$)(\w*int|year)\(\d+\)/, '$1'],
    [/^(numeric|dec|fixed)\b/, 'decimal'],
    [/^decimal(?!\()/, 'decimal(10)'],
    [/^(decimal\(\d+),0\)/, '$1)'],
    [/^(real|double precision)\b/, 'double'],
    [/^float\((\d+)\)/, floatOf('float', 'double')],
    [/^(nvarchar|national varchar|(national )?(n?char|character) varying)\b/, 'varchar'],
    [/^(national )?(nchar|char|character)\b/, 'char'],
    [/^(char|bit|binary)$/, '$1(1)'],
    [/^(datetime|time|timestamp)\(0\)/, '$1'],
    [/^geomcollection$/, 'geometrycollection'],
  ],
};

export function typeKey(type: string, dialect: string): string {
  const plain = type
    .toLowerCase()
    .replace(/"|\s+(?=[(),])|(?<=[(,])\s+/g, '')
    .replace(/\s+/g, ' ');
  return (rewrites[dialect] ?? []).reduce((text, [from, to]) => text.replace(from, to as string), plain);
}
