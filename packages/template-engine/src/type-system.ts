import { foldName, parseTypeText, reachable, type CollectionKind, type Purpose, type TypeText } from '@mdakit/model';
import { isPattern, patternMapping, type Mapping } from './meaning/type-patterns';

export type Container = CollectionKind | 'map' | 'optional';

type Lists<Key extends string> = Readonly<Partial<Record<Key, readonly string[]>>>;

/** How one language or database product spells the common types. */
export interface TypeTable {
  readonly name: string;
  /** Other names of the language or product. */
  readonly aliases?: readonly string[];
  /** It is a database product, which `--db` can name. */
  readonly database?: boolean;
  /** The common type that stands in for an unknown or missing one. */
  readonly fallback?: string;
  /** Common types, each with other names that people and tools use for it. They hold for all targets. */
  readonly synonyms?: Readonly<Record<string, readonly string[]>>;
  /** Types that are known without being in the model, under the type that each is a kind of. For all targets. */
  readonly subtypes?: Lists<string>;
  /** The basic types that models draw as classes or interfaces. For all targets. */
  readonly primitives?: readonly string[];
  /** The names of generic types that hold values. For all targets. */
  readonly containers?: Lists<Container>;
  /** The stereotypes by which profiles state each purpose. For all targets. */
  readonly stereotypes?: Lists<Purpose>;
  /** The tags in which profiles name the type that a plain value is based on. For all targets. */
  readonly baseTypeTags?: readonly string[];
  /** By common type. A value may carry sizes: `NUMBER(10)`. */
  readonly types: Readonly<Record<string, string>>;
  /** Rows over those, which `CONVERT_TYPE` does not see: Enterprise Architect's templates expect it to lack them. */
  readonly ownTypes?: Readonly<Record<string, string>>;
}

export interface TypeTables {
  /** Of two tables for one target the later one's rows win. */
  readonly tables: readonly TypeTable[];
  /** A project's own types: a common type such as `decimal(5,2)`, or a type for each target (and `default`). */
  readonly mappings?: Readonly<Record<string, string | Readonly<Record<string, string>>>>;
  /** A project's own stereotypes, with the purpose that each states. */
  readonly stereotypes?: Readonly<Record<string, Purpose>>;
}

export interface ConvertedType {
  readonly name: string;
  readonly sizes: readonly string[];
  /** The common type, when it came through one. */
  readonly common?: string;
}

interface Target {
  readonly names: Set<string>;
  readonly types: Map<string, TypeText>;
  fallback?: string;
  isDatabase?: boolean;
}

const fold = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '');

const withoutSizes = (type: string): string => type.replace(/\s*\([\w\s,]*\)/, '');

/** The key under which each name is listed. Of two tables the later one counts. */
function inverted<Key extends string>(lists: readonly (Lists<Key> | undefined)[], spelling = fold): Map<string, Key> {
  const entries = lists.flatMap((list) => Object.entries<readonly string[] | undefined>(list ?? {}));
  return new Map(entries.flatMap(([key, names = []]) => names.map((name) => [spelling(name), key as Key] as const)));
}

/** Of an element's stereotypes, the one that says most. */
const precedence: readonly Purpose[] = ['entity', 'codeList', 'enumeration', 'union', 'value', 'service', 'structure'];

export class TypeSystem {
  readonly baseTypeTags: readonly string[];
  readonly #bases: Map<string, string>;
  readonly #primitives: Set<string>;
  readonly #containers: Map<string, Container>;
  readonly #purposes: Map<string, Purpose>;
  readonly #patterns: ((name: string) => Mapping | undefined)[];
  readonly #targets = new Map<string, Target>();
  readonly #converted = new Map<string, Map<string, ConvertedType | undefined>>();
  readonly #commons = new Map<string, string>();
  readonly #mappings: Map<string, string | Readonly<Record<string, string>>>;

  readonly #stated: TypeTables;
  #withoutOwnTypes: TypeSystem | undefined;

