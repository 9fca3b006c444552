/** What an identifier refers to, as far as the declarations in its file and in the neighbours tell. */
import { hasUnknownBase, membersNamed, typeStatedBy } from './declared-types';
import { ExpressionTypes } from './expression-types';
import { isContainer, isStatic, isTypeBody, membersOf, parametersOf, type Declaration } from './outline';
import { declaresLocal, localsAround, mayBeOpaqueLocal } from './scopes';
import { ancestors, childOf, is, perNode, textOf, type Node } from './syntax-tree';
import { argumentCount, isInTypePosition, mayNameAnyMember, receiverOf, withTypeArguments } from './uses';

export interface Reference {
  /** The name of the parameter or local variable that it means. */
  readonly local?: Node;
  /** The members that it may mean: several for overloads, none when it means nothing that is known. */
  readonly members: readonly Declaration[];
  /** It stands alone, not after a dot. */
  readonly bare: boolean;
  /** The bodies of the types in which it was looked for. */
  readonly searched: readonly Node[];
}

/** `unclear` for what may be a member of any type; nothing for what is none. */
type Meaning = Reference | 'unclear' | undefined;

const types: ExpressionTypes = new ExpressionTypes((identifier) => {
  const reference = resolve(identifier);
  return reference?.local ?? reference?.members[0];
});

/** Whether a method or constructor can be called with so many arguments. */
export function accepts(member: Declaration, count: number): boolean {
  const parameters = parametersOf(member).filter((it) => !member.source.syntax.self?.test(textOf(it)));
  const optional = parameters.filter((it) => /\.\.\.|=|\?\s*:|\bparams |^\*/.test(textOf(it))).length;
  return optional > 0 ? count >= parameters.length - optional : count === parameters.length;
}

/** A constant in a `case` may belong to the enumeration that is switched on. */
function switchedEnumeration(name: Node): Node | undefined {
  const condition = name.source.syntax.switchedOn?.(name);
  return is(types.of(condition)?.body, 'enumerationBody') ? condition : undefined;
}

/** The types whose static members a file names without qualifier. */
const staticImports = perNode((root) =>
  membersOf(root).flatMap((member) => {
    if (member.role !== 'import' || !isStatic(member)) return [];
    return typeStatedBy(root.source.syntax.imports.staticTypeOf?.(member))?.body ?? [];
  }),
);

type Among = (bodies: readonly Node[]) => Declaration[];

function bareMeaning(node: Node, name: string, among: Among, isMethod: boolean): Meaning {
  const around = ancestors(node);
  const { syntax } = node.source;
  const bodies = around.filter((it) => isTypeBody(it) && (syntax.opensMembers?.(it) ?? true));
  const owner = bodies.find((body) => among([body]).length > 0);
  const local = isMethod ? undefined : localsAround(node, owner).find((it) => textOf(it) === name);
  if (local) return { local, members: [], bare: true, searched: [] };
  if (!isMethod && mayBeOpaqueLocal(node, name)) return 'unclear';
  if (!owner) return { members: among(staticImports(around.at(-1) ?? node)), bare: true, searched: bodies };
  const inner = bodies.slice(0, bodies.indexOf(owner));
  const members = among([owner]).filter(
    (member) => isStatic(member) || inner.every((it) => syntax.seesOuterInstance?.(it)),
  );
  return members.length > 0 && inner.some(hasUnknownBase) ? 'unclear' : { members, bare: true, searched: bodies };
}

/** In `Status Status`, a property bears its type's name, and before a static member the name means the type. */
function meansOwnType(node: Node, [member]: readonly Declaration[]): boolean {
  const [type, { parent }] = [childOf(member, 'type'), node];
  const mayBeType = node.source.syntax.sharesNamesWithTypes && is(parent, 'access');
  if (!mayBeType || !type || textOf(type).replace('?', '') !== textOf(node)) return false;
  const [body, accessed] = [typeStatedBy(type)?.body, childOf(parent, 'name')];
  return !!body && !!accessed && membersNamed([body], textOf(accessed), isStatic).length > 0;
}

function meaningOf(identifier: Node, name: string): Meaning {
  if (isInTypePosition(identifier)) return undefined;
  if (declaresLocal(identifier))
    return localsAround(identifier).includes(identifier)
      ? { local: identifier, members: [], bare: true, searched: [] }
      : undefined;
  const { hasOverloads, separatesFieldsAndMethods } = identifier.source.syntax;
  const node = withTypeArguments(identifier);
  const [receiver, count] = [switchedEnumeration(node) ?? receiverOf(node), argumentCount(node)];
  if (receiver === undefined) return mayNameAnyMember(node) ? 'unclear' : undefined;
  const isMethod =
    separatesFieldsAndMethods === true && (count !== undefined || (!!receiver && is(node.parent, 'methodReference')));
  const isImported = is(node.parent?.parent, 'import');
  const among: Among = (bodies) =>
    membersNamed(bodies, name, (member) => {
      if (separatesFieldsAndMethods && !isImported && isMethod !== (member.role === 'method')) return false;
      return member.role !== 'method' || count === undefined || !hasOverloads || accepts(member, count);
    });
  if (receiver === null) {
    const meaning = bareMeaning(node, name, among, isMethod);
    return typeof meaning === 'object' && meansOwnType(node, meaning.members) ? undefined : meaning;
  }
  const type = types.of(receiver);
  if (!type) return 'unclear';
  const { body } = type;
  return body && isContainer(body) ? { members: among([body]), bare: false, searched: [body] } : undefined;
}

/**
 * Nothing for an identifier that names a type, declares a member, or belongs to a type that is not known. With `name`,
 * what that would mean in the identifier's place.
 */
export function resolve(identifier: Node, name = textOf(identifier)): Reference | undefined {
  const meaning = meaningOf(identifier, name);
  return meaning === 'unclear' ? undefined : meaning;
}

/** Whether an identifier may name a member, but nothing shows whose. */
export function isUnclear(identifier: Node): boolean {
  const isDestructured = is(identifier, 'shorthand') && declaresLocal(identifier);
  return isDestructured || meaningOf(identifier, textOf(identifier)) === 'unclear';
}

/** Whether an identifier that is not in a type's position names a type all the same, as before a static member. */
export function mayNameType(identifier: Node): boolean {
  const meaning = meaningOf(identifier, textOf(identifier));
  if (meaning === undefined) return !declaresLocal(identifier) && receiverOf(identifier) === null;
  return meaning !== 'unclear' && meaning.bare && !meaning.local && meaning.members.length === 0;
}
