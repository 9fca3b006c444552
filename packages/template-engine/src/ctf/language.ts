import { isBlank } from '../marks';
import type { Run, TemplateLanguage } from '../run';
import { Expressions } from './expressions';
import { joined, type Evaluate, type Invocation } from './invocation';
import { parseTemplate } from './parse-template';
import type { Expression, Statement } from './syntax';

/** Gives whether the template has ended. */
type Step = Evaluate<boolean>;

function textLine(pieces: readonly Expression[], line: number, expressions: Expressions, run: Run): Step {
  const parts = pieces.map((piece) => expressions.written(piece));
  const isLiteral = pieces.every(({ kind }) => kind === 'text');
  return (invocation) => {
    run.line = line;
    for (const part of parts) {
      const text = part(invocation);
      // Each part is marked, since a called template leaves its own mark in force.
      invocation.current += run.tracing ? run.mark(line, invocation.scope) + text : text;
    }
    if (isLiteral || !isBlank(invocation.current)) {
      invocation.output += invocation.pending + invocation.current;
      invocation.pending = invocation.separator;
    }
    invocation.current = '';
    return false;
  };
}

function compileStatement(statement: Statement, expressions: Expressions, run: Run): Step {
  switch (statement.kind) {
    case 'text':
      return textLine(statement.pieces, statement.line, expressions, run);
    case 'assignment': {
      const { line, name, terms } = statement;
      const [slot, value] = [expressions.slotOf(name), joined(terms.map((term) => expressions.value(term)))];
      return (invocation) => {
        run.line = line;
        invocation.variables[slot] = value(invocation);
        return false;
      };
    }
    case 'branches': {
      const branches = statement.branches.map(({ line, condition, body }) => ({
        line,
        holds: condition && expressions.condition(condition),
        body: compileBody(body, expressions, run),
      }));
      return (invocation) => {
        for (const { line, holds, body } of branches) {
          run.line = line;
          if (!holds || holds(invocation)) return body(invocation);
        }
        return false;
      };
    }
    case 'return':
      return () => true;
  }
}

function compileBody(statements: readonly Statement[], expressions: Expressions, run: Run): Step {
  const steps = statements.map((statement) => compileStatement(statement, expressions, run));
  return (invocation) => {
    for (const step of steps) if (step(invocation)) return true;
    return false;
  };
}

/** Enterprise Architect's Code Template Framework. */
export const ctfLanguage: TemplateLanguage = (run) => {
  const macros = new Map([...run.macros].map(([name, macro]) => [name.toLowerCase(), macro]));
  return (source) => {
    const expressions = new Expressions(run, macros);
    const statements = parseTemplate(source, (diagnostic) => run.report(diagnostic));
    const body = compileBody(statements, expressions, run);
    const positions = [...expressions.slots.keys()].map((name) => Number(/^parameter(\d+)$/.exec(name)?.[1] ?? 0));
    return (scope, args) => {
      const variables = positions.map((position) => (position > 0 && args.positional[position - 1]) || '');
      const invocation: Invocation = { scope, args, variables, output: '', current: '', separator: '\n', pending: '' };
      body(invocation);
      return run.form.finish(invocation.output);
    };
  };
};
