import {
  IndentationText,
  NewLineKind,
  Project,
  StructureKind,
  ts,
  type ImportDeclarationStructure,
  type OptionalKind,
  type StatementStructures,
} from 'ts-morph';
import type { Declaration } from './build-declaration';

export interface Module {
  readonly id: string;
  readonly header: readonly string[];
  readonly imports: readonly OptionalKind<ImportDeclarationStructure>[];
  readonly globals: readonly string[];
  readonly declaration: Declaration;
}

const kinds = {
  class: StructureKind.Class,
  interface: StructureKind.Interface,
  enum: StructureKind.Enum,
  union: StructureKind.TypeAlias,
};

/** ts-morph writes two modifiers in an order that the compiler refuses, and knows no `override` on an accessor. */
function mended(text: string): string {
  return text
    .replace(/^( +(?:protected )?)override abstract /gm, '$1abstract override ')
    .replace(/^( +)\/\* override \*\/(\s*(?:\/\*\*[^]*?\*\/\s*)?)(?=[gs]et )/gm, '$1$2override ')
    .replace(/ = $/m, ' =');
}

/** Gives a function that prints one module, with the line of each declaration. */
export function modulePrinter(): (module: Module) => { content: string; symbols: Record<string, number> } {
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces, newLineKind: NewLineKind.LineFeed };
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  return ({ id, header, imports, globals, declaration }) => {
    const statements = [
      ...header,
      ...imports.map((one) => ({ ...one, kind: StructureKind.ImportDeclaration })),
      ...globals,
      { ...declaration.structure, kind: kinds[declaration.kind] },
    ] as (string | StatementStructures)[];
    const { compilerNode: file } = project.createSourceFile('module.ts', { statements }, { overwrite: true });
    const lineOf = (name: ts.Node): number => file.getLineAndCharacterOfPosition(name.getStart(file)).line + 1;
    const type = file.statements.at(-1) as
      ts.ClassDeclaration | ts.InterfaceDeclaration | ts.EnumDeclaration | ts.TypeAliasDeclaration;
    const symbols = { [id]: lineOf(type.name ?? type) };
    for (const { name } of ts.isTypeAliasDeclaration(type) ? [] : type.members)
      if (name) symbols[declaration.ids.get(name.getText(file)) ?? ''] = lineOf(name);
    return { content: mended(file.text), symbols };
  };
}
