import { deriveGuid, sparse, type Attribute, type Guid, type Tag } from '@mdakit/model';
import { ruleFor } from '@mdakit/sql';
import type { Catalogue, Column, ColumnType, Table } from '../catalogue/catalogue';
import type { Product } from '../script/products';

export const tagsOf = (tags: Readonly<Record<string, string | undefined>>): Tag[] =>
  Object.entries(tags).flatMap(([name, value]) => (value === undefined ? [] : { name, value }));

/** What a product takes where a type states no size. Saying it keeps ours from being put there. */
const unstatedSizes: Partial<Record<Product, readonly (readonly [RegExp, string])[]>> = {
  postgresql: [[/^(char|character)$/, '1']],
  mysql: [
    [/^(n?char|binary)$/i, '1'],
    [/^(decimal|numeric)$/i, '10'],
  ],
  sqlserver: [
    [/^(n?(var)?char|(var)?binary)$/i, '1'],
    [/^(decimal|numeric)$/i, '18'],
  ],
  oracle: [[/^n?char$/i, '1']],
};

function sizesOf(
  { name, sizes }: ColumnType,
  { product, dialect }: Catalogue,
  isExact: boolean,
): Pick<Attribute, 'length' | 'precision' | 'scale'> {
  const unstated = isExact ? unstatedSizes[product]?.find(([pattern]) => pattern.test(name))?.[1] : undefined;
  const [size = unstated, scale] = sizes ?? [];
  if (size === undefined) return {};
  const isPrecision = scale !== undefined || ruleFor(name, dialect).kind === 'decimal';
  return isPrecision ? { precision: size, scale } : { length: size.replace(/\s.*/, '').toLowerCase() };
}

/** SQLite numbers an `INTEGER` that is the whole key of an ordinary table. */
function isRowId({ name, type }: Column, table: Table): boolean {
  const key = table.constraints.find(({ kind }) => kind === 'PK');
  const isInteger = /^integer$/i.test(type.name) && !type.sizes;
  return isInteger && key?.columns.join() === name && !/WITHOUT\s+ROWID/i.test(table.tags['options'] ?? '');
}

export function attributeOf(
  column: Column,
  table: Table,
  owner: Guid,
  catalogue: Catalogue,
  isExact: boolean,
): Attribute {
  const { name, type, notNull, notes } = column;
  const isList = /(\]|\barray)$/.test(type.name);
  const [defined] =
    type.defined && !isList
      ? catalogue.keptNamed({ schema: catalogue.usualSchema, ...sparse(type.defined) }, ['TYPE', 'DOMAIN'])
      : [];
  const numbersRows = catalogue.product === 'sqlite' && isRowId(column, table);
  const key = numbersRows ? table.constraints.find(({ kind }) => kind === 'PK') : undefined;
  const tags = tagsOf({
    ...column.tags,
    ...(key?.tags['numbering'] && { numbering: key.tags['numbering'] }),
    LengthType: /\s(\w+)$/.exec(type.sizes?.[0] ?? '')?.[1]?.toUpperCase(),
    'enum type': defined?.values && defined.name,
    'base type': defined?.baseType,
  });
  // Where no unit is stated Oracle counts bytes, and we would count characters.
  if (
    isExact &&
    catalogue.product === 'oracle' &&
    ruleFor(type.name, catalogue.dialect).unit &&
    !/\s/.test(type.sizes?.[0] ?? '')
  )
    tags.push({ name: 'LengthType', value: 'BYTE' });
  const values = (type.values ?? defined?.values ?? []).map((value) => ({ name: 'value', value }));
  const isSet = type.name === 'SET';
  return sparse<Attribute>({
    guid: deriveGuid(owner, 'attribute', name),
    name,
    type: isSet ? `SET(${type.values?.map(catalogue.dialect.text).join(',')})` : type.name,
    ...sizesOf(type, catalogue, isExact),
    notNull,
    default: column.default,
    autoNumber: numbersRows ? { start: '1', increment: '1' } : column.autoNumber,
    notes,
    tags: isSet ? tags : [...tags, ...values],
  });
}
