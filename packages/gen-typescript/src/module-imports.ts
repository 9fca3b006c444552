import { posix } from 'node:path';
import { NameScope, type ObjectModel, type TypeReference } from '@mdakit/codegen';
import type { Element } from '@mdakit/model';
import type { ImportDeclarationStructure, OptionalKind } from 'ts-morph';

/** A nested type is a module of its own, `Outer_Inner`. */
export function exportedNameOf(model: ObjectModel, element: Element): string {
  return model.nestedNameOf(element).join('_');
}

/** Spells types for one module, and imports them. */
export class ModuleImports {
  /** The globals that the module has to declare. */
  readonly declarations = new Set<string>();
  readonly #names = new NameScope((name) => name);
  readonly #imports = new Map<Element, { local: string; isValue: boolean }>();

  constructor(
    private readonly model: ObjectModel,
    private readonly own: Element,
    private readonly pathOf: (element: Element) => string,
  ) {
    for (const name of [exportedNameOf(model, own), ...model.typeParametersOf(own)]) this.#names.claim(name);
  }

  /** Without `| undefined`. Only what is extended or read is imported as a value, so that modules form no cycle at run time. */
  spell(type: TypeReference, isValue = false): string {
    const parts = type.arguments
      ? `<${type.arguments.map((part) => this.spell(part) + (part.isOptional ? ' | undefined' : '')).join(', ')}>`
      : '';
    const name = type.element ? this.#imported(type.element, isValue) : this.global(type.name);
    return name + parts + '[]'.repeat(type.dimensions ?? 0);
  }

  /** `globalThis.Date` is `Date`, unless the model has a type of that name. */
  global(qualified: string): string {
    const name = qualified.replace(/^globalThis\./, '');
    return this.model.index.elementsNamed(name).some(this.model.isDeclared) ? qualified : name;
  }

  /** Node and the browsers have this global, though the compiler's standard library does not. */
  crypto(): string {
    this.declarations.add('declare const crypto: { randomUUID(): string };');
    return 'crypto';
  }

  get list(): OptionalKind<ImportDeclarationStructure>[] {
    const declarations = [...this.#imports].map(([element, { local, isValue }]) => {
      const name = exportedNameOf(this.model, element);
      const relative = posix
        .relative(posix.dirname(this.pathOf(this.own)), this.pathOf(element))
        .replace(/\.ts$/, '.js');
      return {
        isTypeOnly: !isValue,
        namedImports: [local === name ? { name } : { name, alias: local }],
        moduleSpecifier: relative.startsWith('../') ? relative : `./${relative}`,
      };
    });
    return declarations.sort((left, right) => (left.moduleSpecifier < right.moduleSpecifier ? -1 : 1));
  }

  #imported(element: Element, isValue: boolean): string {
    const name = exportedNameOf(this.model, element);
    if (element === this.own) return name;
    const known = this.#imports.get(element) ?? { local: this.#names.claim(name), isValue };
    this.#imports.set(element, { ...known, isValue: known.isValue || isValue });
    return known.local;
  }
}
