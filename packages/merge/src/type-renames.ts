import { conflictAt } from './conflict';
import { compactTextOf } from './fingerprint';
import { simpleNameOf } from './imports';
import { namesNamespace } from './outline';
import { mayNameType } from './references';
import { localsAround } from './scopes';
import type { TypeNames, VisibleTypes } from './source-syntax';
import { childOf, descendants, is, isIdentifier, perNode, textOf, type Edit, type Node } from './syntax-tree';
import { isInTypePosition, keptKey, withTypeArguments } from './uses';

export interface TypeEdits {
  readonly edits: Edit[];
  /** The new qualified names of the generated types that the file names without qualifier. */
  readonly mentioned: Set<string>;
  /** The simple names that the types which the file sees have given up. */
  readonly oldNames: readonly string[];
}

const replace = ({ start, end }: Node, text: string): Edit => ({ start, end, text });

/** Local ones too. */
const declaredTypeNames = perNode((root): readonly string[] =>
  descendants(root).flatMap((node) => (node.field === 'name' && is(node.parent, 'type') ? textOf(node) : [])),
);

/** The old qualified names of the generated types that a file can name simply, and the edits to its imports. */
export function visibleTypes(root: Node, path: string, all: TypeNames, own: TypeNames = new Map()): VisibleTypes {
  const { visible, edits } = root.source.syntax.imports.follow({ root, path }, all, own);
  for (const name of declaredTypeNames(root)) visible.delete(name);
  for (const old of own.keys()) visible.set(simpleNameOf(old), old);
  return { visible, edits };
}

/** Makes imports and references follow the types that were renamed or moved. `own` are those of this file. */
export function renameTypes(root: Node, path: string, all: TypeNames, own: TypeNames): TypeEdits {
  const { visible, edits } = visibleTypes(root, path, all, own);
  const renamed = (name: string): string | undefined => own.get(name) ?? all.get(name);
  const oldNames = [...visible].flatMap(([name, old]) => (simpleNameOf(renamed(old) ?? old) === name ? [] : name));
  const result: TypeEdits = { edits, mentioned: new Set(), oldNames };
  // What the file declares or imports of its own hides a generated type of that name.
  const declared = declaredTypeNames(root);
  const isRenamedByHand = (name: string): boolean =>
    [...own].some(([old, now]) => simpleNameOf(now) === name && !declared.includes(simpleNameOf(old))) ||
    (visible.has(name) && [...all.values()].includes(visible.get(name) ?? ''));
  const taken = new Set([...declared, ...visible.keys()].filter((name) => !renamed(visible.get(name) ?? '')));
  const rename = (node: Node, name: string): void => {
    const isHidden = !isInTypePosition(node) && localsAround(node).some((local) => textOf(local) === name);
    if ((taken.has(name) && !isRenamedByHand(name)) || isHidden)
      conflictAt(node, `"${textOf(node)}" is now named "${name}", which hand-written code has taken`);
    edits.push(...keptKey(node), replace(node, name));
  };
  // Whatever names a module has been followed with the imports.
  const isCode = (node: Node): boolean => !childOf(node, 'source') && !namesNamespace(node);
  const enters = (node: Node): boolean => {
    if (!isCode(node)) return false;
    const last = node.children.at(-1);
    if (is(node, 'dottedName') && last) {
      const [, prefix = '', dotted = ''] = /^(global::)?([^<]*)/.exec(compactTextOf(node)) ?? [];
      const name = is(last, 'genericName') ? (last.children[0] ?? last) : last;
      const whole = root.source.syntax.qualifiesByPath ? undefined : renamed(dotted);
      if (whole !== undefined && whole !== dotted)
        result.edits.push({ start: node.start, end: name.end, text: prefix + whole });
      if (whole !== undefined) return is(last, 'genericName');
      const nested = renamed(dotted.replace(/^[^.]+/, (head) => visible.get(head) ?? head));
      if (nested !== undefined && simpleNameOf(nested) !== textOf(name))
        result.edits.push(replace(name, simpleNameOf(nested)));
    } else if (isIdentifier(node)) {
      const now = renamed(visible.get(textOf(node)) ?? '');
      if (now === undefined || !namesType(node)) return false;
      result.mentioned.add(now);
      if (simpleNameOf(now) !== textOf(node)) rename(node, simpleNameOf(now));
    }
    return true;
  };
  descendants(root, enters);
  return result;
}

function namesType(identifier: Node): boolean {
  const node = withTypeArguments(identifier);
  if (node.parent && is(node.parent, 'dottedName') && node.parent.children[0] !== node) return false;
  if (node.field === 'name' && node.parent?.type.endsWith('_declaration')) return false;
  return isInTypePosition(node) || mayNameType(identifier);
}
