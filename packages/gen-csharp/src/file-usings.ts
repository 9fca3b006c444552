import {
  ImportTable,
  nestingOf,
  statedImportsOf,
  withFinalNames,
  withNested,
  type CodeSpelling,
  type ObjectModel,
  type PropertyPlan,
  type TypeReference,
} from '@mdakit/codegen';
import { isDeclaredType, tagValue, type Element } from '@mdakit/model';
import { rulesNamespaceOf } from '@mdakit/validation';
import { escaped } from './csharp-names';

/** Matches the names in `System` and `System.Collections.Generic`, which a `using` of the model's must not compete with. */
const platformName = new RegExp(
  `^(System|Microsoft)$|^I[A-Z]|.(Exception|Attribute|EventArgs|Handler|Handle|Parser|Comparer|Extensions|Options)$|` +
    `^(GC|Uri|U?Int(\\d|Ptr)|ReadOnly|Sorted|Console|DateTime|TimeZone|App(Domain|Context))|^(${`Action Activator
    ApplicationId ArgIterator Array ArraySegment AsyncCallback Attribute AttributeTargets BigInteger BitConverter Boolean
    Buffer Byte Char CharEnumerator Comparer Comparison Complex ContextBoundObject Convert Converter DateOnly DayOfWeek
    DBNull Decimal Delegate Dictionary Double Enum Environment EnvironmentVariableTarget EventArgs Exception
    FormattableString Func Guid Half HashCode HashSet Index KeyValuePair Lazy LinkedList LinkedListNode List
    LoaderOptimization LocalDataStoreSlot MarshalByRefObject Math MathF Memory MidpointRounding MulticastDelegate
    Nullable Object OperatingSystem OrderedDictionary Plane PlatformID Predicate PriorityQueue Progress Quaternion Queue
    Random Range SByte SequencePosition Single Span Stack String StringComparison TimeOnly TimeProvider TimeSpan Tuple
    DataType ValidationContext ValidationResult Validator Type TypeCode TypedReference ValueTuple ValueType Vector\\d? Version Void WeakReference`.replace(
      /\s+/g,
      '|',
    )})$`,
);

/** The same for the namespaces that code from templates opens. */
const libraryName =
  /.(Builder|Converter|Generator|Entry|Behavior|Mode)$|^(Db[A-Z].*|EF|EntityState|Enumerable|Lookup|Queryable)$/;

const isWithin = (namespace: string, outer: string): boolean => `${namespace}.`.startsWith(`${outer}.`);

/** How often each name is that of a type, a type variable or a part of a namespace, anywhere in a model's C#. */
export function countNames(model: ObjectModel): ReadonlyMap<string, number> {
  // Another transformation's project may have the same types, which is no name clash.
  const declared = model.index.elements.filter(model.isDeclared);
  const types = [...new Map(declared.map((type) => [model.qualifiedNameOf(type), type])).values()];
  const parts = new Set(types.flatMap((type) => model.namespaceOf(type).split('.')));
  const names = types.flatMap((type) => [model.names.nameOf(type), ...model.typeParametersOf(type)]);
  const counts = new Map<string, number>();
  for (const name of [...parts, ...names]) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** Spells types for one file: by their simple name where that can mean nothing else, otherwise from `global::`. */
export class FileUsings extends ImportTable {
  readonly #hasCode = tagValue(this.top, 'mda.code') !== undefined;
  readonly #stated = statedImportsOf(this.top, /^using\s+/, /^(static )?[\p{L}\p{N}_.]+$/u);

  constructor(
    model: ObjectModel,
    top: Element,
    private readonly counts: ReadonlyMap<string, number>,
    private readonly properties: PropertyPlan,
  ) {
    super(model, top);
  }

  protected override compose(type: TypeReference, name: string, parts?: readonly string[]): string {
    return super.compose(type, type.isVariable ? escaped(name) : name, parts);
  }

  protected override use(from: string, name: string): string {
    // A delegate of the file's own class.
    if (from === this.model.qualifiedNameOf(this.top) && !this.top.elements) return name;
    // The namespaces that the file's own code needs are as safe to open as the platform's.
    const isOpen = ['System', 'NUnit', ...(this.#hasCode ? this.#stated : [])].some((it) => isWithin(from, it));
    if (this.counts.has(name) || !isOpen) return `global::${from}.${name}`;
    this.add(from, name);
    return name;
  }

  /** The class `Rules`. A member of that name would hide it. */
  rules(): string {
    const namespace = escaped(rulesNamespaceOf(this.model, 'Validation'));
    const isHidden = this.counts.has('Rules') || withNested(this.top).some((type) => this.isMemberIn(type, 'Rules'));
    return isHidden ? `global::${namespace}.Rules` : this.add(namespace, 'Rules');
  }

  /** Whether a property or a method has this name in an expression of a type. */
  isMemberIn(type: Element, name: string): boolean {
    return this.model
      .surroundingsOf(type)
      .some((one) => this.properties.has(one, name) || one.operations?.some((it) => it.name === name));
  }

  /** An attribute's name is looked up among attribute types alone, so only those can hide it. */
  attribute(qualified: string): string {
    const spelled = this.name(`${qualified}Attribute`);
    return spelled.slice(0, -'Attribute'.length);
  }

  /** Spells the symbolic names, and those of NUnit's types, in a piece of code that a template wrote. */
  code(text: string): string {
    const spelled = text.replace(
      /(?<![\w.:"])(\[?)(NUnit\.Framework\.[A-Z]\w*)/g,
      (_found, bracket: string, name: string) => (bracket === '' ? this.name(name) : bracket + this.attribute(name)),
    );
    return text.includes('«') ? withFinalNames(spelled, this.model, this.top, this.#spelling) : spelled;
  }

  readonly #spelling: CodeSpelling = {
    element: (element) => this.element(element),
    type: (name) => (name === 'mda.Rules' ? this.rules() : this.name(name)),
    literal: escaped,
    feature: (owner, { guid }) => {
      const property = this.properties.propertiesOf(owner).find(({ id }) => id === guid);
      return property && escaped(property.name);
    },
  };

  get list(): string[] {
    const all = [...new Set([...this.imports.map(({ from }) => from), ...this.#stated])];
    const rank = (name: string): number => Number(!/^System\b/.test(name));
    return all.sort().sort((left, right) => rank(left) - rank(right));
  }

  override element(element: Element): string {
    const { model } = this;
    const [namespace, own] = [model.namespaceOf(element), model.namespaceOf(this.top)];
    const [outermost = ''] = model.nestedNameOf(element);
    // The types around a nested one need their own type arguments.
    const nesting = nestingOf(model.index, element)
      .filter(isDeclaredType)
      .map((type) => {
        const parts = type === element ? undefined : model.resolver.referenceTo(type).arguments;
        return escaped(model.names.nameOf(type)) + (parts ? `<${parts.map(({ name }) => name).join(', ')}>` : '');
      });
    const isUnique = this.counts.get(outermost) === 1;
    const isClear =
      namespace === own
        ? isUnique || !this.isHidden(outermost)
        : isUnique && !platformName.test(outermost) && !(this.#hasCode && libraryName.test(outermost));
    if (!isClear) return `global::${escaped(namespace)}.${nesting.join('.')}`;
    if (!isWithin(own, namespace)) this.add(escaped(namespace), outermost);
    return nesting.join('.');
  }
}
