/** The helpers by which a template runs another. */
import { fail } from '@mdakit/model';
import { listed } from '../lists';
import { unknownTemplate } from '../messages';
import { noArguments, type Arguments, type Variables } from '../run';
import type { Scope } from '../scope';
import { shielded } from '../shielding';
import { View } from '../views/view';
import type { Call, Helper } from './call';
import { nothing, type Code } from './script';
import { textOf, Written } from './values';

/** An argument that is not set must still hide the caller's of that name. */
function recordOf(named: Iterable<readonly [string, Code]>): Code {
  const readable = [...named].filter(([name]) => !(name in Object.prototype));
  return `{ ${readable.map(([name, value]) => `${JSON.stringify(name)}: ${value} ?? null`).join(', ')} }`;
}

const positionOf = (name: string): number => Number(/^parameter(\d\d?)$/.exec(name)?.[1] ?? 0);

const withoutPositional = (named: Variables | undefined): Arguments => ({ positional: noArguments.positional, named });

/** A called template gets the caller's `@` variables, over them the named arguments, and `parameter1` and so on. */
function passedOn({ script, run, frame, named }: Call): Code {
  const entries = [...named].filter(([name]) => positionOf(name) === 0);
  const variables = entries.length > 0 ? `{ own: ${recordOf(entries)}, outer: ${frame.variables} }` : frame.variables;
  const length = Math.max(0, ...[...named.keys()].map(positionOf));
  if (length === 0) return script.call(withoutPositional, variables);
  const parameters = Array.from({ length }, (_, at) => named.get(`parameter${at + 1}`) ?? nothing);
  const shieldedText = (value: unknown): string =>
    value instanceof Written ? run.form.reread(value.text) : shielded(textOf(value));
  const pass = (values: readonly unknown[], all: Variables | undefined): Arguments => ({
    positional: values.map(shieldedText),
    named: all,
  });
  return script.call(pass, `[${parameters.join(', ')}]`, variables);
}

const scopeOfView = (value: unknown): Scope | undefined => (value instanceof View ? value.$scope : undefined);

/** `{{> Name item}}` runs a template on what is in scope or on the item, and not at all when there is no such item. */
export function templateCall(call: Call, isOnOwnLine: boolean): Code {
  const { script, run, line, frame } = call;
  const [template = nothing, item] = call.args;
  const start = (scope: Scope, args: Arguments, name: string): string => {
    run.line = line;
    return run.call(name, scope, args, isOnOwnLine);
  };
  const on = (scope: Code): Code => script.call(start, scope, passedOn(call), script.text(template));
  if (item === undefined) return on(frame.scope);
  const scope = script.local();
  return `((${scope} = ${script.call(scopeOfView, item)}) ? ${on(scope)} : '')`;
}

const longText = 100_000;

/**
 * Joining makes one flat string of the many pieces, which spares the garbage collector most of its work. Long texts
 * have been through that already, and are linked instead of being copied again.
 */
function joined(texts: readonly string[], separator: string): string {
  const areLong = texts.reduce((sum, { length }) => sum + length, 0) > longText * texts.length;
  return areLong ? texts.reduce((all, text) => all + separator + text) : texts.join(separator);
}

export const list: Helper = (call) => {
  const { script, run, line, frame, named } = call;
  const [[template = nothing], separator] = [call.args, named.get('separator')];
  const start = (name: string, args: Arguments, scope: Scope, between: string): Written => {
    run.line = line;
    const outputs = listed(name, scope, run).flatMap((one) =>
      one.scopes.map((item) => run.call(one.template, item, args, !separator)),
    );
    const written = outputs.filter((output) => output !== '');
    return new Written(joined(written, between));
  };
  return script.call(start, script.text(template), passedOn(call), frame.scope, script.text(separator ?? nothing));
};

/** A template's text as a value, without its last line break. The template gets the named arguments and no others. */
export const include: Helper = ({ script, run, line, frame, args: [template = nothing], named }) => {
  const start = (name: string, variables: Variables['own'], scope: Scope): string => {
    run.line = line;
    const text = run.ask(name, scope, variables);
    return text ?? fail(unknownTemplate({ name, known: run.templateNames }, run.placeOf(scope)));
  };
  return script.call(start, script.text(template), recordOf(named), frame.scope);
};
