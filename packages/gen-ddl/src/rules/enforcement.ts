import { memberResultOf, type EnforcementReader } from '@mdakit/expressions';
import { columnNamesOf, constraintsOf, hasStereotype, isTable } from '@mdakit/model';

/** The cross reference of a rule's check, query or key ends in the rule's id. */
export const enforcementInTables: EnforcementReader = (rule, result) => {
  const { element: table, linesOf } = result;
  if (!isTable(table) || rule.kind === 'derivation') return [];
  const isUnique = rule.kind === 'unique';
  const candidates = isUnique ? constraintsOf(table, 'unique') : (table.operations ?? []);
  const column = isUnique ? memberResultOf(rule, result) : undefined;
  const own = candidates.filter(
    (one) =>
      (one.origin?.name.endsWith(` ${rule.id}`) === true || columnNamesOf(one).join() === column?.name) &&
      linesOf(one) !== '',
  );
  if (own.length === 0 && column && /\bUNIQUE\b/.test(linesOf(column)))
    return [{ item: column, isEnforced: true, how: `A unique key of ${table.name}` }];
  return own.map((item) =>
    hasStereotype(item, 'rule query')
      ? { item, isEnforced: false, how: 'No check can hold it. A query lists the rows that break it' }
      : { item, isEnforced: true, how: `The ${isUnique ? 'unique key' : 'check'} ${item.name} of ${table.name}` },
  );
};
