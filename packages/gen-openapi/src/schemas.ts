/** The schemas of a document. One that only serves others is made when it is first referred to. */
import { NameScope, undeclaredType } from '@mdakit/codegen';
import {
  asciiName,
  discriminator,
  isTextKey,
  leafOf,
  type JsonShape,
  type JsonType,
  type JsonTypes,
} from '@mdakit/json-form';
import {
  getOrAdd,
  isEnumeration,
  multiplicityOf,
  type Attribute,
  type ModelIndex,
  type Operation,
  type Parameter,
  type Report,
} from '@mdakit/model';
import { eachGivenBy, givenBy } from './given-by';
import { isParentOfAll, parentOf } from './inheritance';
import { withLimits } from './limits';
import { schemaMissing } from './messages';
import { isPlainType, plainSchema, type Schema } from './plain-schemas';
import { bound, isTooDeep, nameOf } from './type-arguments';

export type Feature = Attribute | Parameter | Operation;

export interface Property {
  readonly name: string;
  readonly schema: Schema;
  readonly isRequired: boolean;
}

export const flagsOf = (feature: Feature): string[] =>
  (feature.tags ?? []).flatMap(({ name, value }) => (name === 'flag' ? value : []));

export function objectOf(properties: readonly Property[]): Schema {
  const required = properties.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  return {
    type: 'object',
    ...(required.length > 0 && { required }),
    ...(properties.length > 0 && { properties: new Map(properties.map(({ name, schema }) => [name, schema])) }),
  };
}

export function described(schema: Schema, ...texts: readonly unknown[]): Schema {
  const { description: own, ...rest } = schema;
  const description = [...texts, own].filter(Boolean).join('\n\n');
  return description === '' ? rest : { description, ...rest };
}

function orNull(schema: Schema): Schema {
  if (typeof schema['type'] === 'string') return { ...schema, type: [schema['type'], 'null'] };
  return Object.keys(schema).length === 0 ? schema : { anyOf: [schema, { type: 'null' }] };
}

const pointerTo = (name: string): string => `#/components/schemas/${name}`;

type Role = 'own' | 'any' | 'id';

export class Schemas {
  readonly #scope = new NameScope((name) => name);
  readonly #names = new Map<JsonType, Partial<Record<Role, string>>>();
  readonly #wanted = new Map<string, () => Schema>();
  readonly #instances = new Map<string, string>();
  /** The types whose objects stand inside others. */
  readonly #parts = new Set<JsonType>();

  /** `readJson` keeps all the digits of a number. */
  constructor(
    private readonly index: ModelIndex,
    private readonly types: JsonTypes,
    private readonly readJson: (text: string) => unknown,
    private readonly report: Report,
    readonly isForClients = false,
  ) {
    for (const type of types.all) {
      this.#names.set(type, { own: this.#scope.claim(type.name.split('.').map(asciiName).join('.')) });
      for (const attribute of (isForClients && type.key.length > 0 && type.element.attributes) || []) {
        const leaf = leafOf(types.shapeOf(attribute.type, type));
        const parts =
          leaf.kind === 'nested' && !flagsOf(attribute).includes('readOnly') ? types.concreteOf(leaf.type) : [];
        for (const part of parts.flatMap((one) => [one, ...types.basesOf(one).filter(({ key }) => key.length > 0)]))
          this.#parts.add(part);
      }
    }
  }

