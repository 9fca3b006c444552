import type { Element, Multiplicity, Operation, Parameter, Scope } from '@mdakit/model';
import type { Claim } from '../inherited-names';
import type { NamingPolicy } from '../model-names';

/** A type before it is known how a file will spell it. */
export interface TypeReference {
  /** A keyword, a type variable, a qualified name, or the GUID of `element`. */
  readonly name: string;
  readonly element?: Element;
  readonly isVariable?: boolean;
  /** The generic type that declares this variable. An operation's own variable has none. */
  readonly variableOf?: Element | undefined;
  /** The class or interface that this variable always is. */
  readonly bound?: Element | undefined;
  readonly isOptional?: boolean;
  readonly arguments?: readonly TypeReference[];
  readonly dimensions?: number;
}

/** Where a type is used. */
export interface Usage {
  readonly owner: Element;
  /** The owner's type variables cannot be used. */
  readonly isStatic?: boolean | undefined;
  readonly multiplicity: Multiplicity;
  readonly container?: string | undefined;
  /** The type variables of the operation. */
  readonly variables?: readonly string[] | undefined;
}

export interface Signature extends Claim {
  readonly operation?: Operation;
  readonly parameters: readonly { readonly source: Parameter; readonly type: TypeReference }[];
  readonly typeParameters?: readonly string[] | undefined;
  /** What tells it from other methods of its name. */
  readonly overload: string;
  /** Absent on a constructor. */
  readonly returns?: TypeReference;
  readonly isStatic: boolean;
  /** One of the platform's own that cannot be overridden. */
  readonly isFinal?: boolean;
  readonly scope?: Scope;
}

/** How one language with classes and interfaces differs from the others. */
export interface ObjectLanguage {
  /** As an element's `language` has it, in any letter case. */
  readonly name: string;
  readonly naming: NamingPolicy;
  /** For types that stand directly in their namespace root. */
  readonly defaultNamespace: string;
  /** The type of anything. */
  readonly objectType: TypeReference;
  /** A keyword, or another name that the type tables write bare. A class of that name needs a classifier. */
  basicType(name: string): TypeReference | undefined;
  /** A type of the platform or of a library, for a name that no class of the model has. */
  platformType(name: string, owner: Element): TypeReference | undefined;
  /** The other names that the head of a class's file gives to types and namespaces. */
  aliasesOf?(element: Element): ReadonlyMap<string, string>;
  /** The qualified name of one of the platform's generic collections, for that or its simple one. */
  collectionNamed?(name: string): string | undefined;
  asTypeArgument(type: TypeReference): TypeReference;
  /** Whether `T?` is still optional when this type stands for `T`. By default it is. */
  staysOptional?(argument: TypeReference): boolean;
  /** Makes a collection or an optional value of one. */
  withMultiplicity(single: TypeReference, usage: Usage): TypeReference;
  overloadOf(parameters: Signature['parameters']): string;
  /** What a type has under `name(overload)` without declaring it. */
  builtInMethod(element: Element, key: string): Signature | undefined;
  /** Whether a method may take the place of one that is otherwise alike. `narrows` is about the returned type. */
  mayOverride(earlier: Signature, later: Signature, narrows: boolean): boolean;
  /** A generic type may be named without arguments, and an abstract class may leave an interface's methods out. */
  readonly isLenient: boolean;
  /** Whether an interface implements this operation itself. */
  isDefaultMethod?(operation: Operation): boolean;
  /** Methods whose names differ only in case are one. `builtInMethod` is then asked in lower case. */
  readonly ignoresCase?: boolean;
  /** An operation can declare a type. */
  readonly hasDelegates?: boolean;
  /** It has no other way than a constructor to demand a member, or to set one that cannot be changed. */
  readonly demandsByConstructor?: boolean;
}

export const voidType: TypeReference = { name: 'void' };

/** A type without its arguments, and with its bound, or else `anything`, for a type variable. */
export function erasure({ name, isVariable, bound, dimensions }: TypeReference, anything: TypeReference): string {
  const base = isVariable ? (bound?.guid ?? anything.name) : name;
  return dimensions ? base + '[]'.repeat(dimensions) : base;
}

/** Equal for types that one declaration may stand for. */
export function fullName(type: TypeReference, anything: TypeReference): string {
  const parts = type.arguments ? `<${type.arguments.map((part) => fullName(part, anything)).join()}>` : '';
  return erasure(type, anything) + parts + (type.isOptional ? '?' : '');
}

/** Reads `public int hashCode(); final - wait(long)` as the methods that a platform's types have. */
export function builtInMethods(declarations: string): Map<string, Signature> {
  return new Map(
    declarations.split(/\s*;\s*/).map((declaration) => {
      const [modifier, returns = '', key = ''] = declaration.split(' ');
      const scope = modifier === 'protected' ? 'Protected' : 'Public';
      const facts = { parameters: [], overload: '', isStatic: false, isFinal: modifier === 'final', scope } as const;
      return [key, { ...facts, wanted: key, returns: { name: returns } }];
    }),
  );
}

/** Reads `{ 'java.util': 'List Set' }` as the qualified name for each simple one. */
export function qualifiedNames(byNamespace: Readonly<Record<string, string>>): Map<string, string> {
  const entries = Object.entries(byNamespace);
  return new Map(entries.flatMap(([holder, names]) => names.split(/\s+/).map((name) => [name, `${holder}.${name}`])));
}

/** Stands under the key of a method whose name something else has taken. */
export const takenName: Signature = { wanted: '', parameters: [], overload: '', isStatic: false, isFinal: true };
