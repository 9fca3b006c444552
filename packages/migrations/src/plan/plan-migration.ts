import { attempt, type Report, type Result } from '@mdakit/model';
import { dialectFor, shown, withQualifiedNames, type Dialect, type Schema } from '@mdakit/sql';
import { needsValues, rowsDecide, ruleTriedLate } from '../messages';
import { alterSchema, type Alteration } from './alter-schema';
import { definitionSteps } from './definition-steps';
import { diffSchemas, type SchemaDiff } from './diff-schemas';
import { expandedSchema, withReplacedColumns } from './moves/expanded-schema';
import { leaveToStatements, type GivenValues } from './moves/given-values';
import { placeOf, type Guard, type MovePlan } from './moves/move-plan';
import { planMoves } from './moves/plan-moves';
import { inComment, newRulesIn, stopIfBroken, type NewRule } from './new-rules';
import { cautionsOf, lacksValues, lossesOf } from './risks';
import { zoneSettings } from './time-zones';
import { clausesByHand } from './written-sql';

export interface Migration {
  /** Empty when the database needs no change. */
  readonly script: string;
  /** The steps that can lose data, each as a phrase. */
  readonly losses: readonly string[];
}

function stopIf({ alterations, text }: Dialect, { condition, reason }: Guard): string {
  const statement =
    alterations.stopIf?.(condition, reason) ??
    `SELECT CAST(CASE WHEN ${condition} THEN ${text(reason)} END AS INTEGER);`;
  return `-- Stops here if: ${inComment(reason)}.\n${statement}`;
}

/** Even what is not copied can then be copied by hand, between the making of the new and the dropping of the old. */
function dropsAndAdds({ removed, added, kept }: SchemaDiff): boolean {
  const tables = [...kept.values()];
  const dropsColumn = tables.some(({ columns }) => columns.removed.length > 0);
  const addsColumn = tables.some(({ columns }) => columns.added.length > 0);
  return (removed.length > 0 && (added.length > 0 || addsColumn)) || (dropsColumn && added.length > 0);
}

/** Create, copy, then drop. */
function inThreeSteps(
  plan: MovePlan,
  before: Schema,
  diff: SchemaDiff,
  warn: Report,
  rules: readonly NewRule[],
): Alteration[] {
  const { dialect, statements, after } = plan;
  for (const { after: table, columns } of diff.kept.values()) {
    for (const column of columns.added)
      if (lacksValues(column) && !plan.filled.has(placeOf(table, column))) plan.askForValues(table, column);
  }
  for (const { table, column } of plan.lacking.values()) plan.askForValues(table, column);
  const moves = Object.values(statements);
  const { deferred = (statement: string) => statement, rebuilds } = dialect.alterations;
  const settings = { dialect, settled: new Set([...plan.filled, ...plan.asked]), warn };
  const expanded = expandedSchema(plan, before);
  return [
    alterSchema(before, expanded, settings),
    { groups: moves.map((group) => group.map(deferred)), rebuilt: [], needsCare: rebuilds !== undefined },
    alterSchema(expanded, after, { ...settings, rules }),
  ];
}

function warnOf(plan: MovePlan, diff: SchemaDiff, warn: Report): void {
  for (const [place, { table, column }] of plan.lacking)
    if (!plan.leftToUser.has(place))
      warn(needsValues({ column: column.name, isNew: true }, { element: `${table.name}.${column.name}` }));
  const filled = new Set([...plan.filled, ...plan.lacking.keys(), ...plan.leftToUser]);
  [...cautionsOf(diff, filled, plan.vacated), ...plan.cautions].forEach(warn);
  for (const { reason } of plan.guards) warn(rowsDecide({ reason }));
}

/** The script that takes a database from one schema to another of the same product, or from nothing. */
export function planMigration(
  before: Schema | undefined,
  after: Schema,
  dialects: readonly Dialect[],
  given: GivenValues = {},
): Result<Migration> {
  return attempt((report) => {
    const warn: Report = ({ message, place, ...rest }) =>
      report({
        ...rest,
        message: shown(message),
        ...(place && { place: { ...place, element: place.element && shown(place.element) } }),
      });
    const from = withQualifiedNames(before ?? { ...after, tables: [], definitions: [] });
    const dialect = dialectFor(after.dialect, dialects);
    const { script, losses } = migrationBetween(from, withQualifiedNames(after), dialect, warn, given);
    return { script: shown(script), losses: losses.map(shown) };
  });
}

function migrationBetween(
  before: Schema,
  after: Schema,
  dialect: Dialect,
  warn: Report,
  given: GivenValues,
): Migration {
  const { rebuilds, script, checkAtOnce } = dialect.alterations;
  const plan = planMoves(before, after, dialect, given);
  const old = withReplacedColumns(plan);
  const diff = diffSchemas(old, after);
  if (given.sql !== undefined) leaveToStatements(plan, diff, given.sql);
  warnOf(plan, diff, warn);
  const { early, late } = newRulesIn(plan, diff, after);
  for (const { name } of early.map(({ rule }) => rule)) warn(rowsDecide({ reason: `Rows break the rule ${name}` }));
  for (const { name } of late) warn(ruleTriedLate({ name }));
  const movesRows = Object.values(plan.statements).some(({ length }) => length > 0);
  const steps =
    movesRows || dropsAndAdds(diff)
      ? inThreeSteps(plan, old, diff, warn, late)
      : [alterSchema(old, after, { dialect, settled: new Set(), warn, rules: late })];

  const rebuilt = steps.flatMap((step) => step.rebuilt);
  const existing = new Set(rebuilt.flatMap((table) => plan.oldTable(table) ?? []));
  const guards = [
    ...[...existing].flatMap((table) => rebuilds?.guard?.(table) ?? []),
    ...plan.guards.map((guard) => stopIf(dialect, guard)),
    ...early.map(({ rule, table }) => stopIfBroken(rule, table, dialect)),
  ];
  const definitions = definitionSteps({ before, after, diff, rebuilt, dialect, warn });
  const groups = [
    definitions.early,
    ...steps.flatMap((step) => step.groups),
    clausesByHand(diff, dialect, warn),
    definitions.late,
  ];
  if ([definitions.dropped, ...groups].every(({ length }) => length === 0)) return { script: '', losses: [] };
  const hasDeferred = old.tables.some(({ foreignKeys }) => foreignKeys.some(({ isDeferred }) => isDeferred));
  const settings = [
    ...(hasDeferred && checkAtOnce ? [checkAtOnce] : []),
    ...zoneSettings(diff, plan.changesZones, given.timeZone, dialect, warn),
  ];
  const body = [settings, definitions.dropped, guards, ...groups]
    .flatMap((group) => (group.length > 0 ? group.join('\n') : []))
    .join('\n\n');
  const losses = [...new Set([...lossesOf(diff, dialect, plan), ...plan.losses, ...definitions.losses])];
  const head = losses.map((loss) => `-- Can lose data: ${inComment(loss)}.\n`).join('');
  const checks = rebuilt.length + guards.length + late.length;
  const isPlain = rebuilds && checks === 0 && !steps.some(({ needsCare }) => needsCare);
  return { script: `${head}${head && '\n'}${isPlain ? rebuilds.plainScript(body) : script(body, checks)}\n`, losses };
}
