/** The names of the properties that hold the columns of a reference. */
import { capitalize } from '@mdakit/codegen';
import { foldName, type Element, type Member } from '@mdakit/model';
import { perRun, topBaseOf } from '@mdakit/storage';
import { declaredMembersOf, type Run } from '@mdakit/template-engine';
import { entityFamilyOf, superclassesOf } from './entities';
import { entityNameOf } from './entity-names';
import type { MappedColumn } from './tables';

/** An entity's reference, by the name of its member. */
export interface Referrer {
  readonly entity: Element;
  readonly name: string;
}

const namesInHierarchyOf = perRun((run, top): ReadonlySet<string> => {
  const classes = entityFamilyOf(run, top).flatMap((entity) => [entity, ...superclassesOf(run, entity)]);
  const items = classes.flatMap((one) => [one, ...declaredMembersOf(run.index, one), ...(one.operations ?? [])]);
  return new Set(items.map(({ name }) => foldName(name)));
});

/** `TenantId`, or `ProductCode` where the key is `code` or `productCode`. Nothing where a member has that name. */
function propertyFor(
  run: Run,
  { entity, name }: Referrer,
  target: Element,
  path: readonly Member[],
): string | undefined {
  const legal = (text: string): string => capitalize(run.naming(run.option('language'))?.legal(text, 'member') ?? text);
  const key = path.map((step) => legal(step.name)).join('');
  const prefix = legal(target.name);
  const property =
    legal(name) + ((key.startsWith(prefix) && key.slice(prefix.length)) || key || 'Id').replace(/^ID$/, 'Id');
  const isFree =
    /^\p{L}[\p{L}\p{N}_]*$/u.test(property) && !namesInHierarchyOf(run, topBaseOf(run, entity)).has(foldName(property));
  return isFree ? property : undefined;
}

/** `path` leads to the attribute of the target's key that the column refers to. */
export function labelOf(
  run: Run,
  referrer: Referrer | undefined,
  target: Element,
  path: readonly Member[],
  column: MappedColumn,
): { label: string; isProperty: boolean } {
  const property =
    referrer && run.option('foreignKeys') === 'properties' ? propertyFor(run, referrer, target, path) : undefined;
  const hidden = `${referrer ? entityNameOf(run, referrer.entity) : 'Row'}.${column.name}`;
  return { label: property ?? hidden, isProperty: property !== undefined };
}
