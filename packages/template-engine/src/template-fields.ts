import type { Run } from './run';
import type { Level, Scope } from './scope';

/**
 * Gives a text, a number, a flag, a view from `run.viewOf`, or lists and plain objects of these. It reads the model
 * through the scope and `run.index` alone, and keeps nothing between calls, so that its value follows from what it read.
 */
export type TemplateField = (scope: Scope, run: Run) => unknown;

/** Fields that Handlebars templates can read beside the usual ones. Of two with one name the later counts. */
export interface TemplateFields {
  /** What has them. By default everything. */
  readonly on?: readonly Level[];
  readonly fields: Readonly<Record<string, TemplateField>>;
  /** The keys of the plain objects that they give. A template can read no key that nobody has declared. */
  readonly parts?: readonly string[];
}
