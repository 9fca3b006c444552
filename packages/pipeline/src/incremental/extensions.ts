/** An extension's code may depend on anything. So whatever calls it is done in every run, and the rest is recorded. */
import { noteRead, perObject, readKeys } from '@mdakit/model';
import type { Extension } from '@mdakit/stages';
import type { ExpandInput } from '@mdakit/template-engine';
import type { Project } from '../open-project';

/** A dialect or a stage takes part in all that a transformation does. */
export const canBeRecorded = ({ dialects, stages }: Extension): boolean =>
  !dialects?.length && !stages?.expand && !stages?.parse && !stages?.synchronize;

/** The names that it adds, which change the meaning of a template even where none of its code runs. */
export const namesAddedBy = ({ macros = {}, fields = [], generators = [] }: Extension): unknown => [
  Object.keys(macros),
  fields.map((group) => [group.on, Object.keys(group.fields), group.parts]),
  generators.map(({ name, naming }) => [name, naming?.language]),
];

/** The same object or function, each use of which counts as reading everything. A faulty one is left as it is. */
function opaque<T>(target: T): T {
  if (Object(target) !== target) return target;
  const note = (): void => noteRead(readKeys.everything);
  return new Proxy(target as T & object, {
    apply: (call, self, args) => (note(), Reflect.apply(call as () => unknown, self, args) as unknown),
    get(own, key) {
      note();
      const value: unknown = Reflect.get(own, key);
      return typeof value === 'function' ? (value.bind(own) as unknown) : value;
    },
  });
}

const withOpaque = <T>(parts: Readonly<Record<string, T>>, isForeign: (name: string) => boolean): Record<string, T> =>
  Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, isForeign(name) ? opaque(part) : part]));

const opaquePartsOf = perObject(({ extensions, registry }: Project) => {
  const groups = new Set(extensions.flatMap(({ fields = [] }) => fields));
  const generators = new Set(extensions.flatMap((one) => one.generators ?? []).map(({ name }) => name));
  return {
    macros: withOpaque(registry.macros, (name) => extensions.some(({ macros = {} }) => Object.hasOwn(macros, name))),
    fields: registry.fields.map((group) => ({ ...group, fields: withOpaque(group.fields, () => groups.has(group)) })),
    languages: registry.generators.flatMap(({ name, naming }) =>
      naming && generators.has(name) ? naming.language.toLowerCase() : [],
    ),
  };
});

/** With all that the templates can reach of the project's extensions made opaque. */
export function notingExtensions(project: Project, input: ExpandInput): ExpandInput {
  if (project.extensions.length === 0) return input;
  const { languages, ...parts } = opaquePartsOf(project);
  const naming: ExpandInput['naming'] = (language, model = input.model) => {
    const names = input.naming?.(language, model);
    return languages.includes(language.toLowerCase()) ? opaque(names) : names;
  };
  return { ...input, ...parts, naming };
}
