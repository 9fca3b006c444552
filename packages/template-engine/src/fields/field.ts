import { tagValue, type Annotated } from '@mdakit/model';
import { withoutValue } from '../messages';
import type { Macro, Run } from '../run';
import type { Scope } from '../scope';

/** Reads one fact of an item. A boolean is a flag. `argument` is a tag's name. */
export type Reader<Item> = (item: Item, run: Run, scope: Scope, argument: string) => string | boolean | undefined;

/** By the part of their names that follows the prefix. */
export type Readers<Item> = Readonly<Record<string, Reader<Item>>>;

type Plain<Item> = keyof { [Key in keyof Item as Item[Key] extends string | boolean | undefined ? Key : never]: Key };

/** Fields that give a property as it is, and bear its name: `isLeaf` as `IsLeaf`. */
export function verbatim<Item>(...keys: (Plain<Item> & string)[]): Readers<Item> {
  const readerOf = (key: string) => (item: Item) => item[key as keyof Item] as string | boolean | undefined;
  return Object.fromEntries(keys.map((key) => [key.charAt(0).toUpperCase() + key.slice(1), readerOf(key)]));
}

export type Field = readonly [name: string, macro: Macro];

/** The fields `<prefix><key>`, which are empty when their item is not in scope. */
export function family<Item>(
  prefix: string,
  find: (scope: Scope, run: Run) => Item | undefined,
  readers: Readers<Item>,
): Field[] {
  return Object.entries(readers).map(([key, read]) => [
    prefix + key,
    {
      run(args, scope, run) {
        const item = find(scope, run);
        const value = item === undefined ? '' : read(item, run, scope, args[0] ?? '');
        return value === true ? 'T' : value || '';
      },
    },
  ]);
}

/** Finds a part of the scope, or of the scopes whose lists led to it. */
export function inScope<Key extends keyof Scope>(key: Key): (scope: Scope) => Scope[Key] | undefined {
  const find = (scope: Scope): Scope[Key] | undefined => scope[key] ?? (scope.outer && find(scope.outer));
  return find;
}

/** Says, once for all places, that a template asked for something which no file gives. */
export function reportWithoutValue(name: string, scope: Scope, run: Run): undefined {
  run.report(withoutValue({ name }, { element: run.placeOf(scope).element }));
  return undefined;
}

/** For what Enterprise Architect finds in source code. */
export const notHeld =
  (name: string): Reader<unknown> =>
  (_item, run, scope) =>
    reportWithoutValue(name, scope, run);

export const annotations = {
  Alias: ({ alias }) => alias,
  Notes: ({ notes }) => notes,
  Stereotype: ({ stereotypes }) => stereotypes?.[0],
  StereotypeEx: ({ stereotypes }) => stereotypes?.join(),
  Tag: (item, _run, _scope, name) => tagValue(item, name),
} satisfies Readers<Annotated>;

export const identity = {
  ...annotations,
  Name: ({ name }) => name,
  GUID: ({ guid }) => guid,
} satisfies Readers<Annotated & { readonly name: string; readonly guid: string }>;
