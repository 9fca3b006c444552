/** What the name of a column says about the table that it refers to. */
import { append } from '@mdakit/model';
import { namesOf, type Column, type Table } from './tables';

function singular(word: string): string {
  return word
    .replace(/ies$/, 'y')
    .replace(/(?<=ss|us|x|ch|sh)es$|(?<![su])s$/, '')
    .replace(/^people$/, 'person');
}

function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .map(singular);
}

const isKeyWord = (word: string): boolean => /^(id|uuid|guid|fk|pk|key|no|code|ref)$/.test(word);
const withoutPrefix = (words: string[]): string[] => words.filter((word, at) => at > 0 || !/^(t|tb|tbl)$/.test(word));

/** `user` for `user_id`, `idUser` and `userid`. */
function stemOf(column: string): string[] {
  const words = wordsOf(column);
  const stem = words.filter((word, at) => !isKeyWord(word) || (at > 0 && at < words.length - 1));
  return stem.length === words.length ? words.map((word) => word.replace(/(?<=...)id$/, '')) : stem;
}

export const looksLikeReference = (column: string): boolean => /^id_.|.[_-](id|ID|by)$|[a-z](I[dD]|By)$/.test(column);

const folded = (name: string): string => withoutPrefix(wordsOf(name)).join('');

export const isSameName = (one: string, other: string): boolean => folded(one) === folded(other);

/** Finds the tables that a column is named after, without comparing it with each. */
export function tablesNamedIn(tables: readonly Table[]): (column: Column) => Table[] {
  const byName = new Map<string, Table[]>();
  for (const table of tables) {
    for (const name of [...table.names, ...namesOf(table.primary)]) append(byName, folded(name), table);
  }
  return (column) => {
    const { name, notes = '' } = column.attribute;
    const candidates = [name, stemOf(name).join('_'), notes].flatMap((one) => byName.get(folded(one)) ?? []);
    return [...new Set(candidates)].filter((table) => likenessOf(column, table) === Likeness.named);
  };
}

/** As `user_id` does of `users`. */
export function namesKeyOf(column: string, tableNames: readonly string[]): boolean {
  return /^id|id$/i.test(column) && tableNames.some((name) => isSameName(stemOf(column).join('_'), name));
}

/** `order_line` for `OrderLines`, to start the name of a column. */
export const columnPrefixOf = (table: string): string => wordsOf(table).join('_');

/** As `delivery_address_id` ends in `addresses`. */
export function endsInNameOf(column: string, { names }: Table): boolean {
  const stem = stemOf(column);
  return names.some((name) => stem.some((_, at) => isSameName(stem.slice(at).join('_'), name)));
}

/** As `member_schemes` does `scheme`. */
export function mentions(text: string, { names }: Pick<Table, 'names'>): boolean {
  const words = ` ${wordsOf(text).join(' ')} `;
  return names.some((name) => words.includes(` ${withoutPrefix(wordsOf(name)).join(' ')} `));
}

/** `id` or `code`, which says nothing of whose it is. */
export const isBareKeyName = (column: string): boolean => stemOf(column).length === 0;

/** `barn`, for `barn_id`, `idBarn` or `barnid` and the key `id`. */
export function qualifierIn(column: string, key: string): string | undefined {
  const [words, own] = [wordsOf(column), wordsOf(key)];
  if (words.length <= own.length) return key.toLowerCase() === 'id' ? /^(.{3,})id$/i.exec(column)?.[1] : undefined;
  if (words.slice(-own.length).join() === own.join()) return words.slice(0, -own.length).join('_');
  return words.slice(0, own.length).join() === own.join() ? words.slice(own.length).join('_') : undefined;
}

/** `code`, for `country_code` where that is a column of `country` but not its key. */
export function targetNamedIn({ attribute: { name } }: Column, parent: Table): Column | undefined {
  const isNamed = ({ attribute }: Column): boolean => endsInNameOf(qualifierIn(name, attribute.name) ?? '', parent);
  const isOfKey = (key: Column): boolean => isNamed(key) || isSameName(name, key.attribute.name);
  return parent.primary.some(isOfKey) ? undefined : parent.columns.find(isNamed);
}

/** As `parent_id` does. */
export const namesParent = (column: string): boolean => stemOf(column).join() === 'parent';

/** How surely a column refers to a table. */
export const Likeness = { none: 0, partial: 1, named: 2, labelled: 3 } as const;

/** `labels` are the texts on the line between the two tables. */
export function likenessOf(
  { attribute: { name, notes = '' } }: Column,
  parent: Table,
  labels: readonly string[] = [],
): number {
  const stem = stemOf(name);
  if (stem.length === 0) return Likeness.none;
  const isLabel = (label: string): boolean =>
    label.split(/[^\p{L}\d_]+/u).includes(name) || isSameName(stem.join('_'), label);
  if (labels.some(isLabel)) return Likeness.labelled;
  const [key, second] = namesOf(parent.primary);
  const isKeyName = key !== undefined && !second && isSameName(name, key);
  if (isKeyName || parent.names.some((table) => table === notes || isSameName(stem.join('_'), table)))
    return Likeness.named;
  const [whole, last] = [stem.join(''), stem.at(-1) ?? ''];
  const endsAlike = (table: string): boolean => {
    const words = withoutPrefix(wordsOf(table));
    return words.join('').endsWith(whole) || words.at(-1) === last || words[0] === whole || stem[0] === words.join('');
  };
  // `created_by` beside "creates".
  const echoes = (label: string): boolean =>
    wordsOf(label).some((word) => word.length > 3 && stem[0]?.startsWith(word.slice(0, Math.max(word.length - 2, 4))));
  const isParent = stem[0] === 'parent' && parent.columns.some(({ attribute }) => attribute.name === name);
  return parent.names.some(endsAlike) || labels.some(echoes) || isParent ? Likeness.partial : Likeness.none;
}
