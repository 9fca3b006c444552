/** An expression as it is written. `at` is an offset in the constraint's text. */
export type Syntax = { readonly at: number } & (
  | { readonly kind: 'number' | 'text'; readonly value: string }
  /** `total`, `Phase::done`. */
  | { readonly kind: 'name'; readonly path: readonly Name[] }
  | { readonly kind: 'unary'; readonly operator: 'not' | '-'; readonly operand: Syntax }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: 'if'; readonly condition: Syntax; readonly then: Syntax; readonly otherwise: Syntax | undefined }
  | { readonly kind: 'let'; readonly name: string; readonly value: Syntax; readonly body: Syntax }
  | { readonly kind: 'collection'; readonly name: string; readonly items: readonly Syntax[] }
  | { readonly kind: 'unsupported'; readonly what: string }
  | Step
);

export interface Name {
  readonly text: string;
  readonly at: number;
  readonly end: number;
}

/** `of.name`, `of->name(variables | arguments)`, or a call of nothing in particular, as `today()`. */
export interface Step {
  readonly kind: 'step';
  readonly of: Syntax | undefined;
  readonly name: Name;
  readonly isArrow: boolean;
  readonly variables: readonly string[];
  /** Absent without brackets. */
  readonly arguments: readonly Syntax[] | undefined;
}

/** One `inv name: …` of a constraint, or all of one that has no such word. */
export interface Clause {
  readonly word: string | undefined;
  readonly name: string | undefined;
  readonly body: Syntax;
  readonly at: number;
  readonly end: number;
}
