import { argumentsFor } from '@mdakit/model';
import { quoted } from '../escaping';
import { nestingOf } from '../meaning/nesting';
import { structureOf, structureOfPart, type TypeStructure } from '../meaning/type-structure';
import type { Macro } from '../run';
import type { Scope } from '../scope';
import type { ConvertedType } from '../type-system';
import { contextOf, itemInScope, multiplicityInScope, qualifiersInScope } from '../typed-feature';
import { TypeSpeller } from './type-speller';
import { CODE_NAME } from './code-text';

export const CONVERT_TYPE: Macro = {
  run: ([language = '', type = ''], _scope, { types }) => types.withoutOwnTypes.convert(language, type)?.name ?? type,
};

export const CONVERT_DB_TYPE: Macro = {
  run: ([product = '', type = ''], _scope, { types }) =>
    type === '' ? types.fallback(product).name : (types.convert(product, type)?.name ?? type),
};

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

/** A language's type for one value of the feature in scope. What is no plain value becomes the fallback. */
export const PLAIN_TYPE: Macro = {
  run([target = ''], scope, run) {
    const { item } = nestingOf(scope, run);
    return (item.kind === 'value' ? new TypeSpeller(target, scope, run).spell(item) : run.types.fallback(target)).name;
  },
};

/** Stands, in code, for the type of one of the feature's values; with `"boxed"`, as a type argument has it. */
export const CODE_TYPE: Macro = {
  run([form], scope, run) {
    const { item } = nestingOf(scope, run);
    if (item.kind === 'element')
      return CODE_NAME.run([], { level: 'element', package: scope.package, element: item.element }, run);
    return `«${form === 'boxed' ? 'argument' : 'type'} ${new TypeSpeller(run.option('language'), scope, run).spell(item).name}»`;
  },
};

/** As `TRANSFORM_TYPE` for the feature in scope, with its sizes in any target. */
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
