import type { Planning } from '@mdakit/declarations';
import type { ValidationPlan } from '@mdakit/validation';
import type { Imports } from './modules';

/** While the module of one type is printed. */
export interface ModuleContext extends Planning {
  readonly imports: Imports;
  readonly validation: ValidationPlan;
}
