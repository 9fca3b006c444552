/** A description of a C# file. Every name and type in it is final; `doc` is plain text. */
import type { CodeLine } from '@mdakit/codegen';

interface Declaration {
  /** The model's id, by which hand edits follow it. */
  readonly id: string;
  readonly name: string;
  readonly doc?: string | undefined;
  readonly attributes?: readonly string[];
  readonly modifiers?: readonly string[];
}

export interface CSharpFile {
  readonly header?: string | undefined;
  readonly usings: readonly string[];
  readonly namespace: string;
  readonly type: CSharpType;
}

export interface CSharpType extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'struct';
  readonly typeParameters: readonly string[];
  readonly constraints?: readonly string[];
  readonly bases: readonly string[];
  readonly literals: readonly (Declaration & { readonly value?: string | undefined })[];
  readonly properties: readonly CSharpProperty[];
  readonly methods: readonly CSharpMethod[];
  /** Further members, as the lines that a template wrote. */
  readonly code?: readonly (readonly CodeLine[])[];
  readonly nested: readonly CSharpType[];
}

export interface CSharpProperty extends Declaration {
  /** Of the «property» operation that it stands for too. */
  readonly accessorId?: string | undefined;
  readonly type: string;
  /** Absent on a field. */
  readonly accessors?: string | undefined;
  /** In place of `accessors`: the lines between its braces. */
  readonly block?: readonly string[];
  readonly initializer?: string | undefined;
}

export interface CSharpMethod extends Declaration {
  /** Absent on a constructor. */
  readonly returns?: string | undefined;
  readonly typeParameters?: readonly string[] | undefined;
  readonly parameters: readonly CSharpParameter[];
  /** A constructor's call of its base's. */
  readonly baseCall?: string | undefined;
  readonly constraints?: string | undefined;
  /** Absent on an abstract method. */
  readonly body?: readonly string[] | undefined;
}

export function plainConstructor({ id, name }: Pick<CSharpType, 'id' | 'name'>, ...modifiers: string[]): CSharpMethod {
  return { id: `${id}()`, name, modifiers, parameters: [], body: [] };
}

export interface CSharpParameter {
  readonly type: string;
  readonly name: string;
  readonly doc?: string | undefined;
  readonly default?: string | undefined;
}
