import type { Block } from '@mdakit/intermediary';
import {
  append,
  deriveGuid,
  hasStereotype,
  Numbering,
  seniorityOf,
  seniorsAmong,
  sparse,
  type Attribute,
  type Draft,
  type Element,
  type Guid,
  type Operation,
  type Parameter,
  type XRef,
} from '@mdakit/model';
import type { ElementEntry } from '../baseline';
import { xrefKey } from '../identity';
import { childrenOf, compose, type FeatureMaker } from './features';

export type Key = Draft<Omit<Operation, 'parameters'>> & { parameters: Parameter[] };

export function areSameColumns(left: readonly (Attribute | undefined)[], right: readonly Attribute[]): boolean {
  return left.length === right.length && right.every(({ guid }) => left.some((column) => column?.guid === guid));
}

/** Hands out names that differ even when case is ignored. */
class Names {
  readonly #taken = new Set<string>();
  readonly #numbering = new Numbering((name, number) => `${name}${number}`);

  take(wanted: string): string {
    const name = this.#numbering.firstFree(wanted, (candidate) => this.#taken.has(candidate.toLowerCase()));
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

/** A table while its columns and keys are being added. A `foreignKey` is the connector that asks for one. */
export class TableDraft {
  readonly #columns = new Map<Guid, Attribute>();
  readonly #byName = new Map<string, Guid>();
  readonly #byOrigin = new Map<string, Guid>();
  readonly #keys = new Map<Guid, Key>();
  #columnNames = new Names();
  /** The names that the numbered columns asked for. */
  readonly #wanted = new Map<Guid, string>();
  readonly #keyNames = new Names();
  readonly #requiredBy = new Map<Guid, Set<Guid>>();
  readonly #keyColumns = new Map<Guid, Guid>();
  primaryKey: Key | undefined;
  readonly #uniqueKeys: Key[] = [];
  readonly #keysOver = new Map<Guid, Key[]>();

  constructor(
    readonly table: Element,
    private readonly maker: FeatureMaker,
  ) {}

  find({ xref, properties }: Block): Attribute | undefined {
    const known = xref && this.#byOrigin.get(xrefKey(xref));
    const column = this.#columns.get(known ?? this.#byName.get((properties.name ?? '').toLowerCase()) ?? '');
    return known === undefined && xref && column?.origin ? undefined : column;
  }

  /** Finds or adds the column of a block. A key that merely lists a column by name does not redefine it. */
  column(block: Block, place: 'table' | 'key', foreignKey?: Guid): Attribute {
    let found = this.find(block);
    if (found && place === 'table' && block.xref && !found.origin) found = undefined;
    const name = found?.name ?? this.#columnNames.take(block.properties.name ?? '');
    const guid = found?.guid ?? this.maker.claim('attributes', block.xref, name);
    if (!found && name !== (block.properties.name ?? '')) this.#wanted.set(guid, block.properties.name ?? '');
    const auto = childrenOf([block], 'AutoNumber').at(-1)?.properties;
    const others = block.properties.stereotypes?.filter((stereotype) => stereotype.toLowerCase() !== 'column');
    const stated = this.maker.feature<Attribute>(guid, [block], {
      name,
      stereotypes: found && !others ? found.stereotypes : ['column', ...(others ?? [])],
      scope: undefined,
      primaryKey: undefined,
      autoNumber: auto && { start: auto.startNum || '1', increment: auto.increment || '1' },
    });
    if (!found) return this.addColumn(stated, foreignKey, true);
    const redefines = place === 'table' || (block.xref && found.origin);
    this.noteRequired(guid, foreignKey);
    return this.update(redefines ? { ...found, ...stated } : { ...stated, ...found, origin: found.origin });
  }

  addColumn(column: Attribute, foreignKey?: Guid, named = false): Attribute {
    const name = named ? column.name : this.#columnNames.take(column.name);
    this.#byName.set(name.toLowerCase(), column.guid);
    if (column.origin) this.#byOrigin.set(xrefKey(column.origin), column.guid);
    if (foreignKey) this.#requiredBy.set(column.guid, new Set([foreignKey]));
    const added = name === column.name ? column : { ...column, name };
    this.#columns.set(column.guid, added);
    return added;
  }

  /** Numbers the columns anew, so that in a clash those keep their names that had them before. */
  keepNames(former: readonly Attribute[]): void {
    if (this.#wanted.size === 0 || former.length === 0) return;
    const columns = [...this.#columns.values()];
    const wantedBy = ({ guid, name }: Attribute): string => this.#wanted.get(guid) ?? name;
    const formerNames = new Map(former.map(({ guid, name }) => [guid, name]));
    const seniors = seniorsAmong(columns, (one) =>
      seniorityOf([formerNames.get(one.guid) ?? []].flat(), wantedBy(one)),
    );
    this.#columnNames = new Names();
    this.#byName.clear();
    for (const column of new Set([...seniors, ...columns])) this.addColumn({ ...column, name: wantedBy(column) });
  }

  update(column: Attribute): Attribute {
    const updated = sparse<Attribute>(column);
    this.#columns.set(column.guid, updated);
    return updated;
  }

  columnOf(guid: Guid | undefined): Attribute | undefined {
    return guid === undefined ? undefined : this.#columns.get(guid);
  }

  columnNamed(name: string): Attribute | undefined {
    return this.columnOf(this.#byName.get(name.toLowerCase()));
  }

  keyOf(guid: Guid): Key | undefined {
    return this.#keys.get(guid);
  }

  /** Makes a further foreign key answer for a feature that is there for another one. */
  noteRequired(feature: Guid, foreignKey: Guid | undefined): void {
    if (foreignKey) this.#requiredBy.get(feature)?.add(foreignKey);
  }

  addOperation(operation: Operation, foreignKey?: Guid): Key {
    const unique = this.#keyNames.take(operation.name);
    const key = {
      ...operation,
      name: foreignKey ? unique : operation.name,
      parameters: [...(operation.parameters ?? [])],
    };
    this.#keys.set(key.guid, key);
    if (foreignKey) this.#requiredBy.set(key.guid, new Set([foreignKey]));
    if (hasStereotype(key, 'PK')) this.primaryKey ??= key;
    if (hasStereotype(key, 'unique') && key.parameters.length > 0) this.#uniqueKeys.push(key);
    return key;
  }

  /** A key's identity extends that of the table or connector it serves, so it outlasts their renaming. */
  addKey(stereotype: string, name: string, serves: XRef | Guid, foreignKey?: Guid): Key {
    const origin = typeof serves === 'string' ? undefined : { ...serves, name: `${serves.name}.${stereotype}` };
    const guid =
      typeof serves === 'string'
        ? deriveGuid(this.table.guid, serves, stereotype)
        : this.maker.claim('operations', origin, name);
    return this.addOperation(compose({ guid, name, stereotypes: [stereotype], origin }), foreignKey);
  }

  addToPrimaryKey(column: Attribute, foreignKey?: Guid, name = `PK_${this.table.name}`): Key {
    const key = this.primaryKey ?? this.addKey('PK', name, this.table.origin ?? this.table.guid, foreignKey);
    this.noteRequired(key.guid, foreignKey);
    this.addToKey(key, this.update({ ...column, notNull: true }));
    return key;
  }

  addToKey(key: Key, column: Attribute): void {
    if (this.columnsOf(key).some(({ guid }) => guid === column.guid)) return;
    key.parameters.push(this.parameterFor(key, column));
    if (hasStereotype(key, 'unique')) append(this.#keysOver, column.guid, key);
  }

  /** The primary or «unique» key over just these columns, in any order. */
  uniqueKeyOver(columns: readonly (Attribute | undefined)[]): Key | undefined {
    const candidates = [this.primaryKey, ...this.#uniqueKeys, ...(this.#keysOver.get(columns[0]?.guid ?? '') ?? [])];
    return candidates.find((key) => key && areSameColumns(columns, this.columnsOf(key)));
  }

  parameterFor(key: Key, { guid: column, name, type }: Attribute): Parameter {
    const guid = deriveGuid(key.guid, column);
    this.link(guid, column);
    return compose({ guid, name, type });
  }

  link(parameter: Guid, column: Guid): void {
    this.#keyColumns.set(parameter, column);
  }

  columnsOf(key: Key | undefined): Attribute[] {
    return (key?.parameters ?? []).flatMap(({ guid, name }) => {
      const linked = this.#keyColumns.get(guid);
      return (linked === undefined ? this.columnNamed(name) : this.columnOf(linked)) ?? [];
    });
  }

  /** With `onlyAdded`, only what foreign keys added. */
  finish(onlyAdded: boolean): Pick<ElementEntry, 'item' | 'lent' | 'keyColumns'> {
    const wanted = ({ guid }: { guid: Guid }): boolean => !onlyAdded || this.#requiredBy.has(guid);
    const keyColumns: Record<Guid, Guid> = {};
    const keys = [...new Set([this.primaryKey ?? [], [...this.#keys.values()]].flat())];
    const operations = keys.filter(wanted).flatMap((key) => {
      const parameters = key.parameters.flatMap((parameter) => {
        const linked = this.#keyColumns.get(parameter.guid);
        const column = this.columnOf(linked);
        if (!column) return linked === undefined ? parameter : [];
        keyColumns[parameter.guid] = column.guid;
        return compose<Parameter>(parameter, { name: column.name, type: column.type });
      });
      // With fewer columns it would be another rule.
      return parameters.length < key.parameters.length ? [] : compose<Operation>(key, { parameters });
    });
    const attributes = [...this.#columns.values()].filter(wanted);
    const requiredBy = Object.fromEntries([...this.#requiredBy].map(([feature, keys]) => [feature, [...keys]]));
    return {
      item: compose(this.table, { attributes, operations }),
      lent: this.#requiredBy.size > 0 ? requiredBy : undefined,
      keyColumns: Object.keys(keyColumns).length > 0 ? keyColumns : undefined,
    };
  }
}
