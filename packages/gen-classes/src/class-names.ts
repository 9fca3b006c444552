/** Gives each table's class, each enumeration and each member a name that is its own. */
import { NameScope } from '@mdakit/codegen';
import { getOrAdd, isTable, perObject, tagValue, type Attribute, type Element, type ModelIndex } from '@mdakit/model';
import { valueListOf } from './enumerations';
import { memberName, plural, singular, typeName, withoutEnd, withoutStart, wordsOf } from './names';
import { associationsOf, columnsOf, isLinkTable, isUniqueIn, type Reference } from './references';

export interface Enumeration {
  readonly name: string;
  readonly values: readonly string[];
  /** The first column that has it. */
  readonly column: Attribute;
}

export interface ClassNames {
  readonly classes: ReadonlyMap<Element, string>;
  readonly enumerations: ReadonlyMap<Attribute, Enumeration>;
  readonly attributes: ReadonlyMap<Attribute, string>;
  /** By the GUID of a foreign key's connector: the name of the end that it refers to, and of the one that leads back. */
  readonly roles: ReadonlyMap<string, string>;
  readonly backRoles: ReadonlyMap<string, string>;
}

function nameClasses(tables: readonly Element[], scope: NameScope): Map<Element, string> {
  const names = new Map<Element, string>();
  for (const table of tables) {
    const words = withoutStart(wordsOf(table.name), ['tbl']);
    const owner = tagValue(table, 'Owner');
    const choices = [singular(words), owner ? [...wordsOf(owner), ...singular(words)] : words].map(typeName);
    names.set(table, scope.claim(choices.find((name) => !scope.has(name)) ?? typeName(words)));
  }
  return names;
}

/** Columns share one when they have the same type, or the same name and values. */
function nameEnumerations(classes: ReadonlyMap<Element, string>, scope: NameScope): Map<Attribute, Enumeration> {
  const [byColumn, shared] = [new Map<Attribute, Enumeration>(), new Map<string, Enumeration>()];
  for (const [table, className] of classes) {
    for (const column of table.attributes ?? []) {
      const { values } = valueListOf(table, column) ?? {};
      if (!values) continue;
      const type = tagValue(column, 'enum type');
      const owner = wordsOf(className);
      const words = type
        ? withoutEnd(wordsOf(type), ['enum'])
        : [...owner, ...withoutStart(wordsOf(column.name), owner)];
      const make = (): Enumeration => ({ name: scope.claim(typeName(words)), values, column });
      byColumn.set(column, getOrAdd(shared, JSON.stringify([type ?? column.name, values]), make));
    }
  }
  return byColumn;
}

/** In C# a member cannot have the name of its class. */
function attributeName({ name }: Attribute, classWords: readonly string[]): string {
  const words = wordsOf(name);
  return memberName(words.join() === classWords.join() ? [...words, 'value'] : words);
}

const keyWords = [['id'], ['fk'], ['key'], ['uuid'], ['ref']];

/** `manager` for `manager_id`, `id_manager` or `manager_code`, where `code` is the key. */
function roleWordsOf({ columns, referenced, referencedKey }: Reference, className: string): readonly string[] {
  const [own, keys] = [wordsOf(className), columnsOf(referenced, referencedKey)];
  const stems = columns.map((column, at) => {
    const words = withoutStart(withoutStart(wordsOf(column.name), ['fk']), ['id']);
    const key = withoutStart(wordsOf(keys[at]?.name ?? ''), own);
    const stem = [key, ...keyWords].map((end) => withoutEnd(words, end)).find((one) => one.length < words.length);
    return stem ?? (words.join() === key.join() ? undefined : words);
  });
  const [stem, ...others] = stems.filter((one) => one !== undefined);
  const isShared = stem !== undefined && others.every((other) => other.join() === stem.join());
  return isShared && singular(stem).join() !== own.join() ? stem : own;
}

/** `rentals`; or where a class has several references to one, `originalLanguageFilms`. */
function backWordsOf(holder: readonly string[], role: readonly string[], isMany: boolean): (readonly string[])[] {
  const counted = isMany ? plural(holder) : holder;
  return role.join() === 'parent'
    ? [isMany ? ['children'] : ['child'], [...role, ...counted]]
    : [counted, [...role, ...counted]];
}

function nameMembers(
  index: ModelIndex,
  tables: readonly Element[],
  classes: ReadonlyMap<Element, string>,
): Omit<ClassNames, 'classes' | 'enumerations'> {
  const [attributes, roles, backRoles] = [
    new Map<Attribute, string>(),
    new Map<string, string>(),
    new Map<string, string>(),
  ];
  const scopeOf = perObject<Element, NameScope>(() => new NameScope());
  const classWords = (table: Element): string[] => wordsOf(classes.get(table) ?? table.name);
  const roleOf = (key: Reference): readonly string[] =>
    roleWordsOf(key, classes.get(key.referenced) ?? key.referenced.name);
  const claim = (table: Element, choices: readonly (readonly string[])[]): string => {
    const scope = scopeOf(table);
    // An attribute `shopId` beside an end `shop` would be taken for its key.
    const free = choices.map(memberName).find((name) => !scope.has(name) && !scope.has(`${name}Id`));
    return scope.claim(free ?? memberName(choices.at(-1) ?? []));
  };

  for (const table of classes.keys()) {
    const keys = associationsOf(index, table);
    const plain = (table.attributes ?? []).filter((column) => !keys.some(({ columns }) => columns.includes(column)));
    for (const column of plain) attributes.set(column, scopeOf(table).claim(attributeName(column, classWords(table))));
    for (const key of keys) roles.set(key.connector.guid, claim(table, [roleOf(key), [...roleOf(key), 'reference']]));
  }
  for (const table of tables) {
    const keys = associationsOf(index, table);
    for (const key of keys) {
      const other = keys.find((one) => one !== key);
      if (other && isLinkTable(index, table)) {
        const choices = [plural(roleOf(key)), [...wordsOf(table.name), ...plural(roleOf(key))]];
        roles.set(key.connector.guid, claim(other.referenced, choices));
        continue;
      }
      const choices = backWordsOf(classWords(table), roleOf(key), !isUniqueIn(table, key.columns));
      const hasRival = keys.some((one) => one !== key && one.referenced === key.referenced);
      const isNamedAsClass = roleOf(key).join() === classWords(key.referenced).join();
      backRoles.set(key.connector.guid, claim(key.referenced, choices.slice(hasRival && !isNamedAsClass ? 1 : 0)));
    }
  }
  return { attributes, roles, backRoles };
}

export function classNamesIn(index: ModelIndex): ClassNames {
  const tables = index.elements.filter(isTable);
  const scope = new NameScope();
  const classes = nameClasses(
    tables.filter((table) => !isLinkTable(index, table)),
    scope,
  );
  return { classes, enumerations: nameEnumerations(classes, scope), ...nameMembers(index, tables, classes) };
}
