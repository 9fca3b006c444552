/** The columns that may hold only the texts of a list. */
import {
  columnNamesOf,
  constraintsOf,
  namedBy,
  type Annotated,
  type Attribute,
  type Element,
  type Operation,
} from '@mdakit/model';
import { splitInitial, type Condition } from '@mdakit/sql';
import { conditionOf } from './conditions';

export interface ValueList {
  readonly values: readonly string[];
  /** Absent where the column's type has the list. */
  readonly check?: Operation;
}

const valueTagsOf = ({ tags = [] }: Annotated): string[] =>
  tags.flatMap(({ name, value }) => (name === 'value' ? value : []));

/** `a IN (…)`, also after `a IS NULL OR`. */
function listIn(condition: Condition | undefined): { column: string; values: string[] } | undefined {
  if (condition?.kind === 'or') {
    const [lists, others] = [
      condition.operands.flatMap((one) => listIn(one) ?? []),
      condition.operands.filter((one) => !listIn(one)),
    ];
    const [list, second] = lists;
    const saysOptional = (one: Condition): boolean =>
      one.kind === 'isNull' && !one.negated && one.subject.kind === 'column' && one.subject.name === list?.column;
    return !second && others.every(saysOptional) ? list : undefined;
  }
  if (condition?.kind !== 'in' || condition.negated || condition.subject.kind !== 'column') return undefined;
  const values = condition.list.flatMap((one) => (one.kind === 'text' ? one.value : []));
  return values.length === condition.list.length ? { column: condition.subject.name, values } : undefined;
}

function checkedList(table: Element, column: Attribute): ValueList | undefined {
  for (const check of constraintsOf(table, 'check')) {
    const drawn = { column: columnNamesOf(check)[0] ?? '', values: valueTagsOf(check) };
    const list = drawn.values.length > 0 ? drawn : listIn(conditionOf(table, check));
    if (list && namedBy({ text: list.column }, table.attributes ?? []) === column)
      return { values: list.values, check };
  }
  return undefined;
}

function typedList(column: Attribute): ValueList | undefined {
  const { type = '', default: initial = '' } = column;
  if (/^set\b|\]$/i.test(type)) return undefined;
  const written = /^enum\b/i.test(type)
    ? (splitInitial(type.slice(4)).values ?? splitInitial(initial).values)
    : undefined;
  const values = written ?? valueTagsOf(column);
  return values.length > 0 ? { values } : undefined;
}

/** A literal's name is the text that is stored, so that must be one which every format can hold as a name. */
const canBeName = (value: string): boolean => /^[\p{L}\p{N}_](?: ?[\p{L}\p{N}_+./-])*$/u.test(value);

export function valueListOf(table: Element, column: Attribute): ValueList | undefined {
  const list = typedList(column) ?? checkedList(table, column);
  return list?.values.every(canBeName) ? { ...list, values: [...new Set(list.values)] } : undefined;
}
