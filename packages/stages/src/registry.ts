import type { Generator } from '@mdakit/codegen';
import type { SourceSyntax } from '@mdakit/merge';
import type { Dialect } from '@mdakit/sql';
import type { Macro, TemplateFields, TypeTable } from '@mdakit/template-engine';
import type { Stages, TransformationDefinition } from './extension';

/** All extensions together. */
export interface Registry {
  readonly transformations: readonly TransformationDefinition[];
  readonly typeTables: readonly TypeTable[];
  readonly macros: Readonly<Record<string, Macro>>;
  readonly fields: readonly TemplateFields[];
  /** The first is the default. */
  readonly dialects: readonly Dialect[];
  /** The latest first; the first that accepts an element gets it. */
  readonly generators: readonly Generator[];
  readonly syntaxes: ReadonlyMap<string, SourceSyntax>;
  readonly stages: Stages;
}
