import { argumentsFor, isDeclaredType, type Element } from '@mdakit/model';
import { quoted } from '../escaping';
import { structureOf, structureOfPart, type TypeStructure } from '../meaning/type-structure';
import { missingType, takenAsText, unknownType } from '../messages';
import type { Macro, Run } from '../run';
import type { Scope } from '../scope';
import type { ConvertedType } from '../type-system';
import { contextOf, itemInScope, multiplicityInScope, qualifiersInScope } from '../typed-feature';

export const CONVERT_TYPE: Macro = {
  run: ([language = '', type = ''], _scope, { types }) => types.convert(language, type)?.name ?? type,
};

export const CONVERT_DB_TYPE: Macro = {
  run: ([product = '', type = ''], _scope, { types }) =>
    type === '' ? types.fallback(product).name : (types.convert(product, type)?.name ?? type),
};

const unsized = (name: string): ConvertedType => ({ name, sizes: [] });

/** Spells types in one target's terms. A target has generic types where its table has a row `List<>`. */
class TypeSpeller {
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
      if (converted) return converted;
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
    return this.run.types.fallback(this.target);
  }

  #place(): { element: string | undefined } {
    return { element: this.run.placeOf(this.scope).element };
  }
}

const measured = new Set(['decimal', 'money', 'float', 'double']);

function printSized({ name, sizes: [first = '', second], common }: ConvertedType): string {
  const isNumber = second !== undefined || measured.has(common ?? '') || /^(number|numeric|decimal)$/i.test(name);
  const sizes = isNumber ? `precision=${quoted(first)} scale=${quoted(second ?? '0')}` : `length=${quoted(first)}`;
  return `type=${quoted(name)} ${sizes}`;
}

/** `type="..."` for the feature in scope, or for a given type, with sizes in a database; never a type that the target lacks. */
export const TRANSFORM_TYPE: Macro = {
  writesIntermediary: true,
  run([target = '', type], scope, run) {
    const structure = type === undefined ? itemInScope(scope, run) : structureOf(run, { type }, contextOf(scope));
    const converted = new TypeSpeller(target, scope, run).spell(structure);
    const isSized = converted.sizes.length > 0 && run.types.isDatabase(target) && !scope.operation;
    return isSized ? printSized(converted) : `type=${quoted(converted.name)}`;
  },
};

/** The same for the feature in scope, with its sizes in any target. */
export const TRANSFORM_SIZED_TYPE: Macro = {
  writesIntermediary: true,
  run([target = ''], scope, run) {
    const converted = new TypeSpeller(target, scope, run).spell(itemInScope(scope, run));
    return converted.sizes.length > 0 ? printSized(converted) : `type=${quoted(converted.name)}`;
  },
};

/** `type="..."` for a qualified link: a map for each qualifier. */
export const TRANSFORM_QUALIFIED_TYPE: Macro = {
  writesIntermediary: true,
  run([target = ''], scope, run) {
    const item = itemInScope(scope, run);
    const isMany = multiplicityInScope(scope, run).upper > 1;
    const structure = qualifiersInScope(scope, run).reduceRight<TypeStructure>(
      (value, { structure: key }) => ({ kind: 'map', key, value }),
      isMany ? { kind: 'collection', collection: scope.link?.far.collectionKind ?? 'list', item } : item,
    );
    return `type=${quoted(new TypeSpeller(target, scope, run).spell(structure).name)}`;
  },
};

/** The arguments that the generalization or realization in scope gives a generic base, in a target's terms. */
export const TRANSFORM_BINDING: Macro = {
  writesIntermediary: true,
  run([target = ''], { connector }, run) {
    const [heir, base] = [connector?.source, connector?.target].map((end) => run.index.element(end?.element));
    const holder = heir && run.index.packageOf(heir.guid);
    if (!holder || !base?.templateParameters || connector?.kind === 'Association') return '';
    const scope: Scope = { level: 'element', package: holder, element: heir };
    const blocks = argumentsFor(run.index, heir, base).map((typed, position) => {
      if (!typed) return '';
      const actual = new TypeSpeller(target, scope, run).spell(structureOfPart(run, typed, contextOf(scope))).name;
      const formal = base.templateParameters?.[position]?.name ?? '';
      return `TemplateParameterSubstitution{Formal{name=${quoted(formal)}} Actual{name=${quoted(actual)}}}`;
    });
    return blocks.join(' ');
  },
};
