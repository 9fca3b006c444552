/** A description of a Java file. Every name and type in it is final; `doc` is plain text. */
import type { CodeLine } from '@mdakit/codegen';

interface Declaration {
  /** The model's id, by which hand edits follow it. */
  readonly id: string;
  readonly name: string;
  readonly doc?: string | undefined;
  readonly annotations?: readonly string[];
  readonly modifiers?: readonly string[];
}

export interface JavaFile {
  readonly header?: string | undefined;
  readonly packageName: string;
  readonly imports: readonly string[];
  readonly type: JavaType;
}

export interface JavaType extends Declaration {
  readonly kind: 'class' | 'interface' | '@interface' | 'enum' | 'record';
  /** Of a record. */
  readonly components?: readonly JavaField[];
  readonly typeParameters: readonly string[];
  readonly extends: readonly string[];
  readonly implements: readonly string[];
  readonly constants: readonly JavaConstant[];
  readonly fields: readonly JavaField[];
  /** The statements of its initializer block. */
  readonly initializations?: readonly string[];
  /** Types that have to stand at the top level of its file. */
  readonly companions?: readonly JavaType[];
  readonly methods: readonly JavaMethod[];
  /** Further members, as the lines that a template wrote. */
  readonly code?: readonly (readonly CodeLine[])[];
  readonly nested: readonly JavaType[];
}

export interface JavaConstant extends Declaration {
  readonly argument?: string | undefined;
}

export interface JavaField extends Declaration {
  readonly type: string;
  readonly initializer?: string | undefined;
}

export interface JavaMethod extends Declaration {
  /** Absent on a constructor. */
  readonly returns?: string | undefined;
  readonly parameters: readonly JavaParameter[];
  readonly typeParameters?: readonly string[] | undefined;
  /** A record's constructor that is written without its parameters. */
  readonly isCompact?: boolean;
  /** Of an annotation's element. */
  readonly default?: string | undefined;
  readonly throws?: readonly string[];
  /** Absent on an abstract method. */
  readonly body?: readonly string[] | undefined;
}

export function plainConstructor({ id, name }: Pick<JavaType, 'id' | 'name'>, ...modifiers: string[]): JavaMethod {
  return { id: `${id}()`, name, modifiers, parameters: [], body: [] };
}

export interface JavaParameter {
  readonly type: string;
  readonly name: string;
  readonly doc?: string | undefined;
}
