import type { Block } from '@mdakit/intermediary';
import { append, getOrAdd, type Attribute, type Element, type Guid, type Operation } from '@mdakit/model';
import type { ElementEntry } from '../baseline';
import { isKey } from '../identity';
import { unknownKeyColumn } from '../messages';
import type { Run } from '../run';
import { mergedProperties } from './declarations';
import { childrenOf, compose, FeatureMaker, parameterBlocks, tagsOf } from './features';
import type { References } from './references';
import { TableDraft, type Key } from './table-draft';

/** The columns and keys that each foreign key added to a table. */
interface Additions {
  readonly columns: Map<Guid, Attribute[]>;
  readonly keys: Map<Guid, Operation[]>;
}

/** The tables that a run emits, and those that its foreign keys add to or take from. */
export class Tables {
  readonly #drafts = new Map<Guid, TableDraft>();
  readonly #unsettled: { draft: TableDraft; key: Key; at: number; block: Block }[] = [];
  readonly #additions = new Map<Guid, Additions>();

  constructor(
    private readonly run: Run,
    private readonly references: References,
  ) {}

  /** Columns added by the primary key come after the ordinary ones, wherever its block stands. */
  declare(table: Element, blocks: readonly Block[], maker: FeatureMaker): void {
    const draft = new TableDraft(table, maker);
    this.#drafts.set(table.guid, draft);
    const ordinary = childrenOf(blocks, 'Column').map((block) => ({ block, guid: draft.column(block, 'table').guid }));
    const keyBlocks = childrenOf(blocks, 'PrimaryKey');
    const listed = childrenOf(keyBlocks, 'Column').map((block) => draft.column(block, 'key').guid);

    for (const { operation, blocks: group } of maker.operations(blocks)) {
      const key = draft.addOperation(operation);
      if (!isKey(key)) continue;
      parameterBlocks(group).forEach(([, [block]], at) => {
        if (block && !this.#settle(draft, key, at, block)) this.#unsettled.push({ draft, key, at, block });
      });
    }

    const { name, notes } = mergedProperties(keyBlocks);
    const flagged = ordinary.filter(({ block }) => block.properties.primaryKey).map(({ guid }) => guid);
    for (const guid of [...listed, ...flagged]) {
      const column = draft.columnOf(guid);
      if (column) draft.addToPrimaryKey(column, undefined, name || undefined);
    }
    if (draft.primaryKey) Object.assign(draft.primaryKey, compose({ notes, tags: tagsOf(keyBlocks) }));
  }

  /** An index may name a column that only a foreign key adds. */
  settleKeys(): void {
    for (const { draft, key, at, block } of this.#unsettled) {
      if (this.#settle(draft, key, at, block)) continue;
      const column = block.properties.name ?? block.xref?.name ?? '';
      this.run.report(unknownKeyColumn({ key: key.name, table: draft.table.name, column }, this.run.placeOf(block)));
      // A reference that leads nowhere has no name to show, so it is linked to nothing, and its key is dropped.
      if (!block.properties.name) draft.link(key.parameters[at]?.guid ?? '', '');
    }
  }

  /** Once all columns are there. */
  keepColumnNames(): void {
    for (const [guid, draft] of this.#drafts) draft.keepNames(this.run.base.elements.get(guid)?.item.attributes ?? []);
  }

  #settle(draft: TableDraft, key: Key, at: number, block: Block): boolean {
    const column = draft.find(block);
    if (column) key.parameters[at] = compose(key.parameters[at] ?? {}, draft.parameterFor(key, column));
    return column !== undefined;
  }

  opened(guid: Guid): TableDraft | undefined {
    return this.#drafts.get(guid);
  }

  /** A table as it is without our foreign keys. `emitted` is its entry when it is not a `Table` block. */
  open(guid: Guid, emitted: ElementEntry | undefined): TableDraft | undefined {
    const { run } = this;
    const base = run.base.elements.get(guid);
    const own = emitted ?? (base?.guest ? undefined : base);
    const table = own?.item ?? run.stored.elements.get(guid)?.item ?? run.sourceElement(guid);
    if (this.#drafts.has(guid) || !table) return this.#drafts.get(guid);
    const draft = new TableDraft(table, new FeatureMaker(run, this.references, guid, false));
    const requiredBy = emitted ? undefined : base?.lent;
    for (const column of table.attributes ?? []) if (!requiredBy?.[column.guid]) draft.addColumn(column);
    for (const key of table.operations ?? []) if (!requiredBy?.[key.guid]) draft.addOperation(key);
    for (const [parameter, column] of Object.entries(own?.keyColumns ?? {})) draft.link(parameter, column);
    this.#drafts.set(guid, draft);
    return draft;
  }

  /** Puts back the parts of the primary key that a foreign key outside this run added. */
  restorePrimaryKey(table: Guid, foreignKey: Guid): void {
    const draft = this.opened(table);
    if (!draft) return;
    const [base, { columns, keys }] = [this.run.base.elements.get(table), this.#addedTo(table)];
    const key = base?.item.operations?.[0];
    if (!key?.stereotypes?.includes('PK')) return;
    const ownsKey = keys.get(foreignKey)?.includes(key);
    for (const parameter of key.parameters ?? []) {
      const guid = base?.keyColumns?.[parameter.guid] ?? '';
      const added = columns.get(foreignKey)?.find((column) => column.guid === guid);
      const column = added ? this.#restoreColumn(draft, added, foreignKey) : ownsKey ? draft.columnOf(guid) : undefined;
      if (column) draft.addToPrimaryKey(column, foreignKey);
    }
  }

  restoreColumns(table: Guid, foreignKey: Guid): void {
    const draft = this.opened(table);
    if (draft)
      for (const column of this.#addedTo(table).columns.get(foreignKey) ?? [])
        this.#restoreColumn(draft, column, foreignKey);
  }

  restoreKeys(table: Guid, foreignKey: Guid): void {
    const draft = this.opened(table);
    if (!draft) return;
    const keyColumns = this.run.base.elements.get(table)?.keyColumns;
    for (const key of this.#addedTo(table).keys.get(foreignKey) ?? []) {
      if (draft.keyOf(key.guid)) draft.noteRequired(key.guid, foreignKey);
      else if (!key.stereotypes?.includes('PK')) draft.addOperation(key, foreignKey);
      for (const { guid } of key.parameters ?? []) if (keyColumns?.[guid]) draft.link(guid, keyColumns[guid]);
    }
  }

  #restoreColumn(draft: TableDraft, column: Attribute, foreignKey: Guid): Attribute {
    draft.noteRequired(column.guid, foreignKey);
    return draft.columnOf(column.guid) ?? draft.addColumn(column, foreignKey);
  }

  #addedTo(table: Guid): Additions {
    return getOrAdd(this.#additions, table, () => {
      const { item, lent } = this.run.base.elements.get(table) ?? {};
      const [columns, keys] = [new Map<Guid, Attribute[]>(), new Map<Guid, Operation[]>()];
      for (const column of item?.attributes ?? [])
        for (const by of lent?.[column.guid] ?? []) append(columns, by, column);
      for (const key of item?.operations ?? []) for (const by of lent?.[key.guid] ?? []) append(keys, by, key);
      return { columns, keys };
    });
  }

  /** Writes the finished tables into the entries of this run, and names those it changed. */
  finish(elements: Map<Guid, ElementEntry>): Set<Guid> {
    for (const [guid, draft] of this.#drafts) {
      const entry = elements.get(guid);
      const stored = this.run.stored.elements.get(guid);
      if (entry && !entry.guest) elements.set(guid, { ...entry, ...draft.finish(false) });
      else if (stored) {
        const { item, ...links } = draft.finish(true);
        const { attributes, operations } = item;
        const added = compose<Element>({ guid, kind: item.kind, name: '', attributes, operations });
        if (entry || links.lent) elements.set(guid, { parent: stored.parent, guest: true, item: added, ...links });
      }
    }
    return new Set(this.#drafts.keys());
  }
}
