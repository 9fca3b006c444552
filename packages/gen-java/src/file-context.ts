import type { LinkedEnds, MethodPlan, ObjectModel } from '@mdakit/codegen';
import type { ValidationPlan } from '@mdakit/validation';
import type { FileImports } from './file-imports';

/** What building one file draws on. */
export interface FileContext {
  readonly model: ObjectModel;
  readonly plan: MethodPlan;
  readonly ends: LinkedEnds;
  readonly validation: ValidationPlan;
  readonly imports: FileImports;
}
