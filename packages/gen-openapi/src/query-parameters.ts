/** An object in a query is spread over parameters, one for each member: `least=3&period.from=2030-01-31`. */
import { isSpread, isTextual, type JsonType } from '@mdakit/json-form';
import { flagsOf, type Feature, type Schemas } from './schemas';

export interface Passed {
  readonly name: string;
  readonly feature: Feature;
  readonly user: JsonType;
  readonly isRequired: boolean;
}

/** `path` has the types around the feature. `prefix` goes before the names of its members. */
export function spread(schemas: Schemas, passed: Passed, prefix: string, path: readonly JsonType[] = []): Passed[] {
  const shape = schemas.shapeOf(passed.feature, passed.user);
  if (!isSpread(shape) || path.includes(shape.type)) return [passed];
  return (shape.type.element.attributes ?? [])
    .filter((feature) => !flagsOf(feature).includes('readOnly'))
    .flatMap((feature) => {
      const isRequired = passed.isRequired && flagsOf(feature).includes('required');
      const member = { name: prefix + feature.name, feature, user: shape.type, isRequired };
      return spread(schemas, member, `${member.name}.`, [...path, shape.type]);
    });
}

/** What is no text or list of texts travels as JSON. */
export function parameterOf(schemas: Schemas, { name, feature, user, isRequired }: Passed, place: string): object {
  const schema = schemas.ofFeature(feature, user);
  return {
    name,
    in: place,
    ...(feature.notes && { description: feature.notes }),
    ...(isRequired && { required: true }),
    ...(isTextual(schemas.shapeOf(feature, user)) ? { schema } : { content: { 'application/json': { schema } } }),
  };
}
