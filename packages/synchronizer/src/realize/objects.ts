import type { Block } from '@mdakit/intermediary';
import { visibilities, type Element, type Package, type Parent, type TemplateParameter } from '@mdakit/model';
import type { ElementEntry, Entry } from '../baseline';
import type { Run } from '../run';
import { kindOf, mergedProperties, type Declaration } from './declarations';
import { childrenOf, compose, constraintsOf, FeatureMaker, tagsOf } from './features';
import type { References } from './references';
import type { Tables } from './tables';

export function realizePackage({ guid, parent, name, origin, blocks, borrowed }: Declaration): Entry<Package> {
  const made = { path: undefined, tags: tagsOf(blocks), constraints: constraintsOf(blocks), origin };
  return { parent, ...(borrowed && { borrowed }), item: compose({ guid, name }, mergedProperties(blocks), made) };
}

function distinct<T extends { name: string }>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [item.name, item])).values()];
}

function parentOf({ properties: { name = '', type = '' } }: Block): Parent {
  return compose({ name, implements: /^(?:implements|reali[sz]\w+)$/i.test(type) });
}

function templateParameterOf({ properties: { name = '', type, default: initial } }: Block): TemplateParameter {
  return compose({ name, type, default: initial });
}

/** A table's features are left to `tables`, which finishes them once the foreign keys are known. */
export function realizeObject(
  run: Run,
  references: References,
  tables: Tables,
  declaration: Declaration,
): ElementEntry {
  const { guid, parent, name, origin, blocks, borrowed } = declaration;
  const properties = mergedProperties(blocks);
  const { stereotypes = [], visibility = '' } = properties;
  const isTable = blocks.some(({ kind }) => kind === 'Table');
  const maker = new FeatureMaker(run, references, guid, borrowed);
  const item = compose<Element>({ guid, kind: blocks.map(kindOf).at(-1), name }, properties, {
    stereotypes: isTable ? ['table', ...stereotypes.filter((it) => it.toLowerCase() !== 'table')] : stereotypes,
    scope: properties.scope ?? visibilities.find((scope) => scope.toLowerCase() === visibility.toLowerCase()),
    classifier: references.classifier(blocks),
    tags: tagsOf(blocks),
    constraints: constraintsOf(blocks),
    origin,
    parents: distinct(childrenOf(blocks, 'Parent').map(parentOf)).filter((base) => base.name !== ''),
    templateParameters: distinct(childrenOf(blocks, 'Parameter').map(templateParameterOf)),
    attributes: isTable ? undefined : maker.attributes(blocks),
    operations: isTable ? undefined : maker.operations(blocks).map(({ operation }) => operation),
  });
  if (isTable) tables.declare(item, blocks, maker);
  return { parent, ...(borrowed && { borrowed }), item };
}
