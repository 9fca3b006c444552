/** Decides for each rule whether a table checks it, a query lists the rows that break it, or neither can. */
import { isTable, type Element, type Member } from '@mdakit/model';
import { termsIn, textsOf, withReplaced, type Origin, type Term } from '@mdakit/sql';
import {
  familyOf,
  inheritanceOf,
  isCollection,
  itemCellsOf,
  lineageOf,
  scopeOfMember,
  storedMembersOf,
} from '@mdakit/storage';
import type { Run } from '@mdakit/template-engine';
import { ruleNotChecked } from '../messages';
import { demandsOf, type Demand } from './demands';
import { always, and, is, not, or, unknown } from './logic';
import { columnsAt } from './rows';
import { Translator } from './translate';
import { BeyondRow, Untranslatable } from './values';

export interface TableRule {
  /** The class that has it. */
  readonly owner: Element;
  readonly demand: Demand;
  readonly isQuery: boolean;
  /** In a check, each column is its position in `columns`. */
  readonly term: Term;
  readonly columns: readonly Origin[];
}

const clocks = ['today', 'now', 'nowAsInstant', 'nowAsTime'];

/** Throws unless the condition follows from one row alone. */
function asCheck(condition: Term): Pick<TableRule, 'isQuery' | 'term' | 'columns'> {
  if (termsIn(condition, 'tables').length > 0) throw new BeyondRow('it reads other rows');
  if (clocks.some((name) => termsIn(condition, name).length > 0)) throw new BeyondRow('it depends on the present time');
  const columns: Origin[] = [];
  const term = withReplaced(condition, 'column', (column) => {
    const [, name = '', source = ''] = textsOf(column);
    const known = columns.findIndex((one) => one.name === name && one.source === source);
    return ['column', String(known < 0 ? columns.push({ name, source }) - 1 : known)];
  });
  return { isQuery: false, term, columns };
}

function attempted<T>(work: () => T): T | Untranslatable {
  try {
    return work();
  } catch (error) {
    if (error instanceof Untranslatable) return error;
    throw error;
  }
}

const canBeBroken = ({ term }: Pick<TableRule, 'term'>): boolean => !is(term, always) && !is(term, unknown);

/** Nothing unless the table of that collection is for this class alone, and one of its rows decides. */
function itemCheckOf(run: Run, owner: Element, demand: Demand): (TableRule & { member: Member }) | undefined {
  const { ofItems } = demand;
  const member = ofItems && storedMembersOf(run, owner).find(({ id }) => id === ofItems.member.id);
  if (!member || !isCollection(run, scopeOfMember(run, owner, member))) return undefined;
  const translator = new Translator(run);
  const item = translator.rows.valueIn(
    columnsAt(''),
    itemCellsOf(run, { holder: owner, member, isAssociation: false }),
  );
  const check = attempted(() => asCheck(ofItems.holds(translator, item)));
  return check instanceof Untranslatable ? undefined : { owner, demand, member, ...check };
}

function report(run: Run, owner: Element, { name, isReported }: Demand, { message }: Error, isListed: boolean): void {
  if (isReported && isListed) return;
  const facts = { rule: `${owner.name}.${name}`, reason: message, isListed };
  run.report(ruleNotChecked(facts, { element: run.index.pathOf(owner) }));
}

/** The checks of a collection's table. */
export function itemRulesOf(run: Run, owner: Element, memberId: string, isInValue: boolean): TableRule[] {
  return demandsOf(run, owner)
    .filter(({ ofItems }) => ofItems?.member.id === memberId)
    .flatMap((demand) => {
      const check = itemCheckOf(run, owner, demand);
      if (!check && isInValue) report(run, owner, demand, new Error('it reads a collection inside a value'), false);
      return check && canBeBroken(check) ? check : [];
    });
}

function tableRuleOf(run: Run, table: Element, owner: Element, demand: Demand): TableRule[] {
  if (itemCheckOf(run, owner, demand)) return [];
  const translator = new Translator(run);
  const { from, where, item } = translator.rows.rowsOf(owner, table);
  const holds = attempted(() => demand.holds(translator, item));
  if (holds instanceof Untranslatable) {
    report(run, owner, demand, holds, false);
    return [];
  }
  const check = attempted(() => asCheck(or(not(where), holds)));
  if (!(check instanceof Untranslatable)) return canBeBroken(check) ? [{ owner, demand, ...check }] : [];
  report(run, owner, demand, check, true);
  const term: Term = ['list', ['tables', ...from], and(where, not(holds)), ...item.key];
  return [{ owner, demand, isQuery: true, term, columns: [] }];
}

/** The rules of all the classes whose members the table of a class has. */
export function tableRulesOf(run: Run, table: Element): TableRule[] {
  const strategy = isTable(table) ? 'joined' : inheritanceOf(run, table);
  const owners = strategy === 'joined' ? [table] : (strategy === 'copy-down' ? lineageOf : familyOf)(run, table);
  return owners.flatMap((owner) => demandsOf(run, owner).flatMap((one) => tableRuleOf(run, table, owner, one)));
}
