import { fail, placeInText } from '@mdakit/model';
import { parse as parseHandlebars } from 'handlebars/dist/cjs/handlebars/compiler/base.js';
import { templateSyntax } from '../messages';
import type { Arguments, TemplateLanguage, Variables } from '../run';
import { plain } from '../shielding';
import { isCodeFile, type TemplateSource } from '../transformation';
import { Compiler } from './compiler';
import { helpers, macroHelper } from './helpers';
import { parametersOf } from './parameters';
import { causeOf } from './syntax-causes';

function parse({ text, file }: TemplateSource): hbs.AST.Program {
  try {
    return parseHandlebars(text);
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number };
    const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
    const start = text.split('\n', line - 1).reduce((offset, { length }) => offset + length + 1, 0);
    return fail(
      templateSyntax({ cause: `${causeOf(message)}.` }, placeInText(text, Math.min(start, text.length), file)),
    );
  }
}

function variablesOf({ positional, named }: Arguments): Variables | undefined {
  if (positional.length === 0) return named;
  return { own: Object.fromEntries(positional.map((text, at) => [`parameter${at + 1}`, plain(text)])), outer: named };
}

export const handlebarsLanguage: TemplateLanguage = (run) => {
  const all = new Map([
    ...Object.entries(helpers),
    ...[...run.macros].map(([name, macro]) => [name, macroHelper(macro)] as const),
  ]);
  const parameters = parametersOf(run.templates);
  return (source) => {
    if (isCodeFile(source)) return () => run.form.embed(source.text);
    const template = new Compiler(source, all, parameters, run).compile(parse(source));
    return (scope, args) => template(run.viewOf(scope), scope, variablesOf(args));
  };
};
