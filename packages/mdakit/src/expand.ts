import type { Result } from '@mdakit/model';
import { builtInTargets } from '@mdakit/pipeline';
import { expand as expandWith, type ExpandInput, type IntermediaryText } from '@mdakit/template-engine';

const builtInFields = builtInTargets.flatMap(({ fields = [] }) => fields);

/** Runs a transformation's templates on a model. They can read the fields of the built-in targets too. */
export function expand(input: ExpandInput): Result<IntermediaryText> {
  return expandWith({ ...input, fields: input.fields ? [...builtInFields, ...input.fields] : builtInFields });
}
