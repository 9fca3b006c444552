/**
 * Puts imported tables in the place of those that `ddl` made of their classes. They take the identity of those, so that
 * the next merge finds each difference to be a hand edit, and keeps it.
 */
import {
  hasStereotype,
  indexOf,
  isDatabaseObject,
  isTable,
  namedBy,
  sparse,
  tagValue,
  writtenForTag,
  writtenForTermTag,
  type Attribute,
  type Connector,
  type Element,
  type Guid,
  type Item,
  type Model,
  type Operation,
  type Package,
  type Tag,
} from '@mdakit/model';
import { exactType, readCondition, ruleFor, typeOf, type Dialect } from '@mdakit/sql';
import type { Counterparts } from './counterparts';

const tagsOfBoth = (made: Item, read: Item): Tag[] => [
  ...(made.tags ?? []),
  ...(read.tags ?? []).filter(({ name }) => !made.tags?.some((tag) => tag.name === name)),
];

const aliases = new Map(
  Object.entries({
    'character varying': 'varchar',
    numeric: 'decimal',
    int: 'integer',
    int4: 'integer',
    int2: 'smallint',
    int8: 'bigint',
    bool: 'boolean',
    'timestamp with time zone': 'timestamptz',
    'timestamp without time zone': 'timestamp',
  }),
);
function isSameTypeIn(dialect: Dialect, left: string, right: string): boolean {
  const spelled = (type: string): string =>
    dialect.name === 'postgresql'
      ? type.replace(/(\(\d+\))( with.*)$/, '$2$1').replace(/^[^(]+/, (name) => aliases.get(name) ?? name)
      : type.toLowerCase();
  return spelled(left) === spelled(right);
}

/** Catalogues put casts and brackets around a constant. */
function isSameDefault(dialect: Dialect, read: Attribute, made: Attribute): boolean {
  const value = read.default === undefined ? undefined : readCondition(read.default, dialect);
  if (!value || !('value' in value) || ruleFor(exactType(read, dialect), dialect).kind === 'other') return false;
  return String(value.value) === made.default?.replace(/^"(.*)"$/s, '$1');
}

class TakeOver {
  constructor(
    private readonly counterparts: Counterparts,
    private readonly dialect: Dialect,
    /** A name in lower case is printed in capitals. */
    private readonly writesCapitals: boolean,
  ) {}

  #madeFor<T extends Item>(read: T): T | undefined {
    return this.counterparts.get(read.guid) as T | undefined;
  }

  guidOf(guid: Guid): Guid {
    return this.counterparts.get(guid)?.guid ?? guid;
  }

  /** Ours, where that is the same name in the database. A later rename can then follow. */
  #nameOf(read: Item): string {
    const made = this.#madeFor(read)?.name;
    const isSame = this.writesCapitals && /^[a-z][a-z\d_]*$/.test(made ?? '') && made?.toUpperCase() === read.name;
    return isSame ? (made ?? '') : read.name;
  }

  #identified<T extends Item>(read: T, made: T): T {
    const { guid, origin, alias } = made;
    return sparse<T>({ ...read, guid, origin, alias, name: this.#nameOf(read), tags: tagsOfBoth(made, read) });
  }

  /** Where the two are spellings of one type or one default, ours stands, so that the model can change it. */
  #column(read: Attribute): Attribute {
    const made = this.#madeFor(read);
    if (!made) return read;
    const isSameType = isSameTypeIn(this.dialect, exactType(read, this.dialect), typeOf(made, this.dialect));
    const { type, length, precision, scale } = isSameType ? made : read;
    const initial = isSameDefault(this.dialect, read, made) ? made.default : read.default;
    return sparse({ ...this.#identified(read, made), type, length, precision, scale, default: initial });
  }

  #operation(read: Operation, table: Element): Operation {
    const made = this.#madeFor(read);
    const parameters = read.parameters?.map((parameter) => {
      const column = namedBy({ text: parameter.name }, table.attributes ?? []);
      const ours = column && made?.parameters?.find(({ name }) => name === this.#madeFor(column)?.name);
      return sparse({ ...parameter, ...ours, name: column ? this.#nameOf(column) : parameter.name });
    });
    if (!made) return sparse({ ...read, parameters });
    if (!hasStereotype(made, 'check')) {
      // The actions of a foreign key are the database's, also where it has none.
      const tags = hasStereotype(made, 'FK') ? read.tags : tagsOfBoth(made, read);
      return sparse({ ...this.#identified(read, made), tags, parameters });
    }
    const term = tagValue(made, 'term');
    const written =
      term === undefined
        ? {}
        : { code: read.code, tags: [...(made.tags ?? []), { name: writtenForTermTag, value: term }] };
    return { ...made, name: this.#nameOf(read), ...written };
  }

  element(read: Element, language: string): Element {
    const made = this.#madeFor(read);
    if (!made) return read;
    return sparse({
      ...this.#identified(read, made),
      language,
      tags: [...tagsOfBoth(made, read), { name: writtenForTag, value: language }],
      attributes: read.attributes?.map((column) => this.#column(column)),
      operations: read.operations?.map((operation) => this.#operation(operation, read)),
    });
  }

  connector(read: Connector, tables: Model): Connector {
    const made = this.#madeFor(read) ?? read;
    const [source, target] = (['source', 'target'] as const).map((side) => {
      const { element, role } = read[side];
      const key = indexOf(tables)
        .element(element)
        ?.operations?.find(({ name }) => name === role);
      return sparse({ ...made[side], element: this.guidOf(element), role: key ? this.#nameOf(key) : role });
    });
    return { ...made, source: source ?? made.source, target: target ?? made.target };
  }
}

export function takenOver(made: Model, tables: Model, counterparts: Counterparts, dialect: Dialect): Model {
  const [ours, theirs] = [indexOf(made), indexOf(tables)];
  const first = ours.elements.find(isTable);
  const sparesQuotes = ours.packages.some((holder) => tagValue(holder, 'quoting') !== undefined);
  const takeOver = new TakeOver(counterparts, dialect, sparesQuotes && dialect.bareNames?.foldsTo === 'upper');
  const read = theirs.elements.filter((one) => isTable(one) || isDatabaseObject(one));
  const isBetweenTables = ({ source, target }: Connector): boolean =>
    [source, target].every(({ element }) => counterparts.has(element));
  const content = {
    elements: read.map((element) => takeOver.element(element, first?.language ?? '')),
    connectors: theirs.connectors.filter(isBetweenTables).map((connector) => takeOver.connector(connector, tables)),
  };
  const home = ours.packageOf(first?.guid ?? '');
  const rebuilt = (holder: Package): Package =>
    sparse({
      ...holder,
      packages: holder.packages?.map(rebuilt),
      elements: [],
      connectors: [],
      ...(holder === home && content),
    });
  return { ...made, root: rebuilt(made.root) };
}
