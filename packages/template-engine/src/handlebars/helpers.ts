import { fail, hasStereotype, tagValue } from '@mdakit/model';
import { listed } from '../lists';
import { unknownTemplate } from '../messages';
import { noArguments, type Arguments, type Macro, type Run } from '../run';
import { itemOf, type Scope } from '../scope';
import { shielded } from '../shielding';
import { operationArities } from '../views/inherited-features';
import { View } from '../views/view';
import { isSet, textOf, Written, type Evaluate, type Frame } from './frame';

/** One use of a helper in a template. Arguments are evaluated only when the helper asks. */
export interface Call {
  readonly run: Run;
  readonly line: number;
  readonly args: readonly Evaluate[];
  readonly named: ReadonlyMap<string, Evaluate>;
}

export type Helper = (call: Call) => Evaluate;

export const nothing: Evaluate = () => undefined;

/** The scope of a view, or else the one that the template is in. */
function scopeOf(view: Evaluate | undefined): Evaluate<Scope> {
  return (frame) => {
    const value = view?.(frame);
    return value instanceof View ? value.$scope : frame.scope;
  };
}

const shieldedText = (value: unknown, { form }: Run): string =>
  value instanceof Written ? form.reread(value.text) : shielded(textOf(value));

/** A called template gets the caller's `@` variables, over them the named arguments, and `parameter1` and so on. */
function passedOn({ named, run }: Call): Evaluate<Arguments> {
  const positionOf = (name: string): number => Number(/^parameter(\d\d?)$/.exec(name)?.[1] ?? 0);
  const entries = [...named].filter(([name]) => positionOf(name) === 0);
  const length = Math.max(0, ...[...named.keys()].map(positionOf));
  const parameters = Array.from({ length }, (_, at) => named.get(`parameter${at + 1}`) ?? nothing);
  return (frame) => {
    const positional =
      length === 0 ? noArguments.positional : parameters.map((value) => shieldedText(value(frame), run));
    if (entries.length === 0) return { positional, named: frame.variables };
    const own: Record<string, unknown> = {};
    // An argument that is not set must still hide the caller's of that name.
    for (const [name, value] of entries) own[name] = value(frame) ?? null;
    return { positional, named: { own, outer: frame.variables } };
  };
}

/** A macro runs on what is in scope, or on the item that `of=` names. */
export function macroHelper(macro: Macro): Helper {
  return ({ run, line, args, named }) => {
    const scope = scopeOf(named.get('of'));
    return (frame) => {
      const texts = args.map((argument) => textOf(argument(frame)));
      run.line = line;
      const text = macro.run(texts, scope(frame), run);
      return macro.writesIntermediary ? new Written(text) : text;
    };
  };
}

/** `{{> Name item}}` runs a template on what is in scope or on the item, and not at all when there is no such item. */
export function templateCall(call: Call, isOnOwnLine: boolean): Evaluate<string> {
  const { run, line } = call;
  const [name = nothing, item] = call.args;
  const variables = passedOn(call);
  return (frame) => {
    const view = item?.(frame);
    if (item && !(view instanceof View)) return '';
    const args = variables(frame);
    run.line = line;
    return run.call(textOf(name(frame)), view instanceof View ? view.$scope : frame.scope, args, isOnOwnLine);
  };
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

const list: Helper = (call) => {
  const { run, line, named } = call;
  const [template = nothing] = call.args;
  const variables = passedOn(call);
  return (frame) => {
    const [name, args] = [textOf(template(frame)), variables(frame)];
    const separator = named.get('separator');
    run.line = line;
    const outputs = listed(name, frame.scope, run).flatMap((list) =>
      list.scopes.map((item) => run.call(list.template, item, args, !separator)),
    );
    return new Written(
      joined(
        outputs.filter((output) => output !== ''),
        textOf(separator?.(frame)),
      ),
    );
  };
};

/** A template's text as a value, without its last line break. The template gets the named arguments and no others. */
const include: Helper =
  ({ run, line, args: [template = nothing], named }) =>
  (frame) => {
    const name = textOf(template(frame));
    const variables: Record<string, unknown> = {};
    for (const [key, value] of named) variables[key] = value(frame) ?? null;
    run.line = line;
    const text = run.ask(name, frame.scope, variables);
    return text ?? fail(unknownTemplate({ name, known: run.templateNames }, run.placeOf(frame.scope)));
  };

function firstWhere(args: readonly Evaluate[], wanted: boolean, frame: Frame): unknown {
  let value: unknown;
  for (const argument of args) if (isSet((value = argument(frame))) === wanted) break;
  return isSet(value) ? value : '';
}

export const helpers: Readonly<Record<string, Helper>> = {
  list,
  include,
  option:
    ({ run, args: [name = nothing] }) =>
    (frame) =>
      run.option(textOf(name(frame))),
  tag: ({ args: [name = nothing, item] }) => {
    const scope = scopeOf(item);
    return (frame) => tagValue(itemOf(scope(frame)), textOf(name(frame))) ?? '';
  },
  hasStereotype: ({ args: [name = nothing, item] }) => {
    const scope = scopeOf(item);
    return (frame) => hasStereotype(itemOf(scope(frame)), textOf(name(frame)));
  },
  hasSibling:
    ({ run: { index }, args: [name = nothing] }) =>
    (frame) =>
      index.elementsNamed(textOf(name(frame))).some(({ guid }) => index.packageOf(guid) === frame.scope.package),
  hasOperation:
    ({ run, args: [name = nothing, arity = nothing] }) =>
    (frame) => {
      const declared = operationArities(run, frame.scope);
      return declared.size > 0 && declared.has(`${textOf(name(frame))}/${textOf(arity(frame))}`);
    },

  concat:
    ({ args }) =>
    (frame) =>
      args.reduce((text, part) => text + textOf(part(frame)), ''),
  array:
    ({ args }) =>
    (frame) =>
      args.map((item) => item(frame)),
  eq:
    ({ args: [left = nothing, ...others] }) =>
    (frame) => {
      const text = textOf(left(frame));
      return others.some((other) => textOf(other(frame)) === text);
    },
  not:
    ({ args: [value = nothing] }) =>
    (frame) =>
      !isSet(value(frame)),
  and:
    ({ args }) =>
    (frame) =>
      firstWhere(args, false, frame),
  or:
    ({ args }) =>
    (frame) =>
      firstWhere(args, true, frame),
  choose:
    ({ args: [condition = nothing, whenSet = nothing, otherwise = nothing] }) =>
    (frame) =>
      (isSet(condition(frame)) ? whenSet : otherwise)(frame) ?? '',
  contains:
    ({ args: [items = nothing, item = nothing] }) =>
    (frame) =>
      textOf(items(frame))
        .split(';')
        .includes(textOf(item(frame))),
};
