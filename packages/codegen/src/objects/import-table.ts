import { getOrAdd, type Element } from '@mdakit/model';
import { NameScope } from '../name-scope';
import type { TypeReference } from './language';
import { memoized } from './memoized';
import { nestedTypesOf, withNested, type ObjectModel } from './object-model';

export interface Import {
  /** A namespace or a module. */
  readonly from: string;
  readonly name: string;
  /** What the file calls it: its name, with a number after a name clash. */
  readonly local: string;
}

/** Spells types for the file of `top`, and collects what that has to import. A language overrides what it does otherwise. */
export class ImportTable {
  readonly #imports = new Map<string, Import>();
  readonly #locals = new NameScope((name) => name);

  constructor(
    protected readonly model: ObjectModel,
    protected readonly top: Element,
    /** The names that no import may take. */
    taken: Iterable<string> = [model.names.nameOf(top), ...model.typeParametersOf(top)],
  ) {
    for (const name of taken) this.#locals.claim(name);
  }

  /** In the order of their first use. */
  get imports(): Import[] {
    return [...this.#imports.values()];
  }

  spell(type: TypeReference): string {
    const parts = type.arguments?.map((part) => this.spell(part));
    return this.compose(type, type.element ? this.element(type.element) : this.name(type.name), parts);
  }

  /** Spells a keyword, or the qualified name of a type outside the model. */
  name(qualified: string): string {
    const dot = qualified.lastIndexOf('.');
    return dot === -1 ? qualified : this.use(qualified.slice(0, dot), qualified.slice(dot + 1));
  }

  /** Spells a type of the model, without its arguments. */
  element(element: Element): string {
    const [outermost = '', ...inner] = this.model.nestedNameOf(element);
    return [this.use(this.model.namespaceOf(element), outermost), ...inner].join('.');
  }

  /** Joins a type's name and arguments, which are spelled already. */
  protected compose({ dimensions = 0, isOptional }: TypeReference, name: string, parts?: readonly string[]): string {
    return name + (parts ? `<${parts.join(', ')}>` : '') + '[]'.repeat(dimensions) + (isOptional ? '?' : '');
  }

  /** What the file calls a name of a namespace. */
  protected use(from: string, name: string): string {
    return `${from}.${name}` === this.model.qualifiedNameOf(this.top) ? name : this.add(from, name);
  }

  /** Imports a name once, and gives what the file calls it. */
  protected add(from: string, name: string): string {
    return getOrAdd(this.#imports, `${from} ${name}`, () => ({ from, name, local: this.#locals.claim(name) })).local;
  }

  /** Whether `add` would give the name as it is. */
  protected isFree(from: string, name: string): boolean {
    return (this.#imports.get(`${from} ${name}`)?.local ?? (this.#locals.has(name) ? '' : name)) === name;
  }

  /** Whether a type variable or a nested type, also an inherited one, has this name somewhere in the file. */
  protected readonly isHidden = memoized((name: string): boolean =>
    withNested(this.top).some((type) => {
      const nested = [type, ...this.model.ancestorsOf(type)].flatMap(nestedTypesOf);
      return (
        type.templateParameters?.some((it) => it.name === name) ||
        nested.some((it) => this.model.names.nameOf(it) === name)
      );
    }),
  );
}
