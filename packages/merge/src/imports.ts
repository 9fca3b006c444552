/** Imports, as far as all languages have them alike. */
import { groupBy, perObject } from '@mdakit/model';
import { compactTextOf } from './fingerprint';
import { allMembers, membersOf, nameOf, namespaceOf, bodyOf, type Declaration } from './outline';
import type { ImportRules, TypeNames } from './source-syntax';
import { operandsOf, perNode, textOf, type Edit, type Node } from './syntax-tree';

export const qualifierOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf('.'), 0));
export const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
export const importsOf = (root: Node): Declaration[] => allMembers(root).filter(({ role }) => role === 'import');

/** The names that a file's imports bind. */
export const namesImportedIn: (root: Node) => ReadonlySet<string> = perNode(
  (root) => new Set(importsOf(root).flatMap((it) => root.source.syntax.imports.namesBoundBy(it))),
);

/** The names that an import is made of, without its keywords. */
export const namesInImport = (statement: Node): string[] => operandsOf(statement).map(compactTextOf);

const byQualifier = perObject((all: TypeNames) => groupBy(all.keys(), qualifierOf));

/** The old names of the types that have one qualifier. One run gives the same map for every file. */
export function typesIn(qualifier: string, all: TypeNames): readonly string[] {
  return byQualifier(all).get(qualifier) ?? [];
}

/** Puts statements after a file's last import, or else before its first type. */
export function insertImports(root: Node, statements: readonly string[], lineEnd: string): Edit[] {
  if (statements.length === 0) return [];
  const lines = [...new Set(statements)].sort().join(lineEnd);
  const members = membersOf(root);
  const last = members.findLast(({ role }) => role === 'import');
  // A namespace that has no name as a part of its own is a mere statement, such as `package`, which must come first.
  const [first] = members;
  const after = last ?? (first && !first.name && !bodyOf(first) && namespaceOf(root) ? first : undefined);
  const start = after?.end ?? first?.start ?? 0;
  return [{ start, end: start, text: after ? lineEnd.repeat(last ? 1 : 2) + lines : lines + lineEnd.repeat(2) }];
}

/** How a language imports whose types stand in namespaces, wherever their files are. */
export interface NamespaceRules extends Omit<ImportRules, 'isRepeated' | 'follow' | 'statementsFor' | 'carry'> {
  /** The namespaces whose types a file sees without importing them one by one, the nearest first. */
  openNamespaces(root: Node): string[];
  /** The import that lets a file name a type simply. */
  statementFor(qualifiedName: string): string;
}

/** An import of a whole namespace follows one all of whose types have moved to one other. */
function followNamespace(statement: Declaration, path: string, all: TypeNames): Edit[] {
  const old = path.replace(/\.\*$/, '');
  const homes = new Set(typesIn(old, all).map((name) => qualifierOf(all.get(name) ?? name)));
  const name = statement.children.find((part) => part.named && compactTextOf(part) === old);
  const [home = old] = homes;
  return name && homes.size === 1 && home !== old && home !== ''
    ? [{ start: name.start, end: name.end, text: home }]
    : [];
}

export function namespaceImports(rules: NamespaceRules): ImportRules {
  const { pathOf, namesBoundBy, openNamespaces, statementFor } = rules;
  const hasImport = (root: Node, statement: Node): boolean =>
    importsOf(root).some((it) => pathOf(it) === pathOf(statement));
  return {
    ...rules,
    isRepeated: (statement, _base, edited) => hasImport(edited, statement),
    follow({ root }, all) {
      const seen = openNamespaces(root)
        .toReversed()
        .flatMap((it) => typesIn(it, all));
      const visible = new Map(seen.map((old) => [simpleNameOf(old), old]));
      const edits = importsOf(root).flatMap((statement) => {
        const [name] = namesBoundBy(statement);
        if (name !== undefined) visible.set(name, pathOf(statement));
        return name === undefined ? followNamespace(statement, pathOf(statement), all) : [];
      });
      return { visible, edits };
    },
    statementsFor(root, types) {
      const declared = allMembers(root).flatMap((it) => (it.role === 'type' ? nameOf(it) : []));
      const taken = new Set([...declared, ...namesImportedIn(root)]);
      const open = new Set(['', ...openNamespaces(root)]);
      return types.filter((type) => !taken.has(simpleNameOf(type)) && !open.has(qualifierOf(type))).map(statementFor);
    },
    carry({ root: from }, { root: to }, names) {
      const isNeeded = (statement: Declaration): boolean => {
        const [name] = namesBoundBy(statement);
        // Nothing shows which names a whole namespace holds.
        if (name === undefined) return pathOf(statement) !== namespaceOf(to);
        return names.has(name) && qualifierOf(pathOf(statement)) !== namespaceOf(to);
      };
      const lacking = importsOf(from).filter((it) => isNeeded(it) && !hasImport(to, it));
      return { statements: lacking.map(textOf) };
    },
  };
}
