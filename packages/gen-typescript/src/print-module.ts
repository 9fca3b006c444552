import { spansAt, type GeneratedFile, type Span } from '@mdakit/codegen';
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

type TypeNode = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.EnumDeclaration | ts.TypeAliasDeclaration;

/** Of a union, each alternative is the first member of an object type. */
function membersOf(type: TypeNode): readonly ts.NamedDeclaration[] {
  if (!ts.isTypeAliasDeclaration(type)) return type.members;
  const choices = ts.isUnionTypeNode(type.type) ? type.type.types : [type.type];
  return choices.flatMap((choice) => (ts.isTypeLiteralNode(choice) ? choice.members.slice(0, 1) : []));
}

function spansOf(file: ts.SourceFile, type: TypeNode, { id, declaration }: Module): Span[] {
  const rangeOf = (id: string, node: ts.Node) => ({ id, from: node.getStart(file, true), to: node.end });
  const members = membersOf(type).map((one) =>
    rangeOf(declaration.ids.get(one.name?.getText(file).replace(/^["']|["']$/g, '') ?? '') ?? id, one),
  );
  return spansAt(file.text, [rangeOf(id, type), ...members]);
}

/** Gives a function that prints one module, with the line of each declaration. */
export function modulePrinter(
  isTraced = false,
): (module: Module) => Pick<GeneratedFile, 'content' | 'symbols' | 'spans'> {
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces, newLineKind: NewLineKind.LineFeed };
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  return (module) => {
    const { id, header, imports, globals, declaration } = module;
    const statements = [
      ...header,
      ...imports.map((one) => ({ ...one, kind: StructureKind.ImportDeclaration })),
      ...globals,
      { ...declaration.structure, kind: kinds[declaration.kind] },
    ] as (string | StatementStructures)[];
    const { compilerNode: file } = project.createSourceFile('module.ts', { statements }, { overwrite: true });
    const lineOf = (name: ts.Node): number => file.getLineAndCharacterOfPosition(name.getStart(file)).line + 1;
    const type = file.statements.at(-1) as TypeNode;
    const symbols = { [id]: lineOf(type.name ?? type) };
    for (const { name } of ts.isTypeAliasDeclaration(type) ? [] : type.members)
      if (name) symbols[declaration.ids.get(name.getText(file)) ?? ''] = lineOf(name);
    return { content: mended(file.text), symbols, ...(isTraced && { spans: spansOf(file, type, module) }) };
  };
}
