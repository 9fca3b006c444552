/** The schemas of a document. One that only serves others is made when it is first referred to. */
import { NameScope, undeclaredType } from '@mdakit/codegen';
import { asciiName, discriminator, isTextKey, type JsonShape, type JsonType, type JsonTypes } from '@mdakit/json-form';
import {
  isEnumeration,
  multiplicityOf,
  type Attribute,
  type ModelIndex,
  type Operation,
  type Parameter,
  type Report,
} from '@mdakit/model';
import { withLimits } from './limits';
import { schemaMissing } from './messages';
import { isPlainType, plainSchema, type Schema } from './plain-schemas';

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

  /** `readJson` keeps all the digits of a number. */
  constructor(
    private readonly index: ModelIndex,
    private readonly types: JsonTypes,
    private readonly readJson: (text: string) => unknown,
    private readonly report: Report,
  ) {
    for (const type of types.all)
      this.#names.set(type, { own: this.#scope.claim(type.name.split('.').map(asciiName).join('.')) });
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

  ofFeature(feature: Feature, user: JsonType): Schema {
    const flags = flagsOf(feature);
    const schema = withLimits(this.#bounded(this.types.shapeOf(feature.type, user), feature, user), feature);
    const written = 'default' in feature ? feature.default : undefined;
    return {
      ...(flags.includes('nullable') ? orNull(schema) : schema),
      ...(written !== undefined && { default: this.readJson(written) }),
      ...(flags.includes('readOnly') && { readOnly: true }),
    };
  }

  property(feature: Feature, user: JsonType): Property {
    const schema = described(this.ofFeature(feature, user), feature.notes);
    return { name: feature.name, schema, isRequired: flagsOf(feature).includes('required') };
  }

  #want(type: JsonType, role: Role, wanted: string, make: () => Schema): string {
    const names = this.#names.get(type) ?? {};
    const name = (names[role] ??= this.#scope.claim(wanted));
    if (!this.#wanted.has(name)) this.#wanted.set(name, make);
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
        return { $ref: pointerTo(this.#anyOf(shape.type)) };
    }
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
    if (type.isAbstract || this.types.concreteOf(type).length < 2) return own;
    return this.#want(type, 'any', own.replace(/[^.]*$/, 'Any$&'), () =>
      described(this.#choice(type), `${own}, or a class below it.`),
    );
  }

  #choice(type: JsonType): Schema {
    const choices = this.types.concreteOf(type).map((one) => [one.name, pointerTo(this.include(one))] as const);
    return {
      oneOf: choices.map(([, $ref]) => ({ $ref })),
      discriminator: { propertyName: discriminator, mapping: new Map(choices) },
    };
  }

  #own(type: JsonType): Schema {
    const { element } = type;
    const { attributes = [] } = element;
    if (isEnumeration(element)) {
      const legend = attributes.flatMap(({ name, notes }) => (notes ? `- \`${name}\`: ${notes}` : [])).join('\n');
      const texts = [...new Set(attributes.map(({ name }) => name))];
      return described({ type: 'string', ...(texts.length > 0 && { enum: texts }) }, element.notes, legend);
    }
    if (type.isAbstract && this.types.concreteOf(type).length > 0) return described(this.#choice(type), element.notes);
    const schema = objectOf([...this.#tagOf(type), ...attributes.map((one) => this.property(one, type))]);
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
