/** The tables that an entity or an n-ary relationship implies. */
import { append, tagValue, type Element, type Link, type Tag } from '@mdakit/model';
import { required, type Run, type Scope } from '@mdakit/template-engine';
import { choicesOf, type ErdChoices } from './erd-choices';
import { columnOf, referringTo, type ErdColumn } from './erd-columns';
import { erdAttributesOf, isEntity, isNary, relationshipsOf, tagValues, type ErdAttribute } from './erd-profile';
import { entityLineageOf, isManyToMany, referencesOf, type Reference } from './erd-references';

interface ErdForeignKey {
  readonly xref: string;
  readonly guid: string;
  /** The name that the diagram asks for, if any. */
  readonly name?: string;
  readonly columns: readonly ErdColumn[];
  readonly target: {
    readonly guid: string;
    readonly name: string;
    readonly columns: readonly ErdColumn[];
    readonly multiplicity: string;
  };
  readonly multiplicity: string;
  readonly isUnique?: boolean;
  /** Its columns are part of the primary key. */
  readonly isIdentifying: boolean;
  /** The diagram names its columns. */
  readonly hasStatedColumns: boolean;
  /** It is identifying, and its columns are not stated. */
  readonly cascades: boolean;
  readonly tags: readonly Tag[];
}

export interface ErdTable {
  readonly xref: string;
  readonly guid: string;
  readonly name: string;
  readonly notes?: string;
  readonly columns: ErdColumn[];
  /** One without columns leads to an entity that has no key. */
  readonly foreignKeys: ErdForeignKey[];
  readonly uniques?: readonly { readonly name: string; readonly columns: readonly string[] }[];
}

/** What a reference has whose columns are part of the primary key. */
const identifying = { isId: true, isNotNull: true };

class ErdTables {
  /** The entities whose keys are being worked out, the outermost first. */
  readonly #pending: Element[] = [];

  constructor(
    private readonly run: Run,
    private readonly choices: ErdChoices,
  ) {}

  of(element: Element): ErdTable[] {
    const table = this.#table(element, () => true);
    const uniques = (element.tags ?? [])
      .filter(({ name }) => name === 'unique')
      .map(({ value, notes }) => ({ name: value, columns: notes?.split('\n') ?? [value] }));
    const links = relationshipsOf(this.run.index, element).filter(
      (link) => link.side === 'target' && isManyToMany(link, element),
    );
    return [
      { ...table, uniques },
      ...this.#valueTables(element),
      ...links.map((link) => this.#linkTable(element, link)),
    ];
  }

  #attributes(element: Element): (ErdAttribute & { owner: Element })[] {
    const lineage = entityLineageOf(this.run.index, element);
    const keyed = lineage.findLast((one) => erdAttributesOf(this.run.index, one).some(({ isKey }) => isKey));
    return lineage.flatMap((owner) =>
      erdAttributesOf(this.run.index, owner).map((one) => ({ ...one, owner, isKey: one.isKey && owner === keyed })),
    );
  }

