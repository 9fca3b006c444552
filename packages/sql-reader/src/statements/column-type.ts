import { ruleFor } from '@mdakit/sql';
import type { Catalogue, ColumnType } from '../catalogue/catalogue';
import type { Cursor } from '../script/cursor';

/** The words that end a type, and a default. */
// prettier-ignore
export const clauseStarts = [
  'NOT', 'NULL', 'CONSTRAINT', 'PRIMARY', 'UNIQUE', 'CHECK', 'REFERENCES', 'FOREIGN', 'DEFAULT', 'COLLATE', 'COMMENT',
  'GENERATED', 'AS', 'ON', 'AUTO_INCREMENT', 'AUTOINCREMENT', 'IDENTITY', 'CHARACTER SET', 'ENABLE', 'INVISIBLE',
  'WITH VALUES', 'FOR', 'FIRST', 'AFTER', 'ROWGUIDCOL',
];

// prettier-ignore
const laterWords = [
  'VARYING', 'PRECISION', 'WITH TIME ZONE', 'WITHOUT TIME ZONE', 'WITH LOCAL TIME ZONE', 'YEAR', 'MONTH', 'DAY', 'HOUR',
  'MINUTE', 'SECOND', 'TO', 'ARRAY', 'RAW', 'VARCHAR', 'VARBINARY',
];

const sized = /^(n?(var)?char|time|datetime|bit|varbit|float|double|year|dec$|national)/i;

function typeWord(cursor: Cursor, { product, quote }: Catalogue): string {
  const word = cursor.peek();
  const name = cursor.name();
  if (product !== 'postgresql')
    return word?.kind === 'name' && !/^\w+$/.test(name)
      ? word.raw
      : product === 'oracle' || word?.kind === 'name'
        ? name
        : (word?.raw ?? '');
  return word?.kind === 'name' && (name === 'char' || quote(name) !== name) ? word.raw : name;
}

export function readType(cursor: Cursor, catalogue: Catalogue): ColumnType {
  const { product, dialect } = catalogue;
  if (cursor.isDone || cursor.sees(...clauseStarts)) return { name: '' };
  const from = cursor.at;
  const path = cursor.qualifiedName();
  cursor.at = from;
  let name = typeWord(cursor, catalogue);
  while (cursor.take('.')) name += `.${typeWord(cursor, catalogue)}`;
  name = name.replace(/^(pg_catalog|sys)\./, '');
  if (product === 'mysql' && /^(enum|set)$/i.test(name))
    return {
      name: name.toUpperCase(),
      values: cursor
        .group()
        .items()
        .map((item) => item.text()),
    };

  let [whole, sizes]: [string, string[] | undefined] = [name, undefined];
  let isPlain = true;
  for (;;) {
    const start = cursor.at;
    if (cursor.sees('(')) {
      isPlain &&= !sizes;
      sizes = cursor
        .group()
        .items()
        .map((item) => item.rest());
      whole += `(${sizes.join(',')})`;
    } else if (cursor.sees('[')) {
      whole += cursor.skip();
      isPlain = false;
    } else {
      const isAnyWord = product === 'sqlite' || /^national$/i.test(name);
      if (isAnyWord && cursor.peek()?.kind === 'word' && !cursor.sees(...clauseStarts)) cursor.skip();
      else if (!cursor.take(...laterWords)) break;
      const written = cursor.since(start).replace(/\s+/g, ' ');
      const more = product === 'postgresql' ? written.toLowerCase() : written;
      isPlain &&= more !== 'array' && (!sizes || /^with/i.test(more));
      [name, whole] = [`${name} ${more}`, `${whole} ${more}`];
    }
  }
  const isKnown = ruleFor(name, dialect).kind !== 'other' || sized.test(name);
  const hasPlainSizes = sizes && sizes.length <= 2 && sizes.every((size) => /^(\d+(\s+(CHAR|BYTE))?|max)$/i.test(size));
  if (isPlain && isKnown && hasPlainSizes) return { name, sizes };
  const [defined] = catalogue.keptNamed(path, ['TYPE', 'DOMAIN']);
  if (!defined) return { name: whole };
  const owner = path.schema === undefined && defined.schema !== undefined ? `${catalogue.quote(defined.schema)}.` : '';
  return { name: owner + whole, defined: { schema: defined.schema, name: defined.name } };
}

export const typeText = ({ name, sizes }: ColumnType): string =>
  sizes ? name.replace(/( with.*)?$/i, `(${sizes.join(',')})$1`) : name;