  /** All that were asked for, and all that those refer to, by name. */
  build(): Map<string, Schema> {
    const built: [string, Schema][] = [];
    for (const [name, make] of this.#wanted) built.push([name, make()]);
    return new Map(built.sort(([left], [right]) => (left < right ? -1 : 1)));
  }

  /** The name of the schema that stands for the type itself. */
  include(type: JsonType): string {
    return this.#want(type, 'own', '', () => this.#own(type));
  }

  /** A schema of the document's own, such as that of an error. */
  shared(wanted: string, schema: Schema): Schema {
    const name = this.#scope.claim(wanted);
    this.#wanted.set(name, () => schema);
    return { $ref: pointerTo(name) };
  }

  shapeOf(feature: Feature, user: JsonType): JsonShape {
    return this.types.shapeOf(feature.type, user);
  }

  ofFeature(feature: Feature, user: JsonType, given: readonly JsonShape[] = []): Schema {
    const flags = flagsOf(feature);
    const schema = withLimits(this.#bounded(bound(this.shapeOf(feature, user), given), feature, user), feature);
    const written = 'default' in feature ? feature.default : undefined;
    return {
      ...(flags.includes('nullable') ? orNull(schema) : schema),
      ...(written !== undefined && { default: this.readJson(written) }),
      ...(flags.includes('readOnly') && { readOnly: true }),
    };
  }

  property(feature: Feature, user: JsonType, given: readonly JsonShape[] = []): Property {
    const [{ name }, flags] = [feature, flagsOf(feature)];
    const schema = givenBy(feature.guid, described(this.ofFeature(feature, user, given), feature.notes));
    if (!this.isForClients) return { name, schema, isRequired: flags.includes('required') };
    // Generated clients do not send what is read-only, and do demand what is required.
    const { readOnly, ...writable } = schema;
    if (readOnly && this.#parts.has(user) && user.key.includes(name))
      return {
        name,
        schema: described(writable, 'In an update it names a stored part. A new part has none.'),
        isRequired: false,
      };
    if (flags.includes('version'))
      return { name, schema: described(schema, 'An update must have the version that was read.'), isRequired: false };
    return { name, schema, isRequired: flags.includes('required') && !readOnly };
  }

  #want(type: JsonType, role: Role, wanted: string, make: () => Schema): string {
    const names = this.#names.get(type) ?? {};
    const name = (names[role] ??= this.#scope.claim(wanted));
    if (!this.#wanted.has(name)) this.#wanted.set(name, () => givenBy(type.element.guid, make()));
    return name;
  }

  /** The bounds of a qualified end count below its keys. */
  #bounded(shape: JsonShape, feature: Feature, user: JsonType): Schema {
    const { lower, upper } = multiplicityOf(feature);
    if (shape.kind === 'map' && upper > 1) return this.#map(shape.key, this.#bounded(shape.value, feature, user), user);
    const schema = this.#of(shape, user);
    if (schema['type'] !== 'array' || upper <= 1) return schema;
    // A member that leads back may be left out, and is then empty.
    const least = flagsOf(feature).includes('leadsBack') ? 0 : lower;
    return { ...schema, ...(least > 0 && { minItems: least }), ...(upper < Infinity && { maxItems: upper }) };
  }

  #of(shape: JsonShape, user: JsonType): Schema {
    const place = (): { element: string } => ({ element: this.index.pathOf(user.element) });
    switch (shape.kind) {
      case 'value':
        if (isPlainType(shape.name)) return plainSchema(shape.name, shape.sizes);
        this.report(undeclaredType({ type: shape.name, target: 'OpenAPI', fallback: 'any value' }, place()));
        return {};
      case 'missing':
        this.report(schemaMissing({ name: shape.name }, place()));
        return {};
      case 'optional':
        return orNull(this.#of(shape.item, user));
      case 'list':
      case 'set': {
        // Two objects of a set may look alike.
        const isUnique = shape.kind === 'set' && shape.item.kind !== 'nested';
        return { type: 'array', items: this.#of(shape.item, user), ...(isUnique && { uniqueItems: true }) };
      }
      case 'map':
        return this.#map(shape.key, this.#of(shape.value, user), user);
      case 'id':
        return {
          $ref: pointerTo(this.#want(shape.type, 'id', `${this.include(shape.type)}Id`, () => this.#id(shape.type))),
        };
      default:
        return { $ref: pointerTo(this.#instance(shape) ?? this.#anyOf(shape.type)) };
    }
  }

  /** Of a generic class with arguments. */
  #instance(shape: Extract<JsonShape, { type: JsonType }>): string | undefined {
    const wanted = nameOf(shape);
    const given = shape.arguments ?? [];
    if (given.every((one) => one.kind === 'value' && one.name === 'any') || isTooDeep(wanted)) return undefined;
    const name = getOrAdd(this.#instances, wanted, () => this.#scope.claim(wanted));
    if (!this.#wanted.has(name))
      this.#wanted.set(name, () => givenBy(shape.type.element.guid, this.#object(shape.type, given)));
    return name;
  }

  #map(keyShape: JsonShape, value: Schema, user: JsonType): Schema {
    const key = this.#of(keyShape, user);
    if (!isTextKey(keyShape)) {
      const entry = Object.entries({ key, value }).map(([name, schema]) => ({ name, schema, isRequired: true }));
      return { type: 'array', items: objectOf(entry) };
    }
    const asText = { integer: plainSchema('string/digits', []), boolean: { enum: ['true', 'false'] }, number: {} };
    const names = asText[key['type'] as keyof typeof asText] ?? key;
    const isFree = Object.keys(names).every((word) => word === 'type');
    return { type: 'object', ...(!isFree && { propertyNames: names }), additionalProperties: value };
  }

  /** The schema of an object of the type or of any below it. */
  #anyOf(type: JsonType): string {
    const own = this.include(type);
    if (type.isAbstract || this.types.concreteOf(type).length < 2 || this.#isExtended(type)) return own;
    return this.#want(type, 'any', own.replace(/[^.]*$/, 'Any$&'), () =>
      described(this.#choice(type), `${own}, or a class below it.`),
    );
  }

  #isExtended(type: JsonType): boolean {
    return this.isForClients && isParentOfAll(this.types, type);
  }

  #discriminatorOf(type: JsonType): { propertyName: string; mapping: Map<string, string> } {
    const choices = this.types.concreteOf(type).map((one) => [one.name, pointerTo(this.include(one))] as const);
    return { propertyName: discriminator, mapping: new Map(choices) };
  }

  #choice(type: JsonType): Schema {
    const told = this.#discriminatorOf(type);
    return { oneOf: [...told.mapping.values()].map(($ref) => ({ $ref })), discriminator: told };
  }

  /** What it adds to its parent. Kiota sends the default of `$type`, and NSwag sends it twice unless it is a discriminator. */
  #extension(type: JsonType): Schema {
    const parent = parentOf(this.types, type);
    const base = parent && this.#isExtended(parent) ? parent : undefined;
    const isInherited = ({ name, type: shape }: Attribute): boolean =>
      base?.element.attributes?.some((one) => one.name === name && one.type === shape) ?? false;
    const own = (type.element.attributes ?? []).filter((one) => !isInherited(one));
    const tag = {
      name: discriminator,
      schema: { type: 'string', ...(!type.isAbstract && { default: type.name }) },
      isRequired: true,
    };
    const schema = objectOf([...(base && type.isAbstract ? [] : [tag]), ...own.map((one) => this.property(one, type))]);
    const added = type.isAbstract ? schema : { ...schema, discriminator: { propertyName: discriminator } };
    const hasHeirs = this.types.concreteOf(type).some((one) => one !== type);
    return {
      ...(base ? { allOf: [{ $ref: pointerTo(this.include(base)) }, added] } : schema),
      ...(hasHeirs && { discriminator: this.#discriminatorOf(type) }),
    };
  }

  #own(type: JsonType): Schema {
    const { element } = type;
    const { attributes = [] } = element;
    if (isEnumeration(element)) {
      const legend = attributes.flatMap(({ name, notes }) => (notes ? `- \`${name}\`: ${notes}` : [])).join('\n');
      const ids = new Map(attributes.map(({ name, guid }) => [name, guid]));
      const texts = eachGivenBy([...ids.values()], [...ids.keys()]);
      return described({ type: 'string', ...(texts.length > 0 && { enum: texts }) }, element.notes, legend);
    }
    const hasObjects = this.types.concreteOf(type).length > 0;
    if (hasObjects && this.#isExtended(type)) return described(this.#extension(type), element.notes);
    const isChoice = hasObjects && type.isAbstract && this.types.concreteOf(type).every(({ isTyped }) => isTyped);
    return isChoice ? described(this.#choice(type), element.notes) : this.#object(type, []);
  }

  #object(type: JsonType, given: readonly JsonShape[]): Schema {
    const { element } = type;
    const properties = (element.attributes ?? []).map((one) => this.property(one, type, given));
    const schema = objectOf([...this.#tagOf(type), ...properties]);
    return described({ ...schema, ...(type.isChoice && { minProperties: 1, maxProperties: 1 }) }, element.notes);
  }

  #tagOf({ name, isTyped, isAbstract }: JsonType): Property[] {
    const schema = { type: 'string', const: name };
    return isTyped && !isAbstract ? [{ name: discriminator, schema, isRequired: true }] : [];
  }

  #keyOf(type: JsonType): Property[] {
    return type.key.map((name) => {
      const attribute = type.element.attributes?.find((one) => one.name === name);
      return { name, schema: this.#of(this.types.shapeOf(attribute?.type, type), type), isRequired: true };
    });
  }

  #id(type: JsonType): Schema {
    const key = this.#keyOf(type);
    if (key[0] && key.length === 1) return described(key[0].schema, `The ${key[0].name} of one ${type.name}.`);
    const ofHeirs = (): Schema[] =>
      this.types.concreteOf(type).map((one) => objectOf([...this.#tagOf(one), ...this.#keyOf(one)]));
    const choices = key.length > 0 ? [objectOf(key)] : ofHeirs();
    return described(choices.length > 1 ? { oneOf: choices } : (choices[0] ?? {}), `What identifies one ${type.name}.`);
  }
}
