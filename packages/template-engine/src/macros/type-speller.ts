import { isDeclaredType, type Element } from '@mdakit/model';
import type { TypeStructure } from '../meaning/type-structure';
import { missingType, takenAsText, unknownType } from '../messages';
import type { Run } from '../run';
import type { Scope } from '../scope';
import type { ConvertedType } from '../type-system';

const unsized = (name: string): ConvertedType => ({ name, sizes: [] });

/** Spells types in one target's terms. A target has generic types where its table has a row `List<>`. */
export class TypeSpeller {
  constructor(
    private readonly target: string,
    private readonly scope: Scope,
    private readonly run: Run,
  ) {}

  spell(structure: TypeStructure): ConvertedType {
    if (structure.kind === 'value') return this.#value(structure);
    if (!this.run.types.convert(this.target, 'List<>')) return this.#withoutGenerics(structure);
    switch (structure.kind) {
      case 'variable':
        return unsized(structure.name);
      case 'element':
        return this.#applied(this.#nameOf(structure.element), structure.arguments);
      case 'optional':
        return unsized(`${this.spell(structure.item).name}?`);
      case 'map':
        return this.#generic('Map', [structure.key, structure.value]);
      case 'generic':
        return this.#generic(structure.name, structure.arguments);
      case 'collection':
        if (structure.collection === 'array') return unsized(`${this.spell(structure.item).name}[]`);
        return this.#generic(structure.collection === 'set' ? 'Set' : 'List', [structure.item]);
    }
  }

  #withoutGenerics(structure: Exclude<TypeStructure, { kind: 'value' }>): ConvertedType {
    if (structure.kind === 'collection' || structure.kind === 'optional') return this.spell(structure.item);
    if (structure.kind === 'variable') return this.run.types.fallback(this.target);
    if (structure.kind === 'map') return this.#unknown('Map');
    return this.#unknown(structure.kind === 'element' ? structure.element.name : structure.name);
  }

  #value({ names, isGuessed }: TypeStructure & { kind: 'value' }): ConvertedType {
    const [type = ''] = names;
    for (const [position, name] of names.entries()) {
      const converted = this.run.types.convert(this.target, name);
      if (converted && isGuessed && position === names.length - 1) this.run.report(takenAsText(type, this.#place()));
      if (converted) return converted.common === 'object' ? this.#anything(converted) : this.#orText(converted);
    }
    return this.#unknown(type);
  }

  #generic(name: string, parts: readonly TypeStructure[]): ConvertedType {
    const outer = this.run.types.convert(this.target, `${name}<${','.repeat(parts.length - 1)}>`);
    if (outer) return this.#applied(outer.name, parts);
    return (this.run.types.isMapped(name) && this.run.types.convert(this.target, name)) || this.#unknown(name);
  }

  #applied(name: string, parts: readonly TypeStructure[]): ConvertedType {
    return unsized(parts.length > 0 ? `${name}<${parts.map((part) => this.spell(part).name).join(', ')}>` : name);
  }

  /** Inside a type no classifier can tell a class from another type of its name, so its package does. */
  #nameOf(element: Element): string {
    const { index, types } = this.run;
    const legal = (item: { guid: string; name: string }): string =>
      this.run.naming(this.target)?.of(item.guid) ?? item.name;
    const name = legal(element);
    const isShared =
      index.elementsNamed(element.name).filter(isDeclaredType).length > 1 ||
      types.convert(this.target, name)?.name === name;
    if (!isShared) return name;
    const holder = index.outerOf(element.guid) ?? index.packagesAround(element.guid).at(-1);
    return `${holder && !('namespaceRoot' in holder) ? legal(holder) : ''}.${name}`;
  }

  #unknown(type: string): ConvertedType {
    this.run.report(type === '' ? missingType(undefined, this.#place()) : unknownType(type, this.#place()));
    return this.#anything(this.run.types.fallback(this.target));
  }

  /** A column holds a value of no known type as text, so a class that is mapped to it can ask for the same. */
  #anything(usual: ConvertedType): ConvertedType {
    const asText =
      this.run.option('unknownTypes') === 'text' ? this.run.types.convert(this.target, 'string') : undefined;
    return asText ?? usual;
  }

  /** A language whose own type would change such values holds them as text. */
  #orText(usual: ConvertedType): ConvertedType {
    const isText =
      usual.common !== undefined &&
      this.run
        .option('textTypes')
        ?.split(/\s*;\s*/)
        .includes(usual.common);
    const text = isText ? this.run.types.convert(this.target, 'string') : undefined;
    return text ? { ...usual, name: text.name } : usual;
  }

  #place(): { element: string | undefined } {
    return { element: this.run.placeOf(this.scope).element };
  }
}
