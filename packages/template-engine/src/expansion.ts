import {
  Answers,
  fail,
  Failure,
  getOrAdd,
  indexOf,
  noteRead,
  noteReport,
  withTrace,
  type Diagnostic,
  type Element,
  type Guid,
  type Model,
  type ModelIndex,
  type Place,
  type Report,
} from '@mdakit/model';
import { namespacePathOf } from './fields/qualified-names';
import type { FileLanguage } from './files/file-language';
import { FileWriter, type WrittenFile } from './files/file-writer';
import { LineTracer } from './files/item-lines';
import { builtInMacros } from './macros';
import { registeredMacros } from './macros/registered';
import { isBlank, markOf, withoutLastBreaks, withoutMarks } from './marks';
import { interpret } from './meaning/interpret';
import { runaway, templateFailed, textOutsideFiles, unknownTemplate } from './messages';
import { outputFormOf, type OutputForm } from './output-form';
import { Recorder, type Recording } from './recording/recorder';
import type { Summaries } from './recording/summaries';
import { notingResults } from './recording/unrecorded';
import {
  noArguments,
  type Arguments,
  type CompiledTemplate,
  type Followed,
  type Macro,
  type Naming,
  type Run,
  type TemplateLanguage,
  type TemplateView,
} from './run';
import { elementScope, packageScope, type Scope } from './scope';
import { plain } from './shielding';
import { chooseVariant, groupVariants, isPlain, variantsForLinks } from './template-choice';
import type { TemplateFields } from './template-fields';
import { templateKey, type TemplateSet, type TemplateSource } from './transformation';
import { TypeSystem, type TypeTables } from './type-system';
import { viewsWith, type Views } from './views/view-of';

/** A function of this type is always given the model. One that mdakit supplies may also be called without it. */
type NamingOf = ((language: string, model: Model) => Naming | undefined) &
  ((language: string, ...none: never[]) => Naming | undefined);

/** A file that a template in Enterprise Architect's language prints whole, for the classes in it. */
export interface ClassFile {
  readonly path: string;
  /** `File`, or `FileImpl` for the second file of a language that has two. */
  readonly template: string;
  readonly elements: readonly Element[];
}

export interface ExpandInput {
  readonly model: Model;
  readonly set: TemplateSet;
  /** The outermost package and the elements to transform. By default, everything. */
  readonly selection?: { readonly outermost: Guid; readonly elements: ReadonlySet<Guid> };
  readonly options?: Readonly<Record<string, string>>;
  readonly types?: TypeTables;
  readonly macros?: Readonly<Record<string, Macro>>;
  readonly fields?: readonly TemplateFields[];
  readonly followed?: Followed | undefined;
  /** The names in a language of the items of the model that the templates see, where a generator knows its rules. */
  readonly naming?: NamingOf;
  /** With these, a set that writes files runs a template for each, in place of `File` once. */
  readonly classFiles?: readonly ClassFile[] | undefined;
  /** @internal Of the selection, lists have only these elements and packages. */
  readonly listed?: ReadonlySet<Guid> | undefined;
  /** @internal Asks a set that writes files for their `spans`. */
  readonly isTraced?: boolean;
  /** @internal Asks for a recording of this run, and gives that of the last one. */
  readonly record?: { readonly earlier: Recording | undefined };
}

/** @internal */
export type Languages = Readonly<Record<TemplateSource['language'], TemplateLanguage>>;

const depthLimit = 500;
const longestString = 500_000_000;
const outputPerElement = 1_000_000;

/** A Handlebars template ends in a line break, and a CTF template does not. */
function endedFor(caller: TemplateSource, output: string, wholeLines: boolean): string {
  if (caller.language === 'ctf') return isBlank(output) ? '' : withoutLastBreaks(output);
  // What follows a comment on its line would be lost.
  const endsInComment = (): boolean => /^\s*#[#\s]/.test(withoutMarks(output.slice(output.lastIndexOf('\n') + 1)));
  return output !== '' && (wholeLines || endsInComment()) ? `${output}\n` : output;
}

/** @internal */
export class Expansion implements Run {
  readonly index: ModelIndex;
  readonly drawnModel: Model;
  readonly namespace: string;
  readonly types: TypeSystem;
  readonly followed: Followed | undefined;
  readonly macros: ReadonlyMap<string, Macro>;
  readonly templates: readonly TemplateSource[];
  readonly templateNames: readonly string[];
  readonly fieldNames: ReadonlySet<string>;
  readonly form: OutputForm;
  readonly files: FileWriter | undefined;
  readonly language: FileLanguage | undefined;
  outermost: Scope;
  /** Where each mark was written. */
  readonly marks: Place[] = [];
  template: TemplateSource = { name: '', file: '', language: 'hbs', text: '' };
  line = 1;
  readonly recorder: Recorder | undefined;

