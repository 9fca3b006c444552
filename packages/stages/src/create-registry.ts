import { parseIntermediary } from '@mdakit/intermediary';
import { readModel, type Reader } from '@mdakit/model-io';
import { dialectsIn } from '@mdakit/sql';
import { synchronize } from '@mdakit/synchronizer';
import { expand, type TemplateFields } from '@mdakit/template-engine';
import { withProductTypes } from './catalogue/product-types';
import type { Extension, Stages } from './extension';
import { generatorsOfFileSets } from './file-sets/generators';
import type { Registry } from './registry';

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
  const inCode: Registry = {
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
  const ofTemplates = generatorsOfFileSets(inCode, () => registry);
  const registry: Registry = { ...inCode, generators: [...inCode.generators, ...ofTemplates] };
  return registry;
}
