/** The type of a reference that holds an id in place of its object. */
import { stringLiteral, type ObjectModel, type TypeReference } from '@mdakit/codegen';
import { discriminator, type JsonEntry } from '@mdakit/json-form';
import type { Member } from '@mdakit/model';
import type { FileContext } from '../file-context';
import { holdsIds, holdsOnlyIds } from '../holding';

type Context = Pick<FileContext, 'entries' | 'imports'> & { readonly model: ObjectModel };

const propertyName = (name: string): string => (/^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? name : stringLiteral(name));

function keyOf({ element, key, members }: JsonEntry, context: Context): [string, TypeReference][] {
  const { resolver, members: all } = context.model;
  return key.flatMap((name) =>
    members
      .filter((one) => one.name === name)
      .map(({ member }): [string, TypeReference] => {
        const type = { ...resolver.seenFrom(element, all.typeOf(member)), isOptional: false };
        return [name, holdsIds(member) ? withIds(type, context, false) : type];
      }),
  );
}

/** Nothing for a type whose objects have no id. */
function idOf(entry: JsonEntry, context: Context): TypeReference | undefined {
  const spelled = (one: JsonEntry): string[] =>
    keyOf(one, context).map(([name, type]) => `${propertyName(name)}: ${context.imports.spell(type)}`);
  if (entry.key.length === 1) return keyOf(entry, context)[0]?.[1];
  if (entry.key.length > 1) return { name: `{ ${spelled(entry).join('; ')} }` };
  const heirs = [...context.entries.values()].filter(
    ({ isAbstract, bases }) => !isAbstract && bases.some(({ element }) => element === entry.element),
  );
  if (heirs.length === 0 || heirs.some(({ key }) => key.length === 0)) return undefined;
  const choices = heirs.map(
    (one) => `{ ${[`${discriminator}: ${stringLiteral(one.name)}`, ...spelled(one)].join('; ')} }`,
  );
  return { name: choices.length > 1 ? `(${choices.join(' | ')})` : choices.join('') };
}

function withIds(type: TypeReference, context: Context, orObject: boolean): TypeReference {
  const entry = type.element && context.entries.get(type.element);
  if (!entry) return { ...type, arguments: type.arguments?.map((one) => withIds(one, context, orObject)) };
  const [id, { isOptional, dimensions }] = [idOf(entry, context), type];
  if (!id) return type;
  if (!orObject) return { ...id, isOptional, dimensions };
  const either = [{ ...type, isOptional: false, dimensions: 0 }, id]
    .map((one) => context.imports.spell(one))
    .join(' | ');
  return { name: dimensions ? `(${either})` : either, isOptional, dimensions };
}

export const heldTypeOf = (member: Member | undefined, type: TypeReference, context: Context): TypeReference =>
  member && holdsIds(member) ? withIds(type, context, !holdsOnlyIds(member)) : type;
