import { cls, association, codesOf, model } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { ddlTarget } from '../src';

const transform = transformerOf(storageTarget, ddlTarget);

/** The tables for a model, or for some lines of PlantUML. Each option is `name=value`. */
export function tablesFor(source, ...options) {
  const text = typeof source === 'string' ? `@startuml\n${source}\n@enduml\n` : source;
  return transform(text, 'ddl', { options: Object.fromEntries(options.map((option) => option.split('='))) });
}

/** The scripts for tables that are drawn as such. */
export async function generated(...contents) {
  const result = await transform(model(...contents), '');
  return { ...result, codes: codesOf(result) };
}

export const key = (stereotype, name, columns, rest?) => ({
  name,
  stereotypes: [stereotype],
  parameters: columns,
  ...rest,
});
export const table = (name, language, members, rest?) =>
  cls(name, members, { stereotypes: ['table'], language, ...rest });
export const foreignKey = (from, name, to) =>
  association({ id: from, role: name }, { id: to }, { stereotypes: ['FK'] });
export const tagged = (tags) => ({ tags: Object.entries(tags).map(([name, value]) => ({ name, value })) });
