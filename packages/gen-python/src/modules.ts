/** Where each type stands, and what a module has to import. */
import { memoized, NameScope, type ObjectModel } from '@mdakit/codegen';
import { homeOf, type TypeUse } from '@mdakit/declarations';
import { append, getOrAdd, groupBy, perObject, type Element } from '@mdakit/model';
import { moduleNameOf } from './language';

/** The dotted name of each type's module. It is none of a package beside it. */
export const modulesOf = perObject((model: ObjectModel): ((type: Element) => string) => {
  const byNamespace = groupBy(model.types, (type) => model.namespaceOf(type));
  const namesIn = memoized((namespace: string) => {
    const scope = new NameScope();
    for (const other of byNamespace.keys())
      if (other.startsWith(`${namespace}.`)) scope.claim(other.slice(namespace.length + 1).replace(/\..*/, ''));
    return new Map(
      byNamespace.get(namespace)?.map((type) => [type, scope.claim(moduleNameOf(homeOf(model, type).name))]),
    );
  });
  return (type) => {
    const namespace = model.namespaceOf(type);
    return `${namespace}.${namesIn(namespace).get(type) ?? moduleNameOf(homeOf(model, type).name)}`;
  };
});

/**
 * Spells the types of one module. Only bases and enumerations are imported when it runs, and those never lead back, so
 * no import is circular. The others are imported for the type checker alone.
 */
export class Imports {
  readonly #modules = new Set<string>();
  readonly #names = new Map<string, string[]>();
  readonly #types = new Map<Element, { local: string; isNeeded: boolean }>();
  readonly #locals = new NameScope((name) => name);

  constructor(
    private readonly model: ObjectModel,
    private readonly owner: Element | undefined,
    /** What no import may be called. */
    taken: Iterable<string>,
  ) {
    for (const name of new Set(taken)) this.#locals.claim(name);
  }

  /** A name of a module outside the model. */
  from(module: string, name: string): string {
    if (!this.#names.get(module)?.includes(name)) append(this.#names, module, name);
    return name;
  }

  /** A builtin, or a name that starts with its module. */
  qualified(name: string): string {
    const dotted = name.replace(/::|\\/g, '.');
    if (dotted.includes('.')) this.#modules.add(dotted.replace(/\.\w+$/, ''));
    return dotted;
  }

  /** With `isNeeded`, running code names it. */
  element(type: Element, isNeeded = false): string {
    const { name } = homeOf(this.model, type);
    if (type === this.owner) return name;
    const known = getOrAdd(this.#types, type, () => ({ local: this.#locals.claim(name), isNeeded }));
    known.isNeeded ||= isNeeded;
    return known.local;
  }

  spell(type: TypeUse): string {
    const { name, holds, declared, itemType, isOptional } = type;
    if (holds === 'void') return 'None';
    const parts = holds === 'array' && itemType ? [itemType] : type.typeArguments;
    const named = holds === 'array' ? 'list' : declared ? this.element(declared) : this.qualified(name);
    const applied = parts.length > 0 ? `${named}[${parts.map((part) => this.spell(part)).join(', ')}]` : named;
    return isOptional && holds !== 'anything' ? `${applied} | None` : applied;
  }

  /** In groups, which have an empty line between them. */
  get groups(): string[][] {
    const linesOf = (isNeeded: boolean): string[] =>
      [...this.#types]
        .filter(([, known]) => known.isNeeded === isNeeded)
        .map(([type, { local }]) => {
          const { name } = homeOf(this.model, type);
          return `from ${modulesOf(this.model)(type)} import ${name}${local === name ? '' : ` as ${local}`}`;
        })
        .sort();
    const forChecking = linesOf(false).map((line) => `    ${line}`);
    if (forChecking.length > 0) forChecking.unshift(`if ${this.from('typing', 'TYPE_CHECKING')}:`);
    const named = [...this.#names].map(([module, names]) => `from ${module} import ${names.sort().join(', ')}`).sort();
    const isStandard = (line: string): boolean => /^from (abc|dataclasses|enum|typing) /.test(line);
    const modules = [...this.#modules].sort().map((module) => `import ${module}`);
    return [
      ['from __future__ import annotations'],
      [...modules, ...named.filter(isStandard)],
      [...named.filter((line) => !isStandard(line)), ...linesOf(true)].sort(),
      forChecking,
    ].filter((group) => group.length > 0);
  }
}
