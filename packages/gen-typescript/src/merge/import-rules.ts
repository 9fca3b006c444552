import { posix } from 'node:path';
import {
  childOf,
  descendants,
  hasModifier,
  importsOf,
  is,
  isIdentifier,
  membersOf,
  nameOf,
  namesImportedIn,
  namesInImport,
  textOf,
  type Declaration,
  type Edit,
  type ImportRules,
  type Node,
  type ParsedFile,
} from '@mdakit/merge';
import { extension, followModules, specifierOf } from './follow-modules';

function pathOf(statement: Node): string {
  const module = childOf(statement, 'source');
  return module ? textOf(module).slice(1, -1) : namesInImport(statement).join('=');
}

function namesBoundBy(statement: Node): string[] {
  const isBinding = (it: Node): boolean => isIdentifier(it) && !(it.field === 'name' && childOf(it.parent, 'alias'));
  return descendants(statement).filter(isBinding).map(textOf);
}

/** A statement of one file as another must write it, with only those of its names in braces that are wanted. */
function rewritten(
  statement: Declaration,
  from: ParsedFile,
  to: ParsedFile,
  isWanted: (name: string) => boolean,
): string {
  const path = pathOf(statement);
  const specifier = path.startsWith('.') ? specifierOf(posix.join(posix.dirname(from.path), path), to.path) : path;
  const list = statement.children.find((part) => is(part, 'importList'));
  const names = list?.children.filter((it) => it.named && namesBoundBy(it).some(isWanted)).map(textOf);
  const text = list ? textOf(statement).replace(textOf(list), () => `{ ${names?.join(', ')} }`) : textOf(statement);
  return text.replace(/(['"])[^'"]*\1/, (_, quote: string) => quote + specifier + quote);
}

/** A body may need a value where the declarations needed its type alone. */
function asValues(to: Node, values: ReadonlySet<string>): Edit[] {
  const imports = importsOf(to).flatMap((it) => [it, ...descendants(it).filter((part) => is(part, 'importedName'))]);
  return imports.flatMap((node) => {
    const keyword = node.children.find(({ type }) => type === 'type');
    return keyword && namesBoundBy(node).some((name) => values.has(name))
      ? { start: keyword.start, end: keyword.end + 1, text: '' }
      : [];
  });
}

const carry: ImportRules['carry'] = (from, to, names) => {
  const declared = new Set(membersOf(to.root).map(nameOf));
  const isWanted = (name: string): boolean =>
    names.has(name) && !declared.has(name) && !namesImportedIn(to.root).has(name);
  const imported = importsOf(from.root).filter((statement) => namesBoundBy(statement).some(isWanted));
  const exported = membersOf(from.root).filter((it) => hasModifier(it, 'export') && isWanted(nameOf(it)));
  const origin = specifierOf(from.path.replace(extension, '.js'), to.path);
  const values = importsOf(from.root).flatMap((statement) =>
    hasModifier(statement, 'type') ? [] : namesBoundBy(statement),
  );
  return {
    statements: [
      ...imported.map((statement) => rewritten(statement, from, to, isWanted)),
      ...exported.map((member) => `import { ${nameOf(member)} } from '${origin}';`),
    ],
    edits: asValues(to.root, new Set(values.filter((name) => names.has(name)))),
  };
};

export const imports: ImportRules = {
  pathOf,
  namesBoundBy,
  isRepeated(statement, base, edited) {
    const names = namesBoundBy(statement);
    const isByHand = (name: string): boolean => namesImportedIn(edited).has(name) && !namesImportedIn(base).has(name);
    return names.length > 0 && names.every(isByHand);
  },
  follow: followModules,
  carry,
};
