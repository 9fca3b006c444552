/** Checks a merged file for what the merge has taken from under hand-written code, or has declared twice. */
import type { Diagnostic } from '@mdakit/model';
import { conflictAt, placeOf } from './conflict';
import { isResolved, usesIn } from './faults';
import { fingerprint } from './fingerprint';
import { insertImports, namesImportedIn, simpleNameOf } from './imports';
import { editedParameterGone } from './messages';
import {
  allMembers,
  isMember,
  nameOf,
  namesUsedIn,
  parameterName,
  parametersOf,
  signatureKey,
  type Declaration,
} from './outline';
import { resolve } from './references';
import { applyEdits, descendants, is, isIdentifier, opaqueWordsIn, perNode, textOf, type Node } from './syntax-tree';

export interface Versions {
  readonly base: Node;
  readonly edited: Node;
  readonly next: Node;
  /** Whether a type of the file now inherits a member like this one. */
  readonly inherits: (member: Declaration) => boolean;
}

/** The names that code uses, on its own types or without qualifier, and that the file does not declare. */
const undeclaredIn = perNode((root): ReadonlySet<string> => {
  const unresolved = usesIn(root).filter((use) => !isResolved(use));
  return new Set(unresolved.map(({ node }) => textOf(node)));
});

const typeNamesIn = (root: Node): string[] => [...namesUsedIn(root)].filter((name) => /^\p{Lu}/u.test(name));

function isImportNeeded(node: Node, merged: Node, { base, edited, next }: Versions): boolean {
  const isDropped = node.source === edited.source;
  const { imports } = node.source.syntax;
  const [names, used] = [imports.namesBoundBy(node), namesUsedIn(merged)];
  const needsNone = (name: string): boolean =>
    isDropped ? namesUsedIn(next).has(name) : namesUsedIn(edited).has(name) && !namesImportedIn(edited).has(name);
  if (names.length > 0)
    return names.some((name) => used.has(name) && !namesImportedIn(merged).has(name) && !needsNone(name));
  if (!isDropped) return typeNamesIn(merged).some((name) => !namesUsedIn(edited).has(name));
  // A library's namespace always exists and may hold any name. One of the model's may have vanished with its types.
  const isLibrary = imports.libraries?.test(imports.pathOf(node));
  const declared = new Set(allMembers(merged).map(nameOf));
  return typeNamesIn(merged).some(
    (name) => !declared.has(name) && !namesUsedIn(next).has(name) && (isLibrary || namesUsedIn(base).has(name)),
  );
}

/** Whether the merged file needs a member or import that was dropped or withheld. */
export function isNeeded(node: Node, merged: Node, versions: Versions): boolean {
  if (is(node, 'importedName') || (isMember(node) && node.role === 'import'))
    return isImportNeeded(node, merged, versions);
  if (!isMember(node) || !node.name || node.role === 'constructor' || node.role === 'namespace') return false;
  const name = nameOf(node);
  if (node.role === 'type') return namesUsedIn(merged).has(name) && !namesUsedIn(versions.next).has(name);
  const isStillThere = versions.inherits(node) || allMembers(merged).some((it) => nameOf(it) === name);
  if (!isStillThere && opaqueWordsIn(merged).some((word) => textOf(word) === name)) return true;
  if (!undeclaredIn(merged).has(name) || undeclaredIn(versions.next).has(name) || versions.inherits(node)) return false;
  return descendants(versions.edited).some(
    (it) => isIdentifier(it) && textOf(it) === name && resolve(it)?.members.includes(node),
  );
}

/** What was written by hand on a parameter goes with it. A use of one that has gone is a fault, and found as such. */
export function goneParameters(dropped: readonly Node[], merged: Node, base: Node): Diagnostic[] {
  const parameters = dropped.filter(({ type }) => type.endsWith('parameter'));
  const generated = new Set(parameters.length > 0 ? allMembers(base).flatMap(parametersOf).map(fingerprint) : []);
  return parameters.flatMap((node) => {
    const name = parameterName(node);
    if (name && undeclaredIn(merged).has(textOf(name))) return [];
    return generated.has(fingerprint(node)) ? [] : editedParameterGone({ text: textOf(node) }, placeOf(node));
  });
}

function declaredTwice(root: Node): Map<string, Declaration> {
  const seen = new Map<Node | undefined, Set<string>>();
  const { imports, hasAccessorMethods } = root.source.syntax;
  const twice = new Map<string, Declaration>();
  for (const member of allMembers(root)) {
    const key = member.role === 'import' ? imports.claimedName?.(member) : member.name && signatureKey(member);
    if (!key || member.role === 'namespace') continue;
    const keys = seen.get(member.parent) ?? new Set();
    // A property takes its getter's place.
    const place = hasAccessorMethods ? key.replace(/^method get /, 'field ') : key;
    if (keys.has(place)) twice.set(place, member);
    seen.set(member.parent, keys.add(place));
  }
  return twice;
}

export function refuseDuplicates(merged: Node, original: Node, next: Node): void {
  const known = [declaredTwice(original), declaredTwice(next)];
  for (const [key, member] of declaredTwice(merged)) {
    if (known.some((it) => it.has(key))) continue;
    const name = nameOf(member) || key;
    const namesake = allMembers(original).find(
      (it) => nameOf(it) === name || (it.role === 'import' && it.source.syntax.imports.namesBoundBy(it).includes(name)),
    );
    const cause = `the model now uses the name "${name}", which hand-written code has taken`;
    conflictAt(namesake?.name ?? namesake ?? original, cause);
  }
}

/** Imports the generated types that hand-written code names, where they or this file have moved apart. */
export function importMentioned(merged: Node, mentioned: ReadonlySet<string>, lineEnd: string): string {
  const { text, syntax } = merged.source;
  const used = [...mentioned].filter((type) => namesUsedIn(merged).has(simpleNameOf(type)));
  return applyEdits(text, insertImports(merged, syntax.imports.statementsFor?.(merged, used) ?? [], lineEnd));
}
