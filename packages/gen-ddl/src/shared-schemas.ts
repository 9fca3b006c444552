/** Each target that follows `ddl` asks for its schemas, and so does its generator. One answer serves them all. */
import type { CodeUnit } from '@mdakit/codegen';
import {
  isSameList,
  readsTheSame,
  withTrace,
  type Diagnostic,
  type Element,
  type ModelIndex,
  type Report,
  type Trace,
} from '@mdakit/model';
import type { Dialect } from '@mdakit/sql';
import { buildSchemas } from './build-schema';

type Schemas = ReturnType<typeof buildSchemas>;

interface Built {
  readonly schemas: Schemas;
  readonly diagnostics: readonly Diagnostic[];
  readonly given: readonly unknown[];
  readonly index: ModelIndex;
  readonly trace: Trace;
}

/** By the unit's first table. Each transformation leaves a new model of results, with the same tables in it. */
const built = new WeakMap<Element, Built>();

const givenBy = ({ root, elements, options }: CodeUnit, dialects: readonly Dialect[]): unknown[] => [
  root.guid,
  options['db'],
  ...dialects,
  ...elements,
];

function recall(unit: CodeUnit, dialects: readonly Dialect[]): Built | undefined {
  const known = unit.elements[0] && built.get(unit.elements[0]);
  if (!known || !isSameList(known.given, givenBy(unit, dialects))) return undefined;
  return withTrace(undefined, () => readsTheSame(known.trace, known.index, unit.index)) ? known : undefined;
}

/** For a follower, which keeps them for the next. */
export function keptSchemas(unit: CodeUnit, dialects: readonly Dialect[]): Schemas {
  const known = recall(unit, dialects);
  if (known) return known.schemas;
  const [trace, diagnostics] = [{ steps: [unit.root.guid] }, new Array<Diagnostic>()];
  const schemas = withTrace(trace, () => buildSchemas(unit, dialects, (one) => diagnostics.push(one)));
  const given = givenBy(unit, dialects);
  if (unit.elements[0]) built.set(unit.elements[0], { schemas, diagnostics, given, index: unit.index, trace });
  return schemas;
}

/** For the generator, which comes last and so keeps nothing. */
export function schemasToPrint(unit: CodeUnit, dialects: readonly Dialect[], report: Report): Schemas {
  const known = recall(unit, dialects);
  if (unit.elements[0]) built.delete(unit.elements[0]);
  known?.diagnostics.forEach(report);
  return known?.schemas ?? buildSchemas(unit, dialects, report);
}
