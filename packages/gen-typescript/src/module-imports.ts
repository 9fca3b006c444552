import { ImportTable, type ObjectModel, type TypeReference } from '@mdakit/codegen';
import type { Element } from '@mdakit/model';
import type { ImportDeclarationStructure, OptionalKind } from 'ts-morph';
import { specifierOf } from './merge/follow-modules';

/** A nested type is a module of its own, `Outer_Inner`. */
export function exportedNameOf(model: ObjectModel, element: Element): string {
  return model.nestedNameOf(element).join('_');
}

/** How one generated file imports another. */
export const moduleOf = (imported: string, importing: string): string =>
  specifierOf(imported.replace(/\.ts$/, '.js'), importing);

/** Spells types for one module, and imports them. */
export class ModuleImports extends ImportTable {
  /** The globals that the module has to declare. */
  readonly declarations = new Set<string>();
  readonly #values = new Set<string>();

  constructor(
    model: ObjectModel,
    top: Element,
    private readonly pathOf: (element: Element) => string,
    private readonly rulesPath: () => string,
  ) {
    super(model, top, [exportedNameOf(model, top), ...model.typeParametersOf(top)]);
  }

  /** Only what is extended or read is imported as a value, so that modules form no cycle at run time. */
  value(element: Element): string {
    this.#values.add(this.element(element));
    return this.element(element);
  }

  /** The functions that rules are written in. */
  rules(): string {
    const local = this.add(moduleOf(this.rulesPath(), this.pathOf(this.top)), 'Rules');
    this.#values.add(local);
    return local;
  }

  /** Without `| undefined`, for a declaration that has a question mark. */
  spellPresent(type: TypeReference): string {
    return this.spell({ ...type, isOptional: false });
  }

  override element(element: Element): string {
    const name = exportedNameOf(this.model, element);
    return element === this.top ? name : this.add(moduleOf(this.pathOf(element), this.pathOf(this.top)), name);
  }

  protected override compose(type: TypeReference, name: string, parts?: readonly string[]): string {
    return super.compose({ ...type, isOptional: false }, name, parts) + (type.isOptional ? ' | undefined' : '');
  }

  /** `globalThis.Date` is `Date`, unless the model has a type of that name. */
  override name(qualified: string): string {
    const name = qualified.replace(/^globalThis\./, '');
    return this.model.index.elementsNamed(name).some(this.model.isDeclared) ? qualified : name;
  }

  /** Node and the browsers have this global, though the compiler's standard library does not. */
  crypto(): string {
    this.declarations.add('declare const crypto: { randomUUID(): string };');
    return 'crypto';
  }

  get list(): OptionalKind<ImportDeclarationStructure>[] {
    const sorted = this.imports.sort((left, right) => (left.from < right.from ? -1 : 1));
    return sorted.map(({ from, name, local }) => ({
      isTypeOnly: !this.#values.has(local),
      namedImports: [local === name ? { name } : { name, alias: local }],
      moduleSpecifier: from,
    }));
  }
}
