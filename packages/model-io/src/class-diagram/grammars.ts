/* eslint-disable @typescript-eslint/no-unused-vars -- Ohm counts an action's parameters. */
import { grammars, type Grammar, type Node, type NonterminalNode } from 'ohm-js';
import source from './class-diagram.ohm';
import type { Declaration, Member, Relation, Statement } from './statements';

const all = grammars(source);

type Actions = Record<string, (this: NonterminalNode, ...children: Node[]) => unknown>;

function parserOf<T>(name: string, start: string, actions: Actions): (text: string) => T | undefined {
  const grammar = all[name] as Grammar;
  const semantics = grammar.createSemantics().addOperation('read', actions);
  return (text) => {
    const match = grammar.match(text, start);
    return match.succeeded() ? (semantics(match).read as () => T)() : undefined;
  };
}

const read = <T>(node: Node): T => node.read() as T;
const text = (node: Node): string => node.sourceString.trim();
const each = (node: Node): string[] => node.children.map(text);
const optional = (node: Node): string | undefined => each(node)[0];
const unquoted = (name: string): string => name.replace(/^(["`])(.*)\1$/s, '$2');
const keyOf = (node: Node): string => unquoted(text(node).replace(/(?<=[\p{L}\d_])<.*>$/su, ''));
const genericsOf = (node: Node): string | undefined => /(?<=[\p{L}\d_])<.*>$/su.exec(text(node))?.[0];
const defaultOf = (node: Node): string | undefined => optional(node)?.slice(1).trim();

export const parseMember = parserOf<Member>('Members', 'Member', {
  Member(lead, signature, trail) {
    const member = read<Member>(signature);
    return { ...member, marks: [...each(lead), ...member.marks, ...each(trail)] };
  },
  Signature_operation: (name, generics, parameters, flag, _returns, type, _end) => ({
    marks: each(flag),
    name: unquoted(text(name)),
    type: optional(type),
    generics: optional(generics),
    parameters: read(parameters),
  }),
  Signature_typedOperation: (type, _pointer, name, parameters) => ({
    marks: [],
    name: unquoted(text(name)),
    type: text(type),
    parameters: read(parameters),
  }),
  Value_named: (name, bounds, flag, _colon, type, initial) => ({
    marks: [...each(bounds), ...each(flag)],
    name: unquoted(text(name)),
    type: optional(type),
    default: defaultOf(initial),
  }),
  Value_typed: (type, pointer, name, bounds, initial, _end) => ({
    marks: [...(text(pointer) === '...' ? ['...'] : []), ...each(bounds)],
    name: unquoted(text(name)),
    type: text(type),
    typeFirst: true,
    default: defaultOf(initial),
  }),
  Value_reversed: (name, type, initial) => ({
    marks: [],
    name: unquoted(text(name)),
    type: text(type),
    default: defaultOf(initial),
  }),
  Value_bare: (name, initial) => ({ marks: [], name: unquoted(text(name)), default: defaultOf(initial) }),
  Parameters: (_open, list, _comma, _close) =>
    list.asIteration().children.flatMap((child: Node) => read<Member[]>(child)),
  Parameter_described(lead, value, properties) {
    const member = read<Member>(value);
    return [{ ...member, marks: [...each(lead), ...member.marks, ...each(properties)] }];
  },
  Parameter_elided: (dots) => [{ marks: [], name: text(dots) }],
});

function endOf(name: Node, label: Node, qualifier: Node, head = ''): Relation['left'] {
  return { key: keyOf(name), generics: genericsOf(name), label: optional(label), qualifier: optional(qualifier), head };
}

function associationClass(name: Node, pair: Node, label: Node): Statement {
  return { is: 'association class', key: keyOf(name), ends: read(pair), label: optional(label) };
}

const shared: Actions = {
  Relation(left, leftQualifier, leftLabel, arrow, rightLabel, rightQualifier, right, _style, _colon, label): Relation {
    const [leftHead, shaft, rightHead] = arrow.children.map((child) =>
      child.isIteration() ? optional(child) : text(child),
    );
    return {
      is: 'relation',
      left: endOf(left, leftLabel, leftQualifier, leftHead),
      right: endOf(right, rightLabel, rightQualifier, rightHead),
      shaft: shaft ?? '',
      label: optional(label),
    };
  },
  MemberLine: (owner, _colon, member): Statement => ({ is: 'member', key: keyOf(owner), text: text(member) }),
};

export const parsePlantUml = parserOf<Statement>('PlantUml', 'Statement', {
  ...shared,
  Declaration(visibility, keyword, title, generics, _as, alias, laterGenerics, details, body): Declaration {
    const [first, second] = [text(title), optional(alias)];
    // Either side of `as` may be the one in quotes.
    const [key, label] = second === undefined ? [first] : second.startsWith('"') ? [first, second] : [second, first];
    return {
      is: 'declaration',
      keyword: text(keyword).replace(/\s+/, ' '),
      visibility: optional(visibility),
      key: unquoted(key),
      label: label && unquoted(label),
      generics: optional(generics) ?? optional(laterGenerics),
      details: each(details),
      body: optional(body),
    };
  },
  AssociationClass_after: (pair, _arrow, name, _colon, label) => associationClass(name, pair, label),
  AssociationClass_before: (name, _arrow, pair, _colon, label) => associationClass(name, pair, label),
  Pair: (_open, first, _comma, second, _close) => [keyOf(first), keyOf(second)],
  Note_floating: (_note, content, _as, name, _style): Statement => ({
    is: 'note',
    key: keyOf(name),
    text: unquoted(text(content)),
  }),
  Note_floatingBlock: (_note, _stereotype, _colour, _as, name, _style): Statement => ({ is: 'note', key: keyOf(name) }),
  Note_link: (_note, _side, _on, _link, _style, _colon, content): Statement => ({
    is: 'note',
    about: '--',
    text: optional(content),
  }),
  Note_attached: (_note, _kind, _side, _of, target, _stereotype, _style, _brace, _colon, content): Statement => ({
    is: 'note',
    about: optional(target)?.replaceAll('"', '').replace(/\(.*/s, '') ?? '',
    text: optional(content),
  }),
});

export const parseMermaid = parserOf<Statement>('Mermaid', 'Statement', {
  ...shared,
  Declaration: (keyword, name, label, _css, stereotypes, body): Declaration => ({
    is: 'declaration',
    keyword: text(keyword),
    key: keyOf(name),
    label: optional(label)?.replace(/^\["?|"?]$/g, ''),
    generics: genericsOf(name),
    details: each(stereotypes),
    body: optional(body),
  }),
  Annotation: (stereotype, owner): Statement => ({ is: 'member', key: keyOf(owner), text: text(stereotype) }),
  Note: (_note, _for, owner, _quote, content): Statement => ({
    is: 'note',
    about: owner.children.map(keyOf)[0],
    text: unquoted(text(content)),
  }),
});
