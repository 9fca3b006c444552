import type { Generator } from '@mdakit/codegen';
import { parseIntermediary } from '@mdakit/intermediary';
import type { SourceSyntax } from '@mdakit/merge';
import { readModel, type Reader } from '@mdakit/model-io';
import { dialectsIn, type Dialect } from '@mdakit/sql';
import { synchronize } from '@mdakit/synchronizer';
import { expand, type Macro, type TemplateFields, type TypeTable } from '@mdakit/template-engine';
import { withProductTypes } from './catalogue/product-types';
import type { Extension, Stages, TransformationDefinition } from './extension';

/** All extensions together. */
export interface Registry {
  readonly transformations: readonly TransformationDefinition[];
  readonly typeTables: readonly TypeTable[];
  readonly macros: Readonly<Record<string, Macro>>;
  readonly fields: readonly TemplateFields[];
  /** The first is the default. */
  readonly dialects: readonly Dialect[];
  /** The latest first; the first that accepts an element gets it. */
  readonly generators: readonly Generator[];
  readonly syntaxes: ReadonlyMap<string, SourceSyntax>;
  readonly stages: Stages;
}

function plainStages(readers: readonly Reader[], fields: readonly TemplateFields[]): Stages {
  return {
    read: ({ file, options }) => readModel(file, options, readers),
    expand: (input) => expand({ fields, ...input }),
    parse({ text, columnType }) {
      const parsed = parseIntermediary(text);
      return parsed.ok && columnType ? { ...parsed, value: withProductTypes(parsed.value, columnType) } : parsed;
    },
    synchronize,
    generate: ({ generator, unit }) => generator.generate(unit),
  };
}

function wrapped(stages: Stages, { stages: wrappers = {} }: Extension): Stages {
  const wrap = <Name extends keyof Stages>(name: Name): Stages[Name] => wrappers[name]?.(stages[name]) ?? stages[name];
  return {
    read: wrap('read'),
    expand: wrap('expand'),
    parse: wrap('parse'),
    synchronize: wrap('synchronize'),
    generate: wrap('generate'),
  };
}

export function createRegistry(extensions: readonly Extension[]): Registry {
  const latestFirst = extensions.toReversed();
  const generators = latestFirst
    .flatMap((extension) => extension.generators ?? [])
    .map((generator) => generator.extendedBy?.(extensions) ?? generator);
  const fields = extensions.flatMap((extension) => extension.fields ?? []);
  return {
    transformations: extensions.flatMap((extension) => extension.transformations ?? []),
    typeTables: extensions.flatMap((extension) => extension.typeTables ?? []),
    macros: Object.fromEntries(extensions.flatMap((extension) => Object.entries(extension.macros ?? {}))),
    fields,
    dialects: dialectsIn(extensions),
    generators: generators.filter(
      (one, position) => generators.findIndex(({ name }) => name === one.name) === position,
    ),
    syntaxes: new Map(extensions.flatMap(({ syntaxes = [] }) => syntaxes.map((syntax) => [syntax.name, syntax]))),
    stages: extensions.reduce(
      wrapped,
      plainStages(
        latestFirst.flatMap((extension) => extension.readers ?? []),
        fields,
      ),
    ),
  };
}
