import type { Diagnostic, Element, Guid, Model, ModelIndex, Place, TargetParts } from '@mdakit/model';
import type { FileLanguage } from './files/file-language';
import type { FileWriter } from './files/file-writer';
import type { OutputForm } from './output-form';
import type { Scope } from './scope';
import type { TemplateSource } from './transformation';
import type { TypeSystem } from './type-system';

export type NameKind = 'package' | 'type' | 'member' | 'literal' | 'operation' | 'parameter';

/** The names that a model's items have in one target. */
export interface Naming {
  /** The legal and unique name of a package, element or member, by its GUID or link id. */
  of(id: string): string | undefined;
  /** Whether it had to be changed because something else bears the name. */
  clashed(id: string): boolean;
  legal(text: string, kind: NameKind): string;
}

/** A function that templates of both languages can call. */
export interface Macro {
  /** What it gives is intermediary text, escaped already, rather than a value. */
  readonly writesIntermediary?: boolean;
  /** @internal It takes and gives shielded text, in which a template's quotes differ from a model's. */
  readonly keepsShields?: boolean;
  run(args: readonly string[], scope: Scope, run: Run): string;
}

/** @internal Handlebars' `@` variables. A chain, so that passing a few more on copies none. */
export interface Variables {
  readonly own: Readonly<Record<string, unknown>>;
  readonly outer: Variables | undefined;
}

/** @internal What a template passes to one that it calls, in either language. */
export interface Arguments {
  /** `parameter1` and so on, shielded, for the called template alone. */
  readonly positional: readonly string[];
  /** They reach every Handlebars template below, also through CTF templates, which cannot see them. */
  readonly named: Variables | undefined;
}

/** @internal */
export const noArguments: Arguments = { positional: [], named: undefined };

/** The results of the transformation that the running one follows. */
export interface Followed {
  /** All results, of every transformation. */
  readonly results: Model;
  readonly namespace: string;
  /** What the project's extensions add up to, for a field that needs a target's own parts. */
  readonly extensions: TargetParts;
}

/** An item as a template sees it. Code hands it on to templates, which know its other fields. */
export interface TemplateView {
  readonly guid?: string;
  readonly name?: string;
}

/** One expansion in progress: what a macro or a field may use. */
export interface Run {
  readonly index: ModelIndex;
  /** @internal The model before it is interpreted. */
  readonly drawnModel: Model;
  readonly namespace: string;
  readonly types: TypeSystem;
  readonly followed?: Followed | undefined;
  /** @internal Of a run that is recorded. */
  readonly summaries?: { read(id: string): unknown } | undefined;
  /** @internal */
  readonly macros: ReadonlyMap<string, Macro>;
  /** @internal All of the set, also those that later ones replace. */
  readonly templates: readonly TemplateSource[];
  /** @internal */
  readonly templateNames: readonly string[];
  /** @internal */
  readonly fieldNames: ReadonlySet<string>;
  /** @internal */
  readonly form: OutputForm;
  /** @internal Of a set that writes files. */
  readonly files: FileWriter | undefined;
  /** @internal Of such a set. */
  readonly language: FileLanguage | undefined;
  /** The template that is running. */
  readonly template: TemplateSource;
  /** @internal The line of it that is running; a template language keeps this current. */
  line: number;
  /** @internal When set, a template language writes a `mark` at the start of each line. */
  readonly tracing: boolean;

  /** Whether an element is selected, or a package holds one that is. */
  isSelected(guid: Guid): boolean;
  /** @internal Whether the lists of classes and packages have it. */
  isListed(guid: Guid): boolean;
  /** @internal The scope of the outermost namespace. */
  readonly outermost: Scope;
  /** Empty when it is not set. Names ignore case. */
  option(name: string): string;
  /** @internal */
  hasOption(name: string): boolean;
  naming(language: string): Naming | undefined;
  /** What a Handlebars template sees of a scope. */
  viewOf(scope: Scope): TemplateView;
  viewOfElement(element: Element | undefined): TemplateView | undefined;
  /** The plain text that a template gives with these `@` variables. Nothing when the set has no such template. */
  ask(name: string, scope: Scope, variables: Readonly<Record<string, unknown>>): string | undefined;
  /** @internal */
  hasTemplate(name: string): boolean;
  /** Whether a stereotype's variant of a template suits the scope, and writes nothing. */
  leavesOut(name: string, scope: Scope): boolean;
  /** @internal Of the variant that suits the scope. */
  languageOf(name: string, scope: Scope): TemplateSource['language'] | undefined;
  /**
   * @internal Runs the variant of a template that suits the scope. Its output ends as the caller's language expects:
   * for CTF without a line break, and for Handlebars with one where the call stands for `wholeLines`.
   */
  call(name: string, scope: Scope, args: Arguments, wholeLines?: boolean): string;
  /** @internal */
  mark(line: number, scope: Scope, context?: unknown): string;
  /** The running template and line, and the model element in scope. */
  placeOf(scope: Scope): Place;
  /** Warnings with the same code and text are folded into one. */
  report(diagnostic: Diagnostic): void;
}

/** @internal */
export type CompiledTemplate = (scope: Scope, args: Arguments) => string;
/** @internal */
export type TemplateLanguage = (run: Run) => (source: TemplateSource) => CompiledTemplate;
