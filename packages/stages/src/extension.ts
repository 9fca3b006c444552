import type { CodeUnit, GeneratedFile, Generator } from '@mdakit/codegen';
import type { IntermediaryDocument } from '@mdakit/intermediary';
import type { SourceSyntax } from '@mdakit/merge';
import type { Model, Result } from '@mdakit/model';
import type { Reader, ReadOptions, SourceFile } from '@mdakit/model-io';
import type { Dialect } from '@mdakit/sql';
import type { SyncInput, SyncResult } from '@mdakit/synchronizer';
import type {
  Escape,
  ExpandInput,
  FileLanguage,
  IntermediaryText,
  Macro,
  TemplateFields,
  TemplateSource,
  TypeTable,
} from '@mdakit/template-engine';

export type Stage<Input, Output> = (input: Input) => Result<Output> | Promise<Result<Output>>;

/** The stages of a run, in order. */
export interface Stages {
  readonly read: Stage<{ readonly file: SourceFile; readonly options?: ReadOptions }, Model>;
  readonly expand: Stage<ExpandInput, IntermediaryText>;
  readonly parse: Stage<IntermediaryText, IntermediaryDocument>;
  readonly synchronize: Stage<SyncInput, SyncResult>;
  readonly generate: Stage<{ readonly generator: Generator; readonly unit: CodeUnit }, readonly GeneratedFile[]>;
}

export interface OptionRule {
  readonly default?: string;
  /** The default under each value of the option `conventions`, where it is another. */
  readonly byConventions?: Readonly<Record<string, string>>;
  /** The same for the option `edition`, which counts for more. */
  readonly byEdition?: Readonly<Record<string, string>>;
  readonly values?: readonly string[];
  /** The option of an Enterprise Architect project that gives the default, such as `genOptJavaGetPrefix`. */
  readonly projectOption?: string;
  /** For adopted results it takes the value under which the fewest differences remain. */
  readonly inferred?: boolean;
  readonly description?: string;
}

/** A transformation whose results another one reads beside the source model, as an ORM's mapping reads the tables. */
export interface Following {
  readonly transformation: string;
  /** Options that the other must have. A value that comes later among an option's `values` does too. */
  readonly needs?: Readonly<Record<string, string>>;
  /** The options whose values the follower takes from the other. */
  readonly takes?: readonly string[];
  /** It reads the other's results where there are some, and also runs without. */
  readonly optional?: boolean;
}

/** What a transformation's `transformation.json` may say. */
export interface Manifest {
  /** The namespace of its cross references; by default its name. */
  readonly namespace?: string;
  /** Other names by which it can be run. */
  readonly aliases?: readonly string[];
  readonly description?: string;
  /** Whose templates it has where it has none of its own; by default `copy`. */
  readonly extends?: string;
  /** @internal A built-in that a release lacked. A set of its name that states a `namespace` or `extends` is another. */
  readonly yieldsName?: boolean;
  /** It can only be extended. */
  readonly abstract?: boolean;
  /** What it applies to, for the message when it finds nothing. */
  readonly expects?: string;
  readonly options?: Readonly<Record<string, OptionRule>>;
  /** It has no effect: what templates read is recorded. */
  readonly nearSighted?: boolean;
  /** Its templates see what the model means: a code list as an enumeration, say. What extends it does too. */
  readonly interprets?: boolean;
  /** It runs after that one. Its option `follows` says after which use of it, by the name under `as`. */
  readonly follows?: Following;
  /** It sees a model of tables as the classes that this transformation makes of them. What extends it does too. */
  readonly tablesThrough?: string;
  /** Its templates print files in place of intermediary text. It extends `file-set` unless it names another set. */
  readonly writes?: 'files';
  /** What `{{x}}` escapes for in those files. */
  readonly escapes?: Escape;
  /** The name of the syntax by which hand edits in them are merged. */
  readonly syntax?: string;
  readonly language?: FileLanguage;
}

/** A transformation, or a layer of overrides on an earlier one of the same name. */
export interface TransformationDefinition extends Manifest {
  readonly name: string;
  /** @internal The folder that it was read from, as messages name it. */
  readonly folder?: string;
  /** Called only when the transformation is used. */
  readonly templates: readonly TemplateSource[] | (() => readonly TemplateSource[]);
}

/** What can be added to mdakit. The built-ins are one of these; what comes later takes precedence. */
export interface Extension {
  readonly readers?: readonly Reader[];
  readonly transformations?: readonly TransformationDefinition[];
  readonly typeTables?: readonly TypeTable[];
  /** For both template languages. `EXEC_ADD_IN("Tools", "Plural")` calls the one named `Tools.Plural`. */
  readonly macros?: Readonly<Record<string, Macro>>;
  /** For Handlebars templates. */
  readonly fields?: readonly TemplateFields[];
  readonly generators?: readonly Generator[];
  /** The languages that a `GeneratedFile` can name as its `merge`. */
  readonly syntaxes?: readonly SourceSyntax[];
  /** Database products, for schemas and migrations. Each needs a type table too. */
  readonly dialects?: readonly Dialect[];
  /** Each is given the stage as it stands, and returns the one to use: it may call, wrap or ignore the first. */
  readonly stages?: { readonly [Name in keyof Stages]?: (stage: Stages[Name]) => Stages[Name] };
}
