/** The language that a set of file templates prints. */
export interface FileLanguage {
  /** As classes and `LEGAL_NAME` name it. `mda generate` prints the classes that are in it with this set. */
  readonly name?: string;
  /** The words that nothing may be called, with spaces between them. */
  readonly reserved?: string;
  /** Further words that no type or package may be called. */
  readonly reservedForTypes?: string;
  /** A reserved word is one in any letter case. */
  readonly ignoresCase?: boolean;
  /** Names have only the letters and digits of ASCII, and start with a letter. */
  readonly ascii?: boolean;
  /** It has no packages, so all types need distinct names. */
  readonly flat?: boolean;
  /** What starts with a capital: `types` and packages, or `all` but parameters and literals. */
  readonly capitalizes?: 'types' | 'all';
  /** For the field `declaration`: the types that the language has, each with the kind of its values. */
  readonly types?: Readonly<Record<string, string>>;
  /** The one among them that holds anything, and its usual list and set. */
  readonly anything?: string;
  readonly list?: string;
  readonly set?: string;
  /** The namespace of what stands in no package. */
  readonly namespace?: string;
  /** What else it has: `overloads`, `generic methods`. */
  readonly has?: readonly string[];
  /** The methods that every object has, as in `public String ToString(); final - GetType()`. */
  readonly objectMethods?: string;
  /** With the dot: of what `File.ctf` prints for each class, and of what `FileImpl.ctf` does. */
  readonly extension?: string;
  readonly implementationExtension?: string;
}
