/** The checked tree: plain data, in which every name is resolved and every operand fits. See the README for its meaning. */
import type { Guid } from '@mdakit/model';

export type Type =
  /** `absent` is that of `null`. Of an `other`, such as a GUID, only equality is known, and of an `unknown` only presence. */
  | { readonly kind: 'boolean' | 'text' | 'date' | 'time' | 'datetime' | 'instant' | 'absent' | 'other' | 'unknown' }
  | { readonly kind: 'number'; readonly isWhole: boolean }
  | { readonly kind: 'enumeration' | 'object'; readonly element: Guid }
  | { readonly kind: 'collection'; readonly item: Type; readonly isOrdered: boolean; readonly isSet: boolean };

/** An attribute or an association end of the source model. */
export interface MemberReference {
  /** As in `Member`. */
  readonly id: string;
  readonly name: string;
  readonly owner: Guid;
  /** With `guid`, its cross reference in a result. */
  readonly memberKind: 'Attribute' | 'Source' | 'Target';
  readonly guid: Guid;
}

// prettier-ignore
export type Operator =
  | 'and' | 'or' | 'xor' | 'implies' | 'not'
  | 'equal' | 'differs' | 'less' | 'atMost' | 'greater' | 'atLeast' | 'isAbsent' | 'isPresent'
  | 'plus' | 'minus' | 'times' | 'divide' | 'div' | 'mod' | 'abs' | 'floor' | 'round' | 'smaller' | 'larger'
  | 'length' | 'concat' | 'substring' | 'toUpper' | 'toLower' | 'startsWith' | 'endsWith' | 'containsText' | 'matches'
  | 'today' | 'now' | 'plusDays' | 'daysBetween' | 'year' | 'month' | 'day'
  | 'items' | 'distinct' | 'size' | 'isEmpty' | 'notEmpty' | 'includes' | 'sum' | 'min' | 'max' | 'at' | 'content';

export type IteratorName = 'forAll' | 'exists' | 'select' | 'collect' | 'isUnique' | 'any';

export interface Variable {
  readonly kind: 'variable';
  /** Letters and digits. No other variable of the rule has it. */
  readonly name: string;
  readonly type: Type;
}

export type Expression = { readonly type: Type } &
  /** `true`, `-1.5`, any text, `2030-01-31`, `08:00:00`, `2030-01-31T08:00:00`, the same with `Z`; empty for `null`. */
  (
    | { readonly kind: 'literal'; readonly value: string }
    | { readonly kind: 'enumerator'; readonly guid: Guid; readonly name: string }
    | { readonly kind: 'self' }
    | Variable
    /** `of` is one object, which may be absent. */
    | { readonly kind: 'member'; readonly of: Expression; readonly member: MemberReference }
    | { readonly kind: 'call'; readonly name: Operator; readonly operands: readonly Expression[] }
    | { readonly kind: 'if'; readonly condition: Expression; readonly then: Expression; readonly otherwise: Expression }
    | {
        readonly kind: 'iterate';
        readonly name: IteratorName;
        readonly of: Expression;
        readonly variable: Variable;
        readonly body: Expression;
      }
    | { readonly kind: 'isKindOf' | 'cast'; readonly of: Expression; readonly element: Guid }
    /** All objects of a class. */
    | { readonly kind: 'instances'; readonly element: Guid }
  );

/** The same expression with each of its direct parts changed. */
export function withParts(expression: Expression, change: (part: Expression) => Expression): Expression {
  switch (expression.kind) {
    case 'call':
      return { ...expression, operands: expression.operands.map((operand) => change(operand)) };
    case 'if': {
      const { condition, then, otherwise } = expression;
      return { ...expression, condition: change(condition), then: change(then), otherwise: change(otherwise) };
    }
    case 'iterate':
      return { ...expression, of: change(expression.of), body: change(expression.body) };
    default:
      return 'of' in expression ? { ...expression, of: change(expression.of) } : expression;
  }
}

/** It and all that is in it, outermost first. */
export function* within(expression: Expression): Generator<Expression> {
  yield expression;
  const parts: Expression[] = [];
  withParts(expression, (part) => (parts.push(part), part));
  for (const part of parts) yield* within(part);
}

/** As it reads for another object. The caller keeps the names of the two expressions' variables apart. */
export function withSelf(expression: Expression, self: Expression): Expression {
  return expression.kind === 'self' ? self : withParts(expression, (part) => withSelf(part, self));
}