  /** The primary key. That of entities which own each other ends where it would repeat itself. */
  #keyOf(element: Element): readonly ErdColumn[] {
    const isRepeated = this.#pending.includes(element);
    this.#pending.push(element);
    const { columns } = this.#table(element, ({ isId }) => isId && !isRepeated);
    this.#pending.pop();
    return columns.filter(({ isId }) => isId);
  }

  #ownColumns(element: Element): ErdColumn[] {
    return this.#attributes(element).flatMap((one) => (one.repeated ? [] : columnOf(one, one.owner, this.run)));
  }

  #table(element: Element, isWanted: (reference: Reference) => boolean): ErdTable {
    const { guid, name, notes } = element;
    const table: ErdTable = {
      xref: 'Table',
      guid,
      name: name || 'unnamed',
      notes,
      columns: this.#ownColumns(element),
      foreignKeys: [],
    };
    const references = referencesOf(this.run.index, element).filter(isWanted);
    for (const reference of references.toSorted((left, right) => Number(right.isId) - Number(left.isId)))
      this.#refer(table, reference);
    return table;
  }

  #refer(table: ErdTable, { entity, end, isId, isNotNull, ...reference }: Reference): void {
    const [names = [], referenced = []] = end ? [tagValues(end, 'column'), tagValues(end, 'references')] : [];
    const key =
      referenced.length > 0
        ? referenced.flatMap((name) => this.#ownColumns(entity).find((one) => one.name === name) ?? [])
        : this.#keyOf(entity);
    const columns = key.map((part, at) => {
      const wanted = names[at] ?? this.choices.keyColumnName(end?.role, part.name, key.length === 1);
      const namesake = table.columns.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
      // An attribute that is drawn for the purpose holds the key.
      const isDrawn =
        namesake?.xref === 'Column' &&
        (!namesake.isId || table.columns.filter((one) => one.isId).length > key.length) &&
        !isId &&
        entity.guid !== table.guid &&
        this.choices.holdsKey(wanted) &&
        table.foreignKeys.every((other) => !other.columns.includes(namesake));
      if (namesake && (names[at] !== undefined || isDrawn)) return namesake;
      const name = namesake ? this.choices.otherKeyColumnName(entity.name, wanted) : wanted;
      const column = referringTo(part, {
        xref: reference.xref.split(' ')[0] ?? '',
        guid: reference.guid,
        name,
        isId,
        isNotNull,
      });
      table.columns.push(column);
      return column;
    });
    table.foreignKeys.push({
      ...reference,
      name: end && tagValue(end, 'foreignKey'),
      columns,
      target: {
        guid: entity.guid,
        name: entity.name,
        columns: key,
        multiplicity: end ? (end.multiplicity ?? '') : '1',
      },
      isIdentifying: isId,
      hasStatedColumns: names.length > 0,
      cascades: isId && names.length === 0,
      tags: end?.tags?.filter(({ name }) => name === 'Delete' || name === 'Update') ?? [],
    });
  }

  #valueTables(element: Element): ErdTable[] {
    const groups = new Map<NonNullable<ErdAttribute['repeated']>, ErdColumn[]>();
    for (const one of this.#attributes(element)) {
      if (one.repeated) append(groups, one.repeated, { ...columnOf(one, one.owner, this.run), isId: true });
    }
    return [...groups].map(([{ guid, name }, columns]) => {
      const table: ErdTable = {
        xref: `ValueTable ${element.guid}`,
        guid,
        name: this.choices.valueTableName(element.name, name),
        columns,
        foreignKeys: [],
      };
      this.#refer(table, {
        xref: `Owner ${element.guid}`,
        guid,
        entity: element,
        multiplicity: '0..*',
        ...identifying,
      });
      const isOwn = ({ xref }: ErdColumn): number => Number(xref === 'Column');
      return { ...table, columns: table.columns.toSorted((left, right) => isOwn(left) - isOwn(right)) };
    });
  }

  #linkTable(source: Element, { connector, near, far }: Link): ErdTable {
    const { guid, notes } = connector;
    const target = this.run.index.element(far.element) ?? source;
    const name = tagValue(connector, 'table') ?? this.choices.linkTableName(source.name, target.name);
    const table: ErdTable = { xref: 'LinkTable', guid, name, notes, columns: [], foreignKeys: [] };
    for (const [xref, entity, end, other] of [
      ['FK1', source, near, far],
      ['FK2', target, far, near],
    ] as const) {
      const multiplicity = other.multiplicity ?? '';
      this.#refer(table, { xref, guid, entity, end: { ...end, multiplicity: '1' }, multiplicity, ...identifying });
    }
    return table;
  }
}

export function erdTablesOf(scope: Scope, run: Run): ErdTable[] {
  const element = required(scope.element);
  return isEntity(element) || isNary(element) ? new ErdTables(run, choicesOf(scope, run)).of(element) : [];
}
