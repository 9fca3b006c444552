// Finds, among emitted declarations, those that the library's modules export or reach.
import { SyntaxKind } from 'ts-morph';

const isTopLevel = (node) =>
  node.getParent()?.isKind(SyntaxKind.SourceFile) || node.isKind(SyntaxKind.VariableDeclaration);

/** Each name in a declaration that means another of ours, with that one. */
export function referencesIn(declaration) {
  return declaration.getDescendantsOfKind(SyntaxKind.Identifier).flatMap((identifier) => {
    const symbol = identifier.getSymbol();
    const targets = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
    const ours = targets.filter((target) => !target.getSourceFile().isInNodeModules() && isTopLevel(target));
    return ours.map((target) => ({ identifier, name: identifier.getText(), target }));
  });
}

export function reachedFrom(files) {
  const reached = new Set(files.flatMap((file) => [...file.getExportedDeclarations().values()].flat()));
  for (const declaration of reached) for (const { target } of referencesIn(declaration)) reached.add(target);
  return [...reached];
}

/** With its comments. A type that the compiler wrote as `import('x').Name` is named plainly. */
export function statementOf(declaration) {
  const statement = declaration.isKind(SyntaxKind.VariableDeclaration)
    ? declaration.getVariableStatement()
    : declaration;
  return statement.getText(true).replace(/import\([^)]*\)\./g, '');
}

/** What each module exports, and then every declaration, without comments. */
export function apiReport(modules, reached) {
  const lists = modules.map(([name, file]) => {
    const names = [...file.getExportedDeclarations().keys()].map((exported) => `  ${exported}`).sort();
    return `${name === 'index' ? 'mdakit' : `mdakit/${name}`} exports\n${names.join('\n')}`;
  });
  const bare = (declaration) =>
    statementOf(declaration)
      .replace(/\/\*\*[^]*?\*\/\s*/g, '')
      .replace(/^(export )?(declare )?/, '');
  const texts = reached.map((declaration) => `${declaration.getName()}\0${bare(declaration)}`).sort();
  return `${[...lists, ...texts.map((text) => text.split('\0')[1])].join('\n\n')}\n`;
}
