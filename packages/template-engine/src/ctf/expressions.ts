import { fail, getOrAdd } from '@mdakit/model';
import { fieldMacroNamed, fieldMacroNames } from '../fields';
import { listed } from '../lists';
import { numberOf } from '../macros/strings';
import { withoutMarks } from '../marks';
import { unknownField, unknownMacro, unknownTemplate } from '../messages';
import type { Macro, Run } from '../run';
import { plain, shielded } from '../shielding';
import { controls } from './controls';
import { joined, type Evaluate, type Invocation } from './invocation';
import type { Condition, Conditional, Expression, List, Test } from './syntax';

type Named = Extract<Expression, { kind: 'name' }>;

const empty: Evaluate = () => '';

const comparisons: Readonly<Record<string, (left: string, right: string) => boolean>> = {
  '==': (left, right) => left === right || (left.length === right.length && plain(left) === plain(right)),
  '!=': (left, right) => left.length !== right.length || plain(left) !== plain(right),
  '<': (left, right) => numberOf(left) < numberOf(right),
  '>': (left, right) => numberOf(left) > numberOf(right),
  '<=': (left, right) => numberOf(left) <= numberOf(right),
  '>=': (left, right) => numberOf(left) >= numberOf(right),
};

/** Compiles the expressions of one template. An unknown name is a fault only if its line is reached. */
export class Expressions {
  readonly slots = new Map<string, number>();
  #subject: Evaluate = empty;

  constructor(
    private readonly run: Run,
    /** By their names in lower case. */
    private readonly macros: ReadonlyMap<string, Macro>,
  ) {}

  slotOf(name: string): number {
    return getOrAdd(this.slots, name, () => this.slots.size);
  }

  /** For the output. */
  written(expression: Expression): Evaluate {
    switch (expression.kind) {
      case 'text': {
        const { text } = expression;
        return () => text;
      }
      case 'variable': {
        const slot = this.slotOf(expression.name);
        return ({ variables }) => variables[slot] ?? '';
      }
      case 'name':
        return this.#named(expression);
      case 'list':
        return this.#list(expression);
      case 'conditional':
        return this.#conditional(expression);
      case 'value':
        return this.#subject;
    }
  }

  /** For a variable, an argument or a test, where the marks of a traced run would change the result. */
  value(expression: Expression): Evaluate {
    const evaluate = this.written(expression);
    return this.run.tracing ? (invocation) => withoutMarks(evaluate(invocation)) : evaluate;
  }

  condition({ first, others }: Condition): Evaluate<boolean> {
    return others.reduce((before, { isAnd, test }): Evaluate<boolean> => {
      const next = this.#test(test);
      return isAnd ? (at) => before(at) && next(at) : (at) => before(at) || next(at);
    }, this.#test(first));
  }

  #test({ left, comparison = '!=', right }: Test): Evaluate<boolean> {
    const [one, other, compare] = [this.value(left), right ? this.value(right) : empty, comparisons[comparison]];
    return (invocation) => compare?.(one(invocation), other(invocation)) === true;
  }

  #conditional({ test, whenTrue, whenFalse }: Conditional): Evaluate {
    const holds = this.#test(test);
    this.#subject = this.value(test.left);
    const [one, other] = [whenTrue, whenFalse].map((pieces) => joined(pieces.map((piece) => this.written(piece))));
    return (invocation) => (holds(invocation) ? one : other)?.(invocation) ?? '';
  }

  #list(list: List): Evaluate {
    const { run } = this;
    const [template = empty, separator = empty, indent = empty] = [list.template, list.separator, list.indent].map(
      (part) => part && this.value(part),
    );
    const condition = list.condition && this.condition(list.condition);
    return (invocation) => {
      const { scope } = invocation;
      const [name, margin] = [template(invocation), indent(invocation)];
      const args = { positional: [], named: invocation.args.named };
      const isInFeature = scope.element !== undefined && scope.level !== 'element';
      const outputs: string[] = [];
      for (const { template: called, scopes } of listed(name, scope, run)) {
        for (const one of scopes) {
          const item = isInFeature ? { ...one, outer: scope } : one;
          invocation.scope = item;
          const output = condition?.(invocation) === false ? '' : run.call(called, item, args);
          if (output !== '') outputs.push(run.form.indented(run.form.reread(output), margin));
        }
      }
      invocation.scope = scope;
      return outputs.join(separator(invocation));
    };
  }

  #named(expression: Named): Evaluate {
    const { run } = this;
    const { name, isCall } = expression;
    const parts = expression.args.map((argument) => this.value(argument));
    const args = (invocation: Invocation): string[] => parts.map((part) => part(invocation));

    const control = isCall ? controls[name.toUpperCase()] : undefined;
    if (control) return (invocation) => control(args(invocation), invocation);
    const [macro, field] = [this.macros.get(name.toLowerCase()), fieldMacroNamed(name)];
    // Names ignore case, so the template ClassNotes and the field classNotes differ only in their first letter.
    const looksLikeTemplate = /^\p{Lu}|__/u.test(name);
    const called = isCall ? (macro ?? field) : (field ?? macro);
    if (run.hasTemplate(name) && (!called || (looksLikeTemplate && !(isCall && macro)))) {
      return (invocation) =>
        run.form.reread(
          run.call(name, invocation.scope, { positional: args(invocation), named: invocation.args.named }),
        );
    }
    if (called?.keepsShields) return (invocation) => called.run(args(invocation), invocation.scope, run);
    if (!called) return this.#unknown(expression, looksLikeTemplate);
    const taken = called.writesIntermediary ? run.form.reread : shielded;
    return (invocation) => taken(called.run(args(invocation).map(plain), invocation.scope, run));
  }

  #unknown({ name, isCall }: Named, looksLikeTemplate: boolean): Evaluate {
    const { run } = this;
    let isReported = false;
    return ({ scope }) => {
      if (isReported) return '';
      const place = run.placeOf(scope);
      if (isCall && !name.includes('__'))
        fail(unknownMacro({ name, known: [...run.macros.keys(), ...run.templateNames] }, place));
      if (looksLikeTemplate)
        fail(unknownTemplate({ name, known: [...run.templateNames, ...fieldMacroNames()] }, place));
      run.report(unknownField({ name, known: fieldMacroNames() }, place));
      isReported = true;
      return '';
    };
  }
}
