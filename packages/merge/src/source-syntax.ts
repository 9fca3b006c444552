/** What a target says about its language, so that its files can be merged by syntax tree, and the nodes that it is asked about. */
import type { NodeKinds } from './node-kinds';

/** The body of the type of another file that a name means in the file with this root. */
export type FindType = (root: Node, name: string) => Node | undefined;

export interface Source {
  readonly text: string;
  readonly syntax: SourceSyntax;
  readonly kinds: Readonly<Partial<Record<keyof NodeKinds, ReadonlySet<string>>>>;
  readonly findType?: FindType | undefined;
}

/** A plain copy of a Tree-sitter node, which needs no freeing. Its span has no white space at its end. */
export interface Node {
  readonly source: Source;
  readonly type: string;
  /** The role that it has in its parent. */
  readonly field: string | undefined;
  /** False for keywords and punctuation. */
  readonly named: boolean;
  readonly start: number;
  readonly end: number;
  readonly parent: Node | undefined;
  readonly children: readonly Node[];
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export type Role = 'import' | 'namespace' | 'type' | 'constructor' | 'method' | 'field' | 'constant' | 'other';

/** A declaration with its comments. Its children are its parts: comments, annotations, modifiers, name, body, … */
export interface Declaration extends Node {
  readonly role: Role;
  readonly name: Node | undefined;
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

  /** How code names its own object, and that as an object of its base. By default the keywords `this`, and `super` or `base`. */
  readonly self?: RegExp;
  readonly base?: RegExp;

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
  /** In `Status.Open`, a member that is named after its type does not hide that type. */
  readonly sharesNamesWithTypes?: boolean;

  /** Whose member a name is, where that does not stand before it in an `access`. */
  receiverOf?(name: Node): Node | undefined;
  /** The type or other expression that shows the type of an expression, where no kind of node does. */
  typeSourceOf?(expression: Node): Node | undefined;
  /** A written type as `T` or `T[]`, where the language has its own notation for optional values and lists. */
  plainType?(written: string): string;
  /** It names neither a type nor a member, although it is in no `labelHolder`. */
  isLabel?(name: Node): boolean;
  /** Where a name also gives a key its name: the edit that keeps the key when the name changes. */
  keptKey?(name: Node): Edit | undefined;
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
