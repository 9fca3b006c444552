import { append, tagValue, type Element, type Operation } from '@mdakit/model';
import type { Presence } from '@mdakit/sql';

/**
 * Reads a «check» with the tag `rule`, whose parameters are tagged with their `alternative` or as `required`.
 * Nothing for one that every row would pass.
 */
export function presenceOf(check: Operation, table: Element): Presence | undefined {
  const columns: string[] = [];
  const required: string[] = [];
  const groups = new Map<string, string[]>();
  for (const parameter of check.parameters ?? []) {
    const id = table.attributes?.find(({ name }) => name === parameter.name)?.guid;
    if (id === undefined) continue;
    columns.push(id);
    append(groups, tagValue(parameter, 'alternative') ?? id, id);
    if (tagValue(parameter, 'required') === 'true') required.push(id);
  }
  const rule = tagValue(check, 'rule');
  if (rule === 'all or none')
    return required.length > 0 && columns.length > 1 ? { rule, columns, required } : undefined;
  const isBinding = rule === 'exactly one' ? groups.size > 0 : rule === 'at most one' && groups.size > 1;
  if (!isBinding) return undefined;
  return { rule: rule === 'exactly one' ? rule : 'at most one', columns, alternatives: [...groups.values()] };
}
