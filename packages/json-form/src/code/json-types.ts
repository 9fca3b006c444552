/** The JSON form as templates have written it into the tags of a model of results. */
import {
  append,
  isEnumeration,
  isInterface,
  parseTypeText,
  sharedLength,
  tagValue,
  type Element,
  type ModelIndex,
  type TypeText,
} from '@mdakit/model';

/** The member by which an object in a hierarchy names its class. */
export const discriminator = '$type';

export type JsonShape =
  /** `name` is a common type, or one of the target's type table. `variable` is the place of its class's type parameter. */
  | {
      readonly kind: 'value';
      readonly name: string;
      readonly sizes: readonly string[];
      /** @internal */
      readonly variable?: number;
    }
  | {
      readonly kind: 'nested' | 'id' | 'literal';
      readonly type: JsonType;
      /** @internal */
      readonly arguments?: readonly JsonShape[];
    }
  | { readonly kind: 'list' | 'set' | 'optional'; readonly item: JsonShape }
  | { readonly kind: 'map'; readonly key: JsonShape; readonly value: JsonShape }
  /** Of a type that is not among the results. */
  | { readonly kind: 'missing'; readonly name: string };

export interface JsonType {
  readonly element: Element;
  readonly name: string;
  /** The names of the members that identify its objects. Without any, a reference to it names a class below it too. */
  readonly key: readonly string[];
  /** Its objects carry the discriminator. */
  readonly isTyped: boolean;
  /** Its objects have exactly one member. */
  readonly isChoice: boolean;
  /** It has no objects but those of the classes below it. */
  readonly isAbstract: boolean;
}

export const wordsIn = (text: string | undefined): string[] => (text ?? '').split(/\s+/).filter(Boolean);

/** A map with such keys is an object. Any other is a list of entries. */
export const isTextKey = (key: JsonShape): boolean =>
  key.kind === 'literal' || (key.kind === 'value' && !['object', 'json', 'any'].includes(key.name));

export class JsonTypes {
  readonly all: readonly JsonType[];
  readonly #byName = new Map<string, JsonType[]>();
  readonly #heirs = new Map<JsonType, JsonType[]>();

  /** An element without the tag `mda.json` was added by hand, and goes by its own name. */
  constructor(
    private readonly index: ModelIndex,
    elements: readonly Element[],
  ) {
    this.all = elements.map((element) => {
      const [name = element.name, ...flags] = wordsIn(tagValue(element, 'mda.json'));
      return {
        element,
        name,
        key: wordsIn(tagValue(element, 'mda.jsonKey')),
        isTyped: flags.includes('typed'),
        isChoice: flags.includes('choice'),
        isAbstract: !isEnumeration(element) && (element.abstract === true || isInterface(element)),
      };
    });
    for (const type of this.all) append(this.#byName, type.name, type);
    for (const type of this.all) for (const base of this.basesOf(type)) append(this.#heirs, base, type);
  }

  basesOf(type: JsonType): JsonType[] {
    return wordsIn(tagValue(type.element, 'mda.jsonBases')).flatMap((name) => this.#named(name, type) ?? []);
  }

  /** The classes that an object of a type can be of. */
  concreteOf(type: JsonType): JsonType[] {
    return [type, ...(this.#heirs.get(type) ?? [])].filter(({ isAbstract }) => !isAbstract);
  }

  shapeOf(text: string | undefined, user: JsonType): JsonShape {
    return this.#shape(parseTypeText(text ?? ''), user);
  }

  #shape({ name, sizes, arguments: [first, ...rest] }: TypeText, user: JsonType): JsonShape {
    const [second] = rest;
    if (first && second && name === 'open')
      return { kind: 'value', name: second.name, sizes: second.sizes, variable: Number(first.name.slice(1)) };
    if (first && second && name === 'map')
      return { kind: name, key: this.#shape(first, user), value: this.#shape(second, user) };
    if (first && (name === 'list' || name === 'set' || name === 'optional'))
      return { kind: name, item: this.#shape(first, user) };
    if (!first || (name !== 'nested' && name !== 'id' && name !== 'literal')) return { kind: 'value', name, sizes };
    const type = this.#named(first.name, user);
    // The classes below a generic one have type parameters of their own.
    const isBound = type && second && !this.#heirs.has(type);
    if (isBound) return { kind: name, type, arguments: rest.map((one) => this.#shape(one, user)) };
    return type ? { kind: name, type } : { kind: 'missing', name: first.name };
  }

  /** Two source models may each bring a type of one name. */
  #named(name: string, user: JsonType): JsonType | undefined {
    const found = this.#byName.get(name) ?? [];
    if (found.length < 2) return found[0];
    const nearness = ({ element }: JsonType): number =>
      sharedLength(this.index.pathOf(element), this.index.pathOf(user.element));
    return found.toSorted((left, right) => nearness(right) - nearness(left))[0];
  }
}