  constructor(stated: TypeTables = { tables: [] }) {
    const { tables, mappings = {}, stereotypes = {} } = (this.#stated = stated);
    for (const { name, aliases = [], database, fallback, types, ownTypes } of tables) {
      const target: Target = this.#targets.get(fold(name)) ?? { names: new Set(), types: new Map() };
      for (const [common, type] of Object.entries({ ...types, ...ownTypes }))
        target.types.set(fold(common), parseTypeText(type));
      target.isDatabase ||= database;
      target.fallback = fallback ?? target.fallback;
      for (const spelling of [name, ...aliases].map(fold)) {
        this.#targets.set(spelling, target);
        target.names.add(spelling);
      }
    }
    for (const [common, names] of tables.flatMap(({ synonyms = {} }) => Object.entries(synonyms))) {
      for (const name of [common, ...names]) this.#commons.set(fold(name), common);
    }
    this.#mappings = new Map(Object.entries(mappings).map(([name, mapping]) => [fold(name), mapping]));
    this.#patterns = Object.entries(mappings).flatMap(([name, to]) =>
      isPattern(name) ? [patternMapping(name, to)] : [],
    );
    this.#bases = inverted(
      tables.map(({ subtypes }) => subtypes),
      String,
    );
    this.#containers = inverted(tables.map(({ containers }) => containers));
    this.#purposes = inverted(
      tables.map((table) => table.stereotypes),
      foldName,
    );
    for (const [stereotype, purpose] of Object.entries(stereotypes)) this.#purposes.set(foldName(stereotype), purpose);
    this.#primitives = new Set(tables.flatMap(({ primitives = [] }) => primitives.map(fold)));
    this.baseTypeTags = tables.flatMap(({ baseTypeTags = [] }) => baseTypeTags);
  }

  /** @internal */
  get withoutOwnTypes(): TypeSystem {
    const tables = (): TypeTable[] => this.#stated.tables.map((table) => ({ ...table, ownTypes: undefined }));
    return (this.#withoutOwnTypes ??= new TypeSystem({ ...this.#stated, tables: tables() }));
  }

  /** Whether the project says what this type is, by its name or by a pattern. */
  isMapped(type: string): boolean {
    return this.#mappingOf(type) !== undefined;
  }

  /** The project's word then counts above anything in the model. A pattern leaves the model's classes alone. */
  isMappedByName(type: string): boolean {
    return this.#mappings.size > 0 && this.#mappings.has(fold(type));
  }

  #mappingOf(type: string): Mapping | undefined {
    if (this.#mappings.size === 0) return undefined;
    return this.#mappings.get(fold(type)) ?? this.#patterns.map((pattern) => pattern(type)).find(Boolean);
  }

  /** What a well-known type is a kind of, nearest first: `geometry` and `text` for `GM_Point`. */
  basesOf(type: string): string[] {
    return reachable(type, (name) => [this.#bases.get(name) ?? []].flat());
  }

  isPrimitive(name: string): boolean {
    return this.#primitives.has(fold(name));
  }

  containerNamed(name: string): Container | undefined {
    return this.#containers.get(fold(name.replace(/^.*[:.]/, '')));
  }

  purposeMarkedBy(stereotypes: readonly string[] | undefined): Purpose | undefined {
    const marked = stereotypes?.map((name) => this.#purposes.get(foldName(name)));
    return marked && precedence.find((purpose) => marked.includes(purpose));
  }

  /** The common type behind a name: `integer` for `int`, `xs:int` or `EInt`. */
  commonOf(type: string): string | undefined {
    const mapping = this.#mappingOf(type);
    const name = withoutSizes((typeof mapping === 'object' ? mapping['default'] : mapping) ?? type);
    return this.#commons.get(fold(name)) ?? this.#commons.get(fold(name.replace(/^.*[:.]/, '')));
  }

  /** A type in a target's own terms, or nothing when no table knows it. */
  convert(targetName: string, type: string): ConvertedType | undefined {
    let known = this.#converted.get(targetName);
    if (!known) this.#converted.set(targetName, (known = new Map()));
    if (!known.has(type)) known.set(type, this.#convert(targetName, type));
    return known.get(type);
  }

  #convert(targetName: string, type: string): ConvertedType | undefined {
    const target = this.#targets.get(fold(targetName));
    const mapping = this.#mappingOf(type);
    if (typeof mapping === 'object') {
      const isForTarget = (key: string): boolean =>
        fold(key) === fold(targetName) || Boolean(target?.names.has(fold(key)));
      const native = Object.entries(mapping).find(([key]) => isForTarget(key))?.[1];
      if (native !== undefined) return native.endsWith(')') ? parseTypeText(native) : { name: native, sizes: [] };
    }
    const text = (typeof mapping === 'object' ? mapping['default'] : mapping) ?? type;
    const { sizes } = parseTypeText(text);
    const written = withoutSizes(text);
    const common = this.commonOf(written);
    const row = target?.types.get(fold(written)) ?? target?.types.get(fold(common ?? ''));
    if (!row) return undefined;
    return { name: row.name + '[]'.repeat(row.dimensions), sizes: sizes.length > 0 ? sizes : row.sizes, common };
  }

  isDatabase(targetName: string): boolean {
    return this.#targets.get(fold(targetName))?.isDatabase === true;
  }

  fallback(targetName: string): ConvertedType {
    const common = this.#targets.get(fold(targetName))?.fallback ?? 'string';
    return this.convert(targetName, common) ?? { name: common, sizes: [] };
  }
}
