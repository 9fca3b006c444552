import { hasStereotype, tagValue } from '@mdakit/model';
import type { Macro } from '../run';
import { itemOf, type Scope } from '../scope';
import { operationArities } from '../views/inherited-features';
import type { Call, Helper } from './call';
import { literal, nothing, type Code } from './script';
import { include, list } from './template-calls';
import { scopeOf, Written } from './values';

const scopeFor = ({ script, frame }: Call, item: Code | undefined): Code =>
  item === undefined ? frame.scope : script.call(scopeOf, item, frame.scope);

/** A macro runs on what is in scope, or on the item that `of=` names. */
export function macroHelper(macro: Macro): Helper {
  return (call) => {
    const { script, run, line, args, named } = call;
    const start = (texts: readonly string[], scope: Scope): unknown => {
      run.line = line;
      const text = macro.run(texts, scope, run);
      return macro.writesIntermediary ? new Written(text) : text;
    };
    return script.call(start, `[${args.map((one) => script.text(one)).join(', ')}]`, scopeFor(call, named.get('of')));
  };
}

/** It asks for a name, of the item in scope or of a second argument. */
function ofItem(ask: (scope: Scope, name: string) => unknown): Helper {
  return (call) => call.script.call(ask, scopeFor(call, call.args[1]), call.script.text(call.args[0] ?? nothing));
}

/** The last argument that it has to look at, if the whole is true. Otherwise an empty text. */
function joinedBy(operator: '&&' | '||'): Helper {
  return ({ script, args }) => {
    const value = script.local();
    const condition = args.map((one) => script.isSet(`${value} = ${one}`)).join(` ${operator} `);
    return `(${condition || 'false'} ? ${value} : '')`;
  };
}

const isAmong = (items: string, item: string): boolean => items.split(';').includes(item);

export const helpers: Readonly<Record<string, Helper>> = {
  list,
  include,
  option: ({ script, run, args: [name = nothing] }) => script.call((one: string) => run.option(one), script.text(name)),
  tag: ofItem((scope, name) => tagValue(itemOf(scope), name) ?? ''),
  hasStereotype: ofItem((scope, name) => hasStereotype(itemOf(scope), name)),
  hasSibling({ script, run: { index }, frame, args: [name = nothing] }) {
    const has = (scope: Scope, sibling: string): boolean =>
      index.elementsNamed(sibling).some(({ guid }) => index.packageOf(guid) === scope.package);
    return script.call(has, frame.scope, script.text(name));
  },
  hasOperation({ script, run, frame, args: [name = nothing, arity = nothing] }) {
    const declared = script.local();
    const arities = script.call((scope: Scope) => operationArities(run, scope), frame.scope);
    return `((${declared} = ${arities}).size > 0 && ${declared}.has(${script.text(name)} + '/' + ${script.text(arity)}))`;
  },

  concat: ({ script, args }) => `(${[literal(''), ...args.map((part) => script.text(part))].join(' + ')})`,
  array: ({ args }) => `[${args.join(', ')}]`,
  eq({ script, args: [left = nothing, ...others] }) {
    const text = script.local();
    const isAny = others.map((other) => `${text} === ${script.text(other)}`).join(' || ');
    return `(${text} = ${script.text(left)}, ${isAny || 'false'})`;
  },
  not: ({ script, args: [value = nothing] }) => `(!${script.isSet(value)})`,
  and: joinedBy('&&'),
  or: joinedBy('||'),
  choose: ({ script, args: [condition = nothing, whenSet = nothing, otherwise = nothing] }) =>
    `((${script.isSet(condition)} ? ${whenSet} : ${otherwise}) ?? '')`,
  contains: ({ script, args: [items = nothing, item = nothing] }) =>
    script.call(isAmong, script.text(items), script.text(item)),
};
