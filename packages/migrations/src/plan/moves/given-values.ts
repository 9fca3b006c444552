/** The values that only the user knows: an expression for a column, or statements of their own. */
import { columnNamesInSql, fail, foldName, withNamesReplaced, type SqlWord } from '@mdakit/model';
import {
  printTerm,
  readCondition,
  ruleFor,
  sqlite,
  terminated,
  type Column,
  type Condition,
  type Table,
  type Term,
} from '@mdakit/sql';
import { wrongFill } from '../../messages';
import type { SchemaDiff } from '../diff-schemas';
import { placeOf, type MovePlan } from './move-plan';
import { updateRows } from './statements';

export interface GivenValues {
  /** By `Class.member` or `table.column`: an expression over the members or columns that the table had. */
  readonly fill?: Readonly<Record<string, string>> | undefined;
  /** Statements that run once the new tables and columns are there, and before the old ones go. */
  readonly sql?: string | undefined;
  /** The zone of the times that gain or lose one. By default UTC. */
  readonly timeZone?: string | undefined;
}

const bare = (name: string): string => foldName(name.replace(/^.*[.\uFDD0]/s, ''));

function named<T extends { readonly name: string }>(items: readonly T[], name: string): T | undefined {
  return items.find((one) => one.name === name) ?? items.find((one) => bare(one.name) === foldName(name));
}

/** The table and the column that a fill is for, if this schema has them. */
export function filledBy(tables: readonly Table[], target: string): { table: Table; column: Column } | undefined {
  const [member = '', owner = ''] = target.split('.').reverse();
  const table = named(tables, owner);
  const column = table && named(table.columns, member);
  return column && { table, column };
}

/** Texts joined by `+` or `||`, which each product writes in its own way. SQLite's reading has both. */
function joinedTexts(node: Condition | undefined): Term | undefined {
  if (node?.kind === 'column') return ['column', node.name];
  if (node?.kind === 'text') return ['text', node.value];
  const isSum = node?.kind === 'arithmetic' && node.operator === '+';
  const operands = isSum ? [node.left, node.right] : node?.kind === 'call' && node.name === '||' ? node.args : [];
  const parts = operands.map(joinedTexts);
  return parts.length > 0 && parts.every((part) => part !== undefined)
    ? parts.reduce((left, right) => ['concat', left, right])
    : undefined;
}

function fillColumn(plan: MovePlan, target: string, expression: string): void {
  const { dialect, rows } = plan;
  const { table, column } = filledBy(plan.after.tables, target) ?? {};
  if (!table || !column) return;
  const old =
    plan.oldTable(table) ?? fail(wrongFill({ target, cause: 'its table is new, and has no row to compute it from' }));
  const row = rows.ownRow(old);
  const read = (name: string): { sql: string; type: string } | undefined => {
    const found = named(old.columns, name);
    if (found) plan.carry(old, [found]);
    return found && { sql: rows.cells(row, [found]).join(), type: found.type };
  };
  const asSql = (word: SqlWord): string =>
    read(word.text)?.sql ??
    fail(
      wrongFill({
        target,
        cause: `the table had no column "${word.text}", only ${old.columns.map(({ name }) => name).join(', ')}`,
      }),
    );
  // A query of one's own names its columns as it must.
  const words = /\bselect\b/i.test(expression) ? [] : columnNamesInSql(expression);
  const sql = withNamesReplaced(expression, words, asSql);
  const texts =
    ruleFor(column.type, dialect).kind === 'text' ? joinedTexts(readCondition(expression, sqlite)) : undefined;
  const value = texts?.[0] === 'concat' ? printTerm(texts, dialect, { column: ([, name]) => read(String(name)) }) : sql;
  updateRows(plan, table, new Map([[column, value]]), row);
  plan.leftToUser.add(placeOf(table, column));
}

/** Before all else, so that nothing is copied into these columns. */
export function fillGivenColumns(plan: MovePlan, { fill = {} }: GivenValues): void {
  for (const [target, expression] of Object.entries(fill)) fillColumn(plan, target, expression);
}

/** They come after all that is copied, and no new column is asked for apart from them. */
export function leaveToStatements(plan: MovePlan, diff: SchemaDiff, sql: string): void {
  const added = [...diff.kept.values()].flatMap(({ after, columns }) =>
    columns.added.map((column) => placeOf(after, column)),
  );
  for (const place of [...added, ...plan.lacking.keys()]) {
    plan.asked.add(place);
    plan.leftToUser.add(place);
  }
  plan.statements.requests.push(terminated(sql.trim().replace(/;$/, '')));
}
