/** A rule that a migration adds is first tried on the rows, so that the script can say how many break it. */
import { columnIdsIn, SchemaPrinter, statedRuleOf, type Dialect, type Schema, type Table } from '@mdakit/sql';
import type { SchemaDiff } from './diff-schemas';
import type { MovePlan } from './moves/move-plan';
import { isUniqueIn } from './moves/sources';

export interface NewRule {
  readonly name: string;
  /** The ids of its table, of its check or key, and of its columns. */
  readonly table: string;
  readonly id: string;
  readonly columns: readonly string[];
  /** A query for the number of rows that break it, in a table that has those columns under any names. */
  count(table: Table, printer: SchemaPrinter, dialect: Dialect): string;
}

function repeatsIn({ name, columns }: Table, ids: readonly string[], { quote }: Dialect): string {
  const names = ids.map((id) => quote(columns.find((column) => column.id === id)?.name ?? ''));
  const present = names.map((one) => `${one} IS NOT NULL`).join(' AND ');
  const groups = `SELECT count(*) AS n FROM ${quote(name)} WHERE ${present} GROUP BY ${names.join(', ')} HAVING count(*) > 1`;
  return `SELECT COALESCE(SUM(n), 0) AS n FROM (${groups}) repeated`;
}

function newRulesOf(table: Table, old: Table | undefined): NewRule[] {
  const termOf = (check: Table['checks'][number]): string => JSON.stringify(statedRuleOf(check)?.term);
  const checks = table.checks.flatMap((check): NewRule | [] => {
    const stated = statedRuleOf(check);
    if (!stated || old?.checks.some((one) => termOf(one) === termOf(check))) return [];
    const count: NewRule['count'] = (rows, printer, { quote }) =>
      `SELECT count(*) AS n FROM ${quote(rows.name)} WHERE NOT (${printer.condition(rows, check)})`;
    return { name: stated.name, table: table.id, id: check.id, columns: columnIdsIn(stated.term), count };
  });
  const keys = [...table.uniques, ...table.indexes].flatMap(({ id, ruleName: name, columns }): NewRule | [] => {
    const held = old?.columns.filter((column) => columns.includes(column.id));
    if (name === undefined || (old && held?.length === columns.length && isUniqueIn(old, held))) return [];
    return {
      name,
      table: table.id,
      id,
      columns,
      count: (rows, _printer, dialect) => repeatsIn(rows, columns, dialect),
    };
  });
  return [...checks, ...keys];
}

export interface NewRules {
  /** Those that the old rows decide, each with its table as it is before any change. */
  readonly early: readonly { readonly rule: NewRule; readonly table: Table }[];
  /** Those that can be tried only when the rows have their new values. */
  readonly late: readonly NewRule[];
}

export function newRulesIn(plan: MovePlan, diff: SchemaDiff, after: Schema): NewRules {
  const [early, late] = [[] as NewRules['early'][number][], [] as NewRule[]];
  for (const table of after.tables) {
    const change = diff.kept.get(table.id);
    const movesRows = plan.gaining.has(table.id) || plan.losing.has(table.id);
    if (!change && !movesRows) continue;
    const staysAsItIs = (id: string): boolean =>
      !change?.literals.has(id) &&
      (change?.columns.kept ?? []).some(
        ({ before, after: now }) => now.id === id && before.type === now.type && (before.notNull || !now.notNull),
      );
    for (const rule of newRulesOf(table, change?.before)) {
      if (change && !movesRows && rule.columns.every(staysAsItIs)) early.push({ rule, table: change.before });
      else late.push(rule);
    }
  }
  return { early, late };
}

/** A literal's text is the model's, and must not end a comment or be expanded in one. */
export const inComment = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029$&]/gu, ' ');

export function stopIfBroken(rule: NewRule, table: Table, dialect: Dialect): string {
  const printer = new SchemaPrinter({ dialect: dialect.name, tables: [table] }, dialect);
  const [count, reason] = [rule.count(table, printer, dialect), `Rows that break the rule ${inComment(rule.name)}: `];
  const message = `${dialect.text(reason)} || n`;
  // Not every product shows the text that it fails to take for a number.
  const statements =
    dialect.alterations.stopIfAny?.(count, reason) ??
    [message, `CAST(${message} AS INTEGER)`]
      .map((one) => `SELECT ${one} FROM (${count}) counted WHERE n > 0;`)
      .join('\n');
  return `-- Stops here if rows break the rule ${inComment(rule.name)}.\n${statements}`;
}
