import type { MethodPlan, ObjectModel, PropertyPlan } from '@mdakit/codegen';
import type { JsonEntry } from '@mdakit/json-form';
import type { Element } from '@mdakit/model';
import type { ValidationPlan } from '@mdakit/validation';
import type * as morph from 'ts-morph';
import type { ModuleImports } from './module-imports';

export interface FileContext {
  readonly model: ObjectModel;
  readonly properties: PropertyPlan;
  readonly methods: MethodPlan;
  readonly validation: ValidationPlan;
  readonly imports: ModuleImports;
  /** The JSON form of each type, if there is one. */
  readonly entries: ReadonlyMap<Element, JsonEntry>;
}

export const scopeOf = (scope: string): morph.Scope | undefined =>
  /Private|Protected/.test(scope) ? (scope.toLowerCase() as morph.Scope) : undefined;

export const notImplemented = ({ imports }: FileContext): string =>
  `throw new ${imports.name('globalThis.Error')}("not implemented");`;
