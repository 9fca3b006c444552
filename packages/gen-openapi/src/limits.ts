/** Puts the tags `limit`, such as `minimum 1`, into the schema of a value or of each item of a list. */
import type { Annotated } from '@mdakit/model';
import type { Schema } from './plain-schemas';

const hasType = ({ type }: Schema, ...names: string[]): boolean =>
  [type].flat().some((one) => names.includes(one as string));

/** Nothing where the schema has no such keyword, as for the earliest date. */
function limited(schema: Schema, keyword: string, value: string): Schema | undefined {
  if (hasType(schema, 'array') && schema['items']) {
    const items = limited(schema['items'] as Schema, keyword, value);
    return items && { ...schema, items };
  }
  const own = schema[keyword];
  if (keyword === 'pattern') {
    if (!hasType(schema, 'string')) return undefined;
    const others = (schema['allOf'] ?? []) as Schema[];
    return own === undefined ? { ...schema, pattern: value } : { ...schema, allOf: [...others, { pattern: value }] };
  }
  const suits = /^m..Length$/.test(keyword) ? hasType(schema, 'string') : hasType(schema, 'number', 'integer');
  const limit = /^-?\d+$/.test(value) ? BigInt(value) : Number(value);
  if (!suits || !/^(m(in|ax)(imum|Length)|exclusiveM(in|ax)imum)$/.test(keyword) || Number.isNaN(limit))
    return undefined;
  const isWeaker = own !== undefined && (/min/i.test(keyword) ? limit <= (own as number) : limit >= (own as number));
  return isWeaker ? schema : { ...schema, [keyword]: limit };
}

export function withLimits(schema: Schema, { tags = [] }: Annotated): Schema {
  return tags
    .filter(({ name }) => name === 'limit')
    .reduce((all, { value, notes = value }) => {
      const [, keyword = '', limit = ''] = /^(\w+) (.*)$/s.exec(value) ?? [];
      const inWords = (): string => [all['description'] ?? [], `Rule: \`${notes}\``].flat().join('\n\n');
      return limited(all, keyword, limit) ?? { ...all, description: inWords() };
    }, schema);
}
