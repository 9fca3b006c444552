import type { Diagnostic } from '@mdakit/model';
import { placeOf } from './conflict';
import { fingerprint } from './fingerprint';
import { parameterGuessed } from './messages';
import {
  bodyOf,
  isDoc,
  isMember,
  itemsOf,
  membersOf,
  nameOf,
  namespaceOf,
  parameterName,
  parametersOf,
  type Declaration,
} from './outline';
import { pairEdited, pairGenerated, pairParameters, type Ids, type Pairs } from './pairing';
import { textOf, type Edit, type Node } from './syntax-tree';

/** What the model has renamed, for the declarations of both the base and the edited file. */
export interface Renames {
  /** By the identifier that declares a type, member or parameter. */
  readonly names: Map<Node, string>;
  /** The old and new qualified names of the file's own types. */
  readonly types: Map<string, string>;
  /** The edits to doc comments, for the base and for the edited file. */
  readonly inComments: Edit[][];
  readonly warnings: Diagnostic[];
}

const qualified = (outer: string, name: string): string => (outer ? `${outer}.${name}` : name);

const plain = (name: Node | undefined): string => (name ? textOf(name) : '').replace(/^[_#@]/, '').toLowerCase();

/** A parameter that bears a field's name, as in a constructor, is renamed with that field. */
function pairWithFields(before: readonly Node[], now: readonly Node[], fields: ReadonlyMap<string, string>): Pairs {
  return new Map(
    before.flatMap((parameter) => {
      const old = plain(parameterName(parameter));
      const renamed = fields.get(old);
      const found = renamed === old ? undefined : now.find((it) => plain(parameterName(it)) === renamed);
      const keepsName = now.some((it) => plain(parameterName(it)) === old);
      return found && !keepsName ? [[parameter, found] as const] : [];
    }),
  );
}

/** The roots are those of the base, the edited file and the next version. */
export function findRenames(roots: readonly [Node, Node, Node], ids: Ids): Renames {
  const renames: Renames = { names: new Map(), types: new Map(), inComments: [[], []], warnings: [] };
  const fields = new Map<string, string>();
  const note = (declared: readonly (Node | undefined)[], name: Node | undefined): void => {
    const [old] = declared;
    if (!old || !name || textOf(old) === textOf(name)) return;
    for (const node of declared) if (node && textOf(node) === textOf(old)) renames.names.set(node, textOf(name));
  };

  const noteParameters = (base: Declaration, edited: Node | undefined, next: Declaration): void => {
    const toEdited = pairParameters(parametersOf(base), edited ? parametersOf(edited) : []);
    const [before, now] = [parametersOf(base), parametersOf(next)];
    const certain = pairWithFields(before, now, fields);
    const left = (list: Node[]): Node[] => list.filter((it) => !certain.has(it) && ![...certain.values()].includes(it));
    for (const [parameter, renamed] of [...certain, ...pairParameters(left(before), left(now))]) {
      const [old, own, name] = [parameter, toEdited.get(parameter), renamed].map((it) => it && parameterName(it));
      note([old, own], name);
      const isGuess = !certain.has(parameter) && before.length !== now.length;
      if (isGuess && own && name && renames.names.has(own) && edited && fingerprint(edited) !== fingerprint(base)) {
        renames.warnings.push(parameterGuessed({ name: textOf(own), renamed: textOf(name) }, placeOf(own)));
      }
    }
    [base, edited].forEach((member, version) => {
      const declared = (member ? parametersOf(member) : []).flatMap((it) => parameterName(it) ?? []);
      const names = new Map(declared.map((it) => [textOf(it), renames.names.get(it)]));
      for (const doc of member?.children.filter(isDoc) ?? []) {
        for (const { 0: old, index } of textOf(doc).matchAll(/(?<=@param |<param(?:ref)? name=")[\p{L}\d_]+/gu)) {
          const [start, text] = [doc.start + index, names.get(old)];
          if (text) renames.inComments[version]?.push({ start, end: start + old.length, text });
        }
      }
    });
  };

  const visit = (base: Node, edited: Node | undefined, next: Node, [from, to]: readonly [string, string]): void => {
    const toEdited = pairEdited(itemsOf(base), edited ? itemsOf(edited) : []);
    for (const [member, renamed] of pairGenerated(ids)(itemsOf(base), itemsOf(next))) {
      if (!isMember(member) || !isMember(renamed)) continue;
      const found = toEdited.get(member) as Declaration | undefined;
      const bodies = [bodyOf(member), found && bodyOf(found), bodyOf(renamed)] as const;
      const isType = member.role === 'type';
      const path = isType
        ? ([qualified(from, nameOf(member)), qualified(to, nameOf(renamed))] as const)
        : ([from, to] as const);
      const constructors = isType
        ? [...membersOf(bodies[0]), ...membersOf(bodies[1])].filter((it) => it.role === 'constructor')
        : [];
      // Accessors that were written in place of a property.
      const accessors =
        member.role === 'field' && !found && edited?.source.syntax.hasAccessorMethods ? membersOf(edited) : [];
      if (isType) renames.types.set(...path);
      if (member.role === 'field') fields.set(plain(member.name), plain(renamed.name));
      const declared = [member, found, ...constructors, ...accessors].map((it) => it?.name);
      if (member.role !== 'namespace') note(declared, renamed.name);
      noteParameters(member, found, renamed);
      if (bodies[0] && bodies[2]) visit(bodies[0], bodies[1], bodies[2], path);
    }
  };
  visit(...roots, [namespaceOf(roots[0]), namespaceOf(roots[2])]);
  return renames;
}
