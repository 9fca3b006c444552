/**
 * The grammar's node types of each kind, separated by white space. A kind that the language lacks is left out.
 * `parent>type` means a type only in that parent, and `parent>field:` whatever is in that field of it.
 */
export interface NodeKinds {
  /** The file, and the bodies that hold declarations. */
  readonly container: string;
  /** They only group the parts of a declaration, as a list of modifiers does. */
  readonly wrapper?: string;
  /** It names its declaration, although it is not in the field `name`. */
  readonly name?: string;
  /** Beside the name, it tells one member from another. */
  readonly memberQualifier?: string;
  /** It only groups some of a body's members. */
  readonly section?: string;
  /** The containers whose members have commas between them, and those that hold a property's accessors. */
  readonly enumerationBody?: string;
  readonly accessorList?: string;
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
  /** Those among them that name a class, and those that name interfaces. */
  readonly classHeritage?: string;
  readonly interfaceHeritage?: string;
  /** A nested `a | b | c`, to which both sides may add. */
  readonly union?: string;
  /** Lists that are merged name by name, such as interfaces and exceptions. */
  readonly namedList?: string;
  readonly parameterList: string;
  /** Of statements. */
  readonly block: string;
  readonly string: string;
  /** A string that means the same in single and in double quotes. */
  readonly quotedString?: string;
  /** An expression that may stand in for a body, as a statement does. */
  readonly throwing?: string;
  readonly identifier: string;

  // The rest lets hand-written code follow a rename.

  /** Where parameters and local variables live. */
  readonly scope?: string;
  /** Its field `name` declares a variable. */
  readonly variable?: string;
  /** Each identifier in it declares one. */
  readonly variableList?: string;
  /** An identifier that declares one. */
  readonly local?: string;
  /** Over the elements of a collection. */
  readonly loop?: string;
  readonly lambda?: string;
  /** `a.b` as an expression. */
  readonly access?: string;
  /** Such an access that names a method without calling it. */
  readonly methodReference?: string;
  /** A name with type arguments. */
  readonly genericName?: string;
  /** `a.b` wherever it may name a type. */
  readonly dottedName?: string;
  /** It has the fields `function` and `arguments`. */
  readonly call?: string;
  readonly indexing?: string;
  /** It has the type of what it holds, as parentheses do. */
  readonly grouping?: string;
  /** An expression that states its type: a cast or a `new`. */
  readonly typed?: string;
  /** An expression of one of the platform's types. */
  readonly platformValue?: string;
  /** A function inside which `this` is another object. */
  readonly selfScope?: string;
  /** It names a type. */
  readonly typeName?: string;
  /** It may name a member of any type, as the key of an object does. Of a declaration, its name may. */
  readonly key?: string;
  /** It is both a key and a variable, as in `{ name }`. */
  readonly shorthand?: string;
  /** The identifiers directly in it name types. */
  readonly typeHolder?: string;
  /** The identifiers directly in it name neither types nor members. */
  readonly labelHolder?: string;
}

/** For a syntax that does not list one of these kinds: how Tree-sitter's grammars usually name its types. */
export const usualNames: Readonly<Partial<Record<keyof NodeKinds, RegExp>>> = {
  enumerationBody: /^enum/,
  quotedString: /^string$/,
  typeName: /^type_ident/,
  shorthand: /^shorthand_/,
  local: /^shorthand_.*_pattern$/,
};