  readonly #views: Views;
  readonly #variants: Map<string, TemplateSource[]>;
  readonly #variantsForLinks: Map<TemplateSource[] | undefined, TemplateSource[]>;
  readonly #compilers = new Map<string, (source: TemplateSource) => CompiledTemplate>();
  readonly #compiled = new Answers<TemplateSource, CompiledTemplate>();
  readonly #options: Map<string, string>;
  readonly #stated: ReadonlySet<string>;
  readonly #namings = new Map<string, Naming | undefined>();
  readonly #selectedPackages = new Set<Guid>();
  readonly #reported = new Set<string>();
  readonly #chain: string[] = [];
  readonly #outputLimit: number;
  /** While a `ClassFile` is printed: its classes, what is nested in them, and the packages around them. */
  #inFile: ReadonlySet<Guid> | undefined;

  constructor(
    private readonly input: ExpandInput,
    languages: Languages,
    private readonly sink: Report,
    readonly tracing = false,
  ) {
    const { model, set, selection, options = {} } = input;
    this.types = new TypeSystem(input.types);
    this.drawnModel = model;
    this.index = indexOf(set.interprets ? interpret(model, this.types) : model);
    this.namespace = set.namespace;
    this.followed = input.followed && notingResults(input.followed);
    this.language = set.language;
    this.form = outputFormOf(set);
    this.files = set.writes && new FileWriter(set.syntax ?? 'text', tracing ? new LineTracer() : undefined);
    this.macros = new Map(Object.entries({ ...builtInMacros, ...registeredMacros(input.macros) }));
    this.templates = set.templates;
    this.templateNames = [...new Set(set.templates.map(({ name }) => name.replaceAll(' ', '')))];
    this.outermost = packageScope(this.index.package(selection?.outermost) ?? this.index.model.root);
    this.#views = viewsWith(input.fields);
    this.fieldNames = this.#views.fieldNames;
    this.#variants = groupVariants(set.templates);
    this.#variantsForLinks = variantsForLinks(set.templates, this.#variants);
    this.#options = new Map(
      [model.repository?.options ?? {}, options]
        .flatMap(Object.entries<string>)
        .map(([name, value]) => [name.toLowerCase(), value]),
    );
    this.#stated = new Set(this.#options.keys());
    this.#outputLimit = Math.min(longestString, outputPerElement * (this.index.elements.length + 20));
    for (const guid of selection?.elements ?? []) {
      let holder = this.index.packageOf(guid);
      for (; holder && !this.#selectedPackages.has(holder.guid); holder = this.index.packageOf(holder.guid)) {
        this.#selectedPackages.add(holder.guid);
      }
    }
    for (const [name, language] of Object.entries(languages)) this.#compilers.set(name, language(this));
    this.recorder = input.record && !tracing && !set.writes ? new Recorder(this, input.record.earlier) : undefined;
  }

  get namedLanguages(): Iterable<string> {
    return this.#namings.keys();
  }

  get summaries(): Summaries | undefined {
    return this.recorder?.summaries;
  }

  /** Runs the `File` template. */
  text(): string {
    // An answer that is first worked out without a trace has to be worked out again for a piece.
    return withTrace(this.recorder && { steps: [] }, () =>
      this.call('File', { level: 'file', package: this.outermost.package }, noArguments),
    );
  }

  /** Runs a set that writes files. */
  writtenFiles(): readonly WrittenFile[] {
    const { classFiles } = this.input;
    if (classFiles) classFiles.forEach((file) => this.#printClassFile(file));
    const stray = classFiles ? '' : withoutMarks(this.text()).trim();
    if (stray !== '') this.report(textOutsideFiles({ text: stray.split('\n', 1).join().slice(0, 60) }));
    return this.files?.files ?? [];
  }

  #printClassFile({ path, template, elements }: ClassFile): void {
    const element = this.index.element(elements[0]?.guid);
    const holder = element && this.index.packageOf(element.guid);
    if (!element || !holder) return;
    const withNested = (one: Element): Guid[] => [one.guid, ...(one.elements ?? []).flatMap(withNested)];
    const around = elements.flatMap(({ guid }) => this.index.packagesAround(guid).map((one) => one.guid));
    this.#inFile = new Set([...elements.flatMap(withNested), ...around]);
    this.outermost = packageScope(namespacePathOf(holder, this.index)[0] ?? holder);
    const scope: Scope = { level: 'file', package: holder, element };
    const body = (): string => this.call(template, scope, noArguments).replace(/\n*$/, '\n');
    this.files?.write({ path }, scope, { element: this.index.pathOf(element) }, body, true);
  }

  isSelected(guid: Guid): boolean {
    if (this.#inFile) return this.#inFile.has(guid);
    const { selection } = this.input;
    noteRead(guid);
    return !selection || selection.elements.has(guid) || this.#selectedPackages.has(guid);
  }

  isListed(guid: Guid): boolean {
    return this.isSelected(guid) && (this.input.listed?.has(guid) ?? true);
  }

  option(name: string): string {
    return getOrAdd(this.#options, name, () => this.#options.get(name.toLowerCase()) ?? '');
  }

  hasOption(name: string): boolean {
    return this.#stated.has(name.toLowerCase());
  }

  naming(language: string): Naming | undefined {
    return getOrAdd(this.#namings, language, () =>
      withTrace(undefined, () => this.input.naming?.(language, this.index.model)),
    );
  }

  viewOf(scope: Scope): TemplateView {
    return new this.#views.byLevel[scope.level](scope, this);
  }

  viewOfElement(element: Element | undefined): TemplateView | undefined {
    const holder = element && this.index.packageOf(element.guid);
    return holder && this.viewOf(elementScope(holder, element));
  }

  ask(name: string, scope: Scope, variables: Readonly<Record<string, unknown>>): string | undefined {
    if (!this.hasTemplate(name)) return undefined;
    const output = this.#askedCall(name, scope, { positional: [], named: { own: variables, outer: undefined } });
    return plain(
      this.form.reread(withoutLastBreaks(this.files?.tracer?.asValue(output, scope) ?? withoutMarks(output))),
    );
  }

  hasTemplate(name: string): boolean {
    return this.#variantsOf(name) !== undefined;
  }

  languageOf(name: string, scope: Scope): TemplateSource['language'] | undefined {
    return chooseVariant(this.#variantsOf(name) ?? [], scope)?.language;
  }

  leavesOut(name: string, scope: Scope): boolean {
    const variant = chooseVariant(this.#variantsOf(name) ?? [], scope);
    return variant !== undefined && !isPlain(variant) && isBlank(this.#askedCall(name, scope, noArguments));
  }

  call(name: string, scope: Scope, args: Arguments, wholeLines = false): string {
    const variants =
      this.#variantsOf(name) ?? fail(unknownTemplate({ name, known: this.templateNames }, this.placeOf(scope)));
    const source = chooseVariant((scope.link && this.#variantsForLinks.get(variants)) ?? variants, scope);
    if (!source) return '';
    const { template, line } = this;
    if (this.#chain.push(source.name) > depthLimit) this.#runaway('Templates call each other without end.', scope);
    this.template = source;
    this.line = 1;
    let output: string;
    try {
      output = this.#outputOf(source, scope, args);
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (error instanceof RangeError) this.#runaway(`The template outgrew its limits (${error.message}).`, scope);
      fail(templateFailed({ cause: error instanceof Error ? error.message : String(error) }, this.placeOf(scope)));
    }
    if (output.length > this.#outputLimit) this.#runaway('The output grows without end.', scope);
    this.#chain.pop();
    this.template = template;
    this.line = line;
    // Lists leave out empty items, and must do the same when traced.
    if (this.tracing && withoutMarks(output) === '') return '';
    return source.language === template.language ? output : endedFor(template, output, wholeLines);
  }

  mark(line: number, scope: Scope, context?: unknown): string {
    this.files?.tracer?.note(this.marks.length, scope, context);
    return markOf(this.marks.push({ ...this.placeOf(scope), line }) - 1);
  }

  placeOf(scope: Scope): Place {
    const feature = scope.attribute?.name ?? scope.operation?.name ?? scope.link?.far.role;
    const path = this.index.pathOf(scope.element ?? scope.package);
    const element = feature === undefined ? path : `${path}.${feature}`;
    return { ...(this.template.file !== '' && { file: this.template.file, line: this.line }), element };
  }

  report(diagnostic: Diagnostic): void {
    const { code, message, place } = diagnostic;
    noteReport(diagnostic);
    const key = code + message + (place?.file === undefined ? place?.element : '');
    if (!this.#reported.has(key)) this.sink(diagnostic);
    this.#reported.add(key);
  }

  #variantsOf(name: string): TemplateSource[] | undefined {
    let variants = this.#variants.get(name);
    if (!variants && (variants = this.#variants.get(templateKey(name)))) this.#variants.set(name, variants);
    return variants;
  }

  #outputOf(source: TemplateSource, scope: Scope, args: Arguments): string {
    const { recorder } = this;
    if (!recorder?.isPiece(scope)) return this.#compiled.to(source, this.#compile)(scope, args);
    return recorder.textOf(source.name, scope, args, (given) => this.#outputOf(source, scope, given));
  }

  /** For a call whose output is a value, and no part of the text. */
  #askedCall(name: string, scope: Scope, args: Arguments): string {
    const call = (): string => this.call(name, scope, args);
    return this.recorder ? this.recorder.withoutPieces(call) : call();
  }

  readonly #compile = (source: TemplateSource): CompiledTemplate => {
    const compile = this.#compilers.get(source.language);
    if (!compile) throw new Error(`its language, ${source.language}, is neither hbs nor ctf.`);
    return compile(source);
  };

  #runaway(what: string, scope: Scope): never {
    const chain = this.#chain.length > 12 ? [...this.#chain.slice(0, 10), '...'] : this.#chain;
    return fail(runaway({ what, chain }, this.placeOf(scope)));
  }
}
