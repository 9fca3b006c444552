/** Makes the code of a file follow the members that the model has renamed. */
import { append } from '@mdakit/model';
import { conflictAt } from './conflict';
import type { Surroundings } from './contract';
import { membersNamed, supertypesOf } from './declared-types';
import type { Renames } from './member-renames';
import { allMembers, isStatic, nameOf, parameterTypesOf, signatureKey, typeMembers, type Declaration } from './outline';
import { isUnclear, resolve, type Reference } from './references';
import { localsAround } from './scopes';
import { childOf, descendants, isIdentifier, lineOf, opaqueWordsIn, textOf, type Edit, type Node } from './syntax-tree';
import { keptKey } from './uses';

/** A hand-written member is renamed with the one that it overrides or implements. */
export function followOverridden(
  base: Node,
  edited: Node,
  { names }: Renames,
  newNames?: Surroundings['newNames'],
): void {
  const keyOf = (member: Declaration): string =>
    `${textOf(childOf(member.parent?.parent, 'name') ?? member)} ${signatureKey(member)}`;
  const generated = new Set(allMembers(base).map(keyOf));
  const { hasOverloads, separatesFieldsAndMethods } = edited.source.syntax;
  for (const member of typeMembers(edited)) {
    const { name, role, parent } = member;
    const canOverride = role === 'method' || (role === 'field' && !separatesFieldsAndMethods);
    if (!name || !parent || !canOverride || names.has(name) || generated.has(keyOf(member))) continue;
    const [overridden] = membersNamed(
      supertypesOf(parent),
      nameOf(member),
      (other) => !hasOverloads || (other.role === role && parameterTypesOf(other) === parameterTypesOf(member)),
    );
    const renamed = overridden?.name && (names.get(overridden.name) ?? newNames?.get(overridden.name));
    if (renamed) names.set(name, renamed);
  }
}

export class MemberUses {
  readonly #affected: Set<string>;
  /** The former names of members, as against those of types and parameters. */
  readonly #oldNames: Set<string>;

  constructor(
    private readonly renames: Renames,
    private readonly surroundings: Surroundings | undefined,
    base: Node,
  ) {
    this.#oldNames = new Set([...renamedMembersIn(base, renames), ...(surroundings?.oldNames ?? [])]);
    this.#affected = new Set(
      [...renames.names].flatMap(([node, name]) => [textOf(node), name]).concat([...this.#oldNames]),
    );
  }

  /** Renames declarations, and those of their uses that can be told to mean them. */
  edits(root: Node): Edit[] {
    return this.#identifiers(root, this.#affected).flatMap((node) => {
      const text = this.#replacement(node);
      return text === textOf(node) ? [] : [...keptKey(node), { start: node.start, end: node.end, text }];
    });
  }

  /** For each old name, the lines where nothing shows what it means. Such a use may still compile, and mean something else. */
  unclearLines(edited: Node, oldTypeNames: ReadonlySet<string>): Map<string, number[]> {
    const lines = new Map<string, number[]>();
    for (const node of this.#identifiers(edited, this.#oldNames)) {
      if (isUnclear(node) || this.#choices(resolve(node)).size > 1) append(lines, textOf(node), lineOf(node));
    }
    const renamedHere = new Set([...this.renames.names.keys()].map(textOf));
    for (const word of opaqueWordsIn(edited)) {
      if ([this.#oldNames, renamedHere, oldTypeNames].some((names) => names.has(textOf(word))))
        append(lines, textOf(word), lineOf(word));
    }
    return lines;
  }

  #identifiers(root: Node, names: ReadonlySet<string>): Node[] {
    return names.size === 0 ? [] : descendants(root).filter((node) => isIdentifier(node) && names.has(textOf(node)));
  }

  #finalName(node: Node | undefined): string {
    return node ? (this.renames.names.get(node) ?? this.surroundings?.newNames.get(node) ?? textOf(node)) : '';
  }

  #choices({ local, members = [] }: Partial<Reference> = {}): Set<string> {
    return new Set(local ? [this.#finalName(local)] : members.map(({ name }) => this.#finalName(name)));
  }

  #replacement(node: Node): string {
    const [old, reference] = [textOf(node), resolve(node)];
    const choices = this.#choices(reference);
    const [text = this.#finalName(node)] = choices.size === 1 ? choices : [];
    const [member] = reference?.members ?? [];
    if (reference?.local) this.#refuseHiddenParameter(node, reference.local, text);
    if (member && text !== old) this.#refuseHiddenMember(node, member, text);
    const isHidden = (by: Node): boolean => this.#finalName(by) === text;
    if (member && reference?.bare && member.role !== 'method' && localsAround(node, member.parent).some(isHidden))
      return `${isStatic(member) ? this.#finalName(childOf(member.parent?.parent, 'name')) : 'this'}.${text}`;
    return text;
  }

  #refuseHiddenParameter(node: Node, local: Node, text: string): void {
    const old = textOf(node);
    const namesakes = localsAround(node).filter((it) => it !== local && this.#finalName(it) === text);
    if (text !== old && namesakes.some(({ start }) => start >= (local.parent?.parent?.start ?? 0)))
      conflictAt(node, `the parameter "${old}" is now named "${text}", and so is a hand-written variable`);
    if (text === old && node === local && namesakes.some((it) => this.renames.names.has(it)))
      conflictAt(node, `a parameter is now named "${text}", and so is a hand-written variable`);
  }

  /** A subclass or an inner class may have a member of the new name, which the use would then mean. */
  #refuseHiddenMember(node: Node, member: Declaration, text: string): void {
    const hides = ({ name, parent, source }: Declaration): boolean =>
      source === node.source && parent !== member.parent && this.#finalName(name) === text;
    if (resolve(node, text)?.members.some(hides))
      conflictAt(node, `"${textOf(node)}" is now named "${text}", which means another member here`);
  }
}

export function renamedMembersIn(root: Node, { names }: Renames): string[] {
  return allMembers(root).flatMap(({ name, role }) =>
    name && names.has(name) && role !== 'type' && role !== 'constructor' ? textOf(name) : [],
  );
}
