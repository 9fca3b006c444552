/** The options of MySQL's columns and tables, from the tags in which Enterprise Architect keeps them. */
import { tagValue, type Annotated, type Attribute, type Element } from '@mdakit/model';
import { isUnsigned } from '../column-types';
import { withStatedSize } from '../written-sql';

/** Each of these options takes one word or number, so nothing else is let through. */
const wordIn = (item: Annotated, ...tags: string[]): string | undefined =>
  tags.map((tag) => tagValue(item, tag)?.trim() ?? '').find((value) => /^\w+$/.test(value));

const charsetOf = (item: Annotated): string | undefined => wordIn(item, 'CHARACTER SET', 'CHARSET', 'DEFAULT CHARSET');
const collationOf = (item: Annotated): string | undefined => wordIn(item, 'COLLATE', 'Collation');

export function typeWithOptions(plain: string, column: Attribute): string {
  const { precision, scale } = column;
  const hasDigits =
    /^(double|float|real)$/i.test(plain) &&
    /^\d+,\d+$/.test(`${precision},${scale}`) &&
    Number(precision) >= Number(scale);
  const type = hasDigits ? `${plain}(${precision},${scale})` : (withStatedSize(plain, column, /^bit$/i, 64) ?? plain);
  const isOn = (tag: string): boolean => /^(1|true)$/i.test(tagValue(column, tag) ?? '');
  if (
    /^(\w*int(eger)?|decimal|numeric|double|float|real)\b/i.test(type) &&
    !/^\w*point/i.test(type) &&
    !isUnsigned(type)
  )
    return [type, ...['Unsigned', 'Zerofill'].filter(isOn).map((tag) => tag.toUpperCase())].join(' ');
  if (!/^(char|varchar|\w*text|enum|set)\b/i.test(type)) return type;
  const [charset, collation] = [charsetOf(column), collationOf(column)];
  return [type, charset && `CHARACTER SET ${charset}`, collation && `COLLATE ${collation}`].filter(Boolean).join(' ');
}

// prettier-ignore
const plainOptions = [
  'AVG_ROW_LENGTH', 'CHECKSUM', 'DELAY_KEY_WRITE', 'INSERT_METHOD', 'KEY_BLOCK_SIZE', 'MAX_ROWS', 'MIN_ROWS', 'PACK_KEYS',
  'ROW_FORMAT',
];

export function optionsOf(table: Element): string | undefined {
  // Older versions name the engine in a tag `Type`.
  const older = /^(innodb|myisam|memory|archive|csv|aria)$/i.exec(tagValue(table, 'Type') ?? '')?.[0];
  const options = [
    ['ENGINE', wordIn(table, 'ENGINE') ?? older],
    ['DEFAULT CHARSET', charsetOf(table)],
    ['COLLATE', collationOf(table)],
    ...plainOptions.map((name) => [name, wordIn(table, name)]),
  ];
  return options.flatMap(([name, value]) => (value ? `${name}=${value}` : [])).join(' ') || undefined;
}
