import { builtIns } from '@mdakit/pipeline';
import type { Extension } from '@mdakit/stages';
import { transformerOf, type Transformer } from '@mdakit/testing';

export * from '@mdakit/model/testing';
export { expanderWith } from '@mdakit/template-engine/testing';
export { expectedText, printed, type Transformed, type Transformer, type TransformSettings } from '@mdakit/testing';

/** Transforms and generates in memory, with all that is built in and these extensions. */
export function transformerWith(...extensions: readonly Extension[]): Transformer {
  return transformerOf({ ...builtIns(), transformations: [], typeTables: [] }, ...extensions);
}
