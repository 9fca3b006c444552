export type Comparator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/**
 * A check's condition or a default, in one form for the many ways to spell it. `NOT` stands only before what has no
 * opposite, `BETWEEN` is two comparisons, and tests of one value against several constants are `in`.
 */
export type Condition =
  /** As the database has it: without quotes or table, and folded where the product folds. */
  | { readonly kind: 'column'; readonly name: string }
  /** Also a date, a time or an interval that is written as a text. */
  | { readonly kind: 'text'; readonly value: string }
  /** In its shortest spelling, so `0.50` is `0.5`. */
  | { readonly kind: 'number'; readonly value: string }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'null' }
  | { readonly kind: 'not'; readonly operand: Condition }
  /** Two or more, none of the same kind. */
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: 'comparison'; readonly operator: Comparator; readonly left: Condition; readonly right: Condition }
  | {
      readonly kind: 'arithmetic';
      readonly operator: '+' | '-' | '*' | '/' | '%';
      readonly left: Condition;
      readonly right: Condition;
    }
  | { readonly kind: 'in'; readonly subject: Condition; readonly list: readonly Condition[]; readonly negated: boolean }
  | { readonly kind: 'isNull'; readonly subject: Condition; readonly negated: boolean }
  | {
      readonly kind: 'like' | 'glob' | 'regex';
      readonly subject: Condition;
      readonly pattern: Condition;
      readonly negated: boolean;
      /** The operator or a flag says so. A collation may too, which is not known here. */
      readonly ignoresCase: boolean;
    }
  /** In lower case. Also `current_date` and its like, `array`, and any other operator, such as `||` or `is true`. */
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Condition[] }
  /** Of what is no constant, to a type that is no text. */
  | { readonly kind: 'cast'; readonly operand: Condition; readonly type: string }
  | {
      readonly kind: 'case';
      readonly branches: readonly { readonly when: Condition; readonly then: Condition }[];
      readonly otherwise: Condition;
    };

export const isConstant = ({ kind }: Condition): boolean => ['text', 'number', 'boolean', 'null'].includes(kind);

/** The same node, with each of its direct parts replaced. */
export function withParts(node: Condition, replace: (part: Condition) => Condition): Condition {
  if ('operand' in node) return { ...node, operand: replace(node.operand) };
  if ('operands' in node) return { ...node, operands: node.operands.map((part) => replace(part)) };
  if ('left' in node) return { ...node, left: replace(node.left), right: replace(node.right) };
  if ('list' in node) return { ...node, subject: replace(node.subject), list: node.list.map((part) => replace(part)) };
  if ('pattern' in node) return { ...node, subject: replace(node.subject), pattern: replace(node.pattern) };
  if ('subject' in node) return { ...node, subject: replace(node.subject) };
  if ('args' in node) return { ...node, args: node.args.map((part) => replace(part)) };
  if (node.kind !== 'case') return node;
  const branches = node.branches.map(({ when, then }) => ({ when: replace(when), then: replace(then) }));
  return { ...node, branches, otherwise: replace(node.otherwise) };
}
