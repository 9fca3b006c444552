/** What a target says about its language, so that its files can be merged by syntax tree. */
import type { Declaration } from './outline';
import type { Edit, Node } from './syntax-tree';

/** The grammar's node types of each kind, separated by white space. A kind that the language lacks is left out. */
export interface NodeKinds {
  /** The file, and the bodies that hold declarations. */
  readonly container: string;
  /** They only group the parts of a declaration, as a list of modifiers does. */
  readonly wrapper?: string;
  readonly import?: string;
  /** The braces of an import, and each name in them. */
  readonly importList?: string;
  readonly importedName?: string;
  readonly namespace?: string;
  readonly type: string;
  /** Of an enumeration. */
  readonly constant?: string;
  /** Constructors and destructors. */
  readonly construction?: string;
  readonly method: string;
  readonly annotation?: string;
  /** Lines for a preprocessor. */
  readonly directive?: string;
  /** The clauses that list supertypes. */
  readonly heritage?: string;
  /** Lists that are merged name by name, such as interfaces and exceptions. */
  readonly namedList?: string;
  readonly parameterList: string;
  /** Of statements. */
  readonly block: string;
  readonly string: string;
  readonly identifier: string;

  // The rest lets hand-written code follow a rename.

  /** Where parameters and local variables live. */
  readonly scope?: string;
  /** Its field `name` declares a variable. */
  readonly variable?: string;
  /** Each identifier in it declares one. */
  readonly variableList?: string;
  /** Over the elements of a collection. */
  readonly loop?: string;
  readonly lambda?: string;
  /** `a.b` as an expression. */
  readonly access?: string;
  /** `a.b` wherever it may name a type. */
  readonly dottedName?: string;
  /** It has the fields `function` and `arguments`. */
  readonly call?: string;
  readonly indexing?: string;
  /** It has the type of what it holds, as parentheses do. */
  readonly grouping?: string;
  /** An expression that states its type: a cast or a `new`. */
  readonly typed?: string;
  /** The identifiers directly in it name types. */
  readonly typeHolder?: string;
  /** The identifiers directly in it name neither types nor members. */
  readonly labelHolder?: string;
}

/** Enough of the language's spelling to find where a declaration ends without the grammar. */
export interface Lexicon {
  /** A comment or a directive. */
  readonly skipped: RegExp;
  /** A string, or any other token that may hold brackets. */
  readonly literal: RegExp;
  /** A statement needs no semicolon. */
  readonly endsAtLineEnd?: boolean;
}

/** Qualified names of types, each with the one that it has now. */
export type TypeNames = ReadonlyMap<string, string>;

export interface ParsedFile {
  readonly root: Node;
  readonly path: string;
}

export interface VisibleTypes {
  /** The old qualified names of the generated types that a file can name simply, by that simple name. */
  readonly visible: Map<string, string>;
  /** What makes its imports follow those that were renamed or moved. */
  readonly edits: Edit[];
}

export interface ImportRules {
  /** The module, namespace or type that an import names. */
  pathOf(statement: Node): string;
  /** None when it opens a whole namespace. */
  namesBoundBy(statement: Node): string[];
  /** A name that no second import may bind. */
  claimedName?(statement: Node): string | undefined;
  /** The type whose static members it lets the file name without qualifier. */
  staticTypeOf?(statement: Declaration): Node | undefined;
  /** The paths of the namespaces that exist whatever the model holds. */
  readonly libraries?: RegExp;
  /** Whether the user has imported, in some way, what a newly generated import brings. */
  isRepeated(statement: Node, base: Node, edited: Node): boolean;
  /** `all` are the types of all files, and `own` those of this one. */
  follow(file: ParsedFile, all: TypeNames, own: TypeNames): VisibleTypes;
  /** The statements that a file lacks to name these generated types simply. */
  statementsFor?(root: Node, types: readonly string[]): string[];
  /** What a file needs for code that comes from another and uses these names: new statements, and edits to its own. */
  carry(from: ParsedFile, to: ParsedFile, names: ReadonlySet<string>): { statements: string[]; edits?: Edit[] };
}

/** A declaration that the compiler will refuse. */
export interface Misfit {
  readonly member: Declaration;
  /** Follows the member's name in a sentence: "is an instance field, which a record cannot have". */
  readonly cause: string;
}

export interface SourceSyntax {
  /** What a `GeneratedFile` gives as its `merge`. */
  readonly name: string;
  /** A Tree-sitter grammar: the absolute path of its `.wasm` file, or its path in a package that mdakit can load. */
  readonly grammar: string;
  readonly nodes: NodeKinds;
  readonly lexicon: Lexicon;
  readonly imports: ImportRules;
  /** How a statement starts that stands in for a body still to be written, with a space between its tokens. */
  readonly placeholder: RegExp;
  /** Types of the platform from which no call leads back to a generated type. */
  readonly platformTypes?: RegExp;
  /** The members that a type has without declaring them. */
  readonly universalMembers?: RegExp;

  /** A type's qualifier is the path of its file without the extension, instead of a namespace. */
  readonly qualifiesByPath?: boolean;
  /** Methods of one name are told apart by their parameters. */
  readonly hasOverloads?: boolean;
  /** A field and a method may share a name, and only methods are overridden. */
  readonly separatesFieldsAndMethods?: boolean;
  /** A `get` and a `set` method may stand where a field was. */
  readonly hasAccessorMethods?: boolean;
  /** A local variable hides a field only from its declaration on. */
  readonly localsStartAtDeclaration?: boolean;

  /** Whether the code in a body names its members without `this`. By default it does. */
  opensMembers?(body: Node): boolean;
  /** Whether the code in a nested type can use the instance members of the type around it. By default it cannot. */
  seesOuterInstance?(body: Node): boolean;
  /** For a bare name in a `case`: the expression whose enumeration it may belong to. */
  switchedOn?(name: Node): Node | undefined;
  /** Punctuation that formatters add and drop, beside trailing commas. */
  isOptional?(punctuation: Node): boolean;
  /** A node that the grammar calls an error, although it has read it well. */
  isFalseAlarm?(type: string, text: string): boolean;
  /** The text of a generated file, in the form that the edited one has where the language has two for one thing. */
  matchForm?(generated: Node, edited: Node): string;
  /** The members that a type cannot have, given what sort of type it is. */
  misfitsIn?(type: Declaration): Misfit[];
}
