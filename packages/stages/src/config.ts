import type { ConflictMode } from '@mdakit/synchronizer';
import type { TypeTables } from '@mdakit/template-engine';

export const configName = 'mda.config.yaml';

export const conventionNames = ['classic', 'modern'] as const;

/** A set of defaults for the options of all transformations. */
export type Conventions = (typeof conventionNames)[number];

/** The edition that a new project gets. */
export const latestEdition = 2;

/** A transformation to run. As text it may be a chain: `java:junit`. */
export type Step = string | StepSettings;

export interface StepSettings {
  readonly name: string;
  /** Runs it as a transformation of this name, so that it can be used twice: for two databases, say. */
  readonly as?: string;
  /** The dotted path of the package that gets the results. */
  readonly target?: string;
  /** The folder that gets its sources, relative to the project, in place of one in generated/. */
  readonly output?: string;
  /** These three narrow what the model's selection, or the step before it, gives it. */
  readonly packages?: readonly string[];
  readonly elements?: readonly string[];
  readonly exclude?: readonly string[];
  readonly db?: string;
  readonly options?: Readonly<Record<string, string>>;
  /** What to run on its results. */
  readonly chain?: readonly Step[];
}

/** Names, dotted paths or GUIDs. Without packages and elements, everything is selected. */
export interface Selector {
  readonly packages?: readonly string[];
  /** Whether a package's child packages come with it. Default true. */
  readonly children?: boolean;
  readonly elements?: readonly string[];
  readonly exclude?: readonly string[];
}

export interface ModelSettings extends Selector {
  readonly file: string;
  readonly encoding?: string;
  readonly transformations: readonly Step[];
}

export interface Config {
  /** Files are relative to the project folder. */
  readonly models?: readonly ModelSettings[];
  /** The option `conventions` of every transformation that has it, unless its own options state it. */
  readonly conventions?: Conventions;
  /** The same for the option `edition`: the defaults that new projects got at some time. Default 1. */
  readonly edition?: number;
  /** Whether `mda run` generates code. Default true. */
  readonly generate?: boolean;
  readonly onConflict?: ConflictMode;
  readonly types?: TypeTables['mappings'];
  readonly stereotypes?: TypeTables['stereotypes'];
  /** The codes of warnings not to give, or single cases of them: `not-carried/ordered`. */
  readonly silence?: readonly string[];
  /** Files and folders that models may refer to, beside those at or below their own folder. */
  readonly include?: readonly string[];
  /** The code page of templates that are not UTF-8 or UTF-16. */
  readonly templateEncoding?: string;
  /** Modules whose default export is an `Extension`. */
  readonly extensions?: readonly string[];
}
