/**
 * Code that templates write into tags names things symbolically, since only a generator knows their final names:
 * `«name Order|Class|{guid}»` is a class by its cross reference, `«name total|Class|{guid}|Attribute|{guid}»` one of
 * its features, and `«type System.Guid»` any other type; `«argument int»` is one as a type argument.
 * The first part of a name is for the reader.
 */
import { isEnumeration, perObject, type Annotated, type Element, type Item, type XRef } from '@mdakit/model';
import { namespaceRootOf } from '../namespaces';
import { linesOf } from '../source-text';
import { literalsIn } from './declarations';
import type { ObjectModel } from './object-model';

export interface CodeSpelling {
  element(element: Element): string;
  /** A keyword or a qualified name. */
  type(name: string): string;
  /** For a language that marks a literal whose name is a keyword. */
  literal?(name: string): string;
  /** Of an attribute or an operation. */
  feature(owner: Element, feature: Item): string | undefined;
}

const placeholder = /«(name|type|argument) ([^«»\n]+)»/g;
const keyOf = ({ namespace, name, source }: XRef): string => `${namespace}|${name}|${source}`;
const byOrigin = perObject(
  ({ index }: ObjectModel) => new Map(index.elements.map((one) => [one.origin && keyOf(one.origin), one])),
);

/** What the text of a `«name …»` refers to. `user` is the type in whose file it stands. */
function resolve(text: string, model: ObjectModel, user: Element): { element?: Element; origin?: XRef } {
  const namespace = (user.origin ?? model.types.find(({ origin }) => origin)?.origin)?.namespace ?? '';
  const [, name = '', source = '', featureXref, featureSource = ''] = text.split('|');
  return {
    element: byOrigin(model).get(keyOf({ namespace, name, source })),
    origin: featureXref === undefined ? undefined : { namespace, name: featureXref, source: featureSource },
  };
}

function findFeature(model: ObjectModel, element: Element, origin: XRef): [owner: Element, feature: Item] | undefined {
  const isIt = (item: Item): boolean => item.origin !== undefined && keyOf(item.origin) === keyOf(origin);
  for (const owner of [element, ...model.ancestorsOf(element)]) {
    const feature = [...(owner.attributes ?? []), ...(owner.operations ?? [])].find(isIt);
    if (feature) return [owner, feature];
  }
  return undefined;
}

function featureName(model: ObjectModel, element: Element, origin: XRef, spelling: CodeSpelling): string | undefined {
  const [owner, feature] = findFeature(model, element, origin) ?? [];
  if (!owner || !feature) return undefined;
  if (!isEnumeration(owner)) return spelling.feature(owner, feature);
  const name = literalsIn(model, owner).find(({ id }) => id === feature.guid)?.name;
  return name && (spelling.literal?.(name) ?? name);
}

/** @internal Their GUIDs. */
export function featuresNamedIn(code: string, model: ObjectModel, user: Element): string[] {
  return [...code.matchAll(placeholder)].flatMap(([, , text = '']) => {
    const { element, origin } = resolve(text, model, user);
    return (element && origin && findFeature(model, element, origin)?.[1].guid) ?? [];
  });
}

/** `user` is the type in whose file the code stands. */
export function withFinalNames(code: string, model: ObjectModel, user: Element, spelling: CodeSpelling): string {
  const root = namespaceRootOf(model.index, user);
  return code.replace(placeholder, (_all, kind: string, text: string) => {
    if (kind === 'argument') return spelling.type(model.language.asTypeArgument({ name: text }).name);
    if (kind === 'type') {
      // What is made once for a whole model has no cross reference, and goes by its name.
      const made = model.index
        .elementsNamed(text)
        .find((one) => !one.origin && namespaceRootOf(model.index, one) === root);
      return made ? spelling.element(made) : spelling.type(text);
    }
    const { element, origin } = resolve(text, model, user);
    const name = element && (origin ? featureName(model, element, origin, spelling) : spelling.element(element));
    return name ?? text.split('|', 1).join();
  });
}

/** A type that consists of such names alone, as the base of a class may. */
export const isSymbolicType = (text: string): boolean =>
  text.startsWith('«') && /^[\w<>., ]*$/.test(text.replace(placeholder, ''));

/** The code in all tags of a name. Templates lay it out for their own sake, so runs of empty lines become one. */
export function taggedCode(item: Annotated | undefined, tag: string): string[][] {
  return (item?.tags ?? [])
    .filter(({ name }) => name === tag)
    .map(({ value }) => linesOf(value.replace(/^\s*\n|\s+$/g, '').replace(/\n\s*\n(?:\s*\n)+/g, '\n\n')))
    .filter(({ length }) => length > 0);
}
