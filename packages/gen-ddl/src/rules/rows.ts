/** Finds the rows that hold the objects of a class, and the members of an object. */
import { declarationOf, linkMember, linksOf, subtypesOf, type Element, type Link, type Member } from '@mdakit/model';
import type { Origin, Term } from '@mdakit/sql';
import {
  cellsOf,
  cellsOfPart,
  childTableOf,
  classOf,
  concreteClassesOf,
  hasLinkTable,
  holdsData,
  inheritanceOf,
  isInTableOf,
  isMappedSuperclass,
  itemCellsOf,
  keyedClassOf,
  keyOriginsOf,
  lineageOf,
  origins,
  referenceColumnsOf,
  reverseOf,
  scopeOfMember,
  storedAs,
  tableClassesOf,
  type Cells,
  type StoredMember,
} from '@mdakit/storage';
import { required, type Run } from '@mdakit/template-engine';
import { exists, narrowed, onlyOf } from './collections';
import { always, and, cases, never, nothing, notNull, number, or, provided, test } from './logic';
import { absent, plain, presenceOf, Untranslatable, type Branch, type Entity, type Row, type Value } from './values';

type Columns = Row['column'];

export const columnsAt =
  (alias: string): Columns =>
  ({ name, source }) => ['column', alias, name, source];

const notStored = ({ name }: Pick<Member, 'name'>): never => {
  throw new Untranslatable(`it reads "${name}", for which no column is known`);
};

/** A collection of at most one item. */
export const single = (item: Value): Branch[] => [{ from: [], where: presenceOf(item), item, order: [] }];

/** A position that the table does not have leaves the order to the keys. */
function positionIn(column: Columns, member: Member): Term[] {
  const { ordered, allowDuplicates, collectionKind } = declarationOf(member) ?? {};
  if (member.link && !ordered && !allowDuplicates && !collectionKind) return [];
  const ends = member.link ? [origins.position(member, 1, member.link)] : [];
  return [['either', ...[...ends, origins.position(member, 1)].map(column), ['abs', number(0)]]];
}

export class Rows {
  #aliases = 0;

  constructor(private readonly run: Run) {}

  #open({ name, source }: Origin): { from: Term; column: Columns } {
    const alias = `t${++this.#aliases}`;
    return { from: ['from', alias, name, source], column: columnsAt(alias) };
  }

  /** The object of a row, as one of a class. */
  objectIn(row: Row, type: Element): Entity {
    const own = inheritanceOf(this.run, row.table) === 'copy-down' ? row.table : type;
    return {
      kind: 'entity',
      class: own,
      key: keyOriginsOf(this.run, row.table).map(row.column),
      isPresent: always,
      row,
    };
  }

  /** Whether a row of a single table is of a class. */
  isOfClass({ table, column }: Row, type: Element): Term {
    const { run } = this;
    if (inheritanceOf(run, table) !== 'single-table' || type === table) return always;
    const names = concreteClassesOf(run, type)
      .filter((one) => !isMappedSuperclass(run, one))
      .map(({ guid, name }): Term => ['literal', guid, run.naming('SQL')?.of(guid) ?? name]);
    return names.length > 0 ? ['in', column(origins.ofClass('discriminator', table)), ...names] : never;
  }

  /** The classes with rows whose objects are, between them, those of a type. */
  #storedKindsOf(type: Element): Element[] {
    if (holdsData(this.run, type) && !isMappedSuperclass(this.run, type)) return [type];
    const kinds = new Set(subtypesOf(this.run.index, type).flatMap((heir) => this.#storedKindsOf(heir)));
    return [...kinds].filter((kind) => lineageOf(this.run, kind).every((base) => base === kind || !kinds.has(base)));
  }

  rowsOf(type: Element, table: Element): Branch & { item: Entity } {
    const { from, column } = this.#open(origins.ofClass('classTable', table));
    const item = this.objectIn({ table, column }, type);
    return { from: [from], where: this.isOfClass({ table, column }, type), item, order: item.key };
  }

  objectsOf(type: Element): (Branch & { item: Entity })[] {
    return this.#storedKindsOf(type)
      .flatMap((kind) => tableClassesOf(this.run, kind).map((table) => this.rowsOf(kind, table)))
      .map((branch, at) => ({ ...branch, order: [number(at), ...branch.order] }));
  }

  /** Unknown if one of them is absent. */
  areSame(left: Entity, right: Entity): Term {
    const { run } = this;
    const [one, other] = [left, right].map((it) => (isMappedSuperclass(run, it.class) ? undefined : it.class));
    if (one && other) {
      const isRelated = lineageOf(run, one).includes(other) || lineageOf(run, other).includes(one);
      const isCopied = left.row && right.row && inheritanceOf(run, one) === 'copy-down';
      if (!isRelated || (isCopied && one !== other)) return provided(and(left.isPresent, right.isPresent), never);
    }
    if (left.key.length !== right.key.length || (one && other && keyedClassOf(run, one) !== keyedClassOf(run, other)))
      throw new Untranslatable('it needs one key for a hierarchy whose classes have keys of their own');
    return and(...left.key.map((part, at) => test('equal', part, right.key[at] ?? nothing)));
  }

  #rowsFor(object: Entity, type: Element): (Branch & { item: Entity })[] {
    return this.objectsOf(type)
      .map((branch) => ({ ...branch, where: and(branch.where, this.areSame(branch.item, object)) }))
      .filter(({ where }) => where !== never);
  }

  /** False for an absent object. */
  isKindOf(object: Entity, type: Element): Term {
    const { run } = this;
    const { row, isPresent } = object;
    const kinds = this.#storedKindsOf(type);
    const lineage = lineageOf(run, object.class);
    if (kinds.some((kind) => lineage.includes(kind))) return isPresent;
    const strategy = row && inheritanceOf(run, row.table);
    if (strategy === 'copy-down') return never;
    const below = row ? kinds.filter((kind) => lineageOf(run, kind).includes(object.class)) : kinds;
    if (row && strategy === 'single-table')
      return and(isPresent, or(...below.map((kind) => this.isOfClass(row, kind))));
    return exists(
      narrowed(
        below.flatMap((kind) => this.#rowsFor(object, kind)),
        () => always,
      ),
    );
  }

  cast(object: Entity, type: Element): Value {
    const { row } = object;
    const isPresent = this.isKindOf(object, type);
    if (isPresent === object.isPresent) return object;
    if (isPresent === never) return absent;
    const guarded = (term: Term): Term => cases([isPresent, term]);
    const [kind = type, other] = this.#storedKindsOf(type);
    const cast: Entity = { kind: 'entity', class: other ? type : kind, key: object.key.map(guarded), isPresent };
    return row && !other
      ? { ...cast, row: { table: row.table, column: (origin) => guarded(row.column(origin)) } }
      : cast;
  }

  valueIn(column: Columns, cells: Cells): Value {
    const terms = cells.columns.map(column);
    if (cells.kind === 'plain') return plain(terms[0] ?? nothing);
    if (cells.kind === 'reference')
      return { kind: 'entity', class: cells.target, key: terms, isPresent: notNull(terms[0] ?? nothing) };
    const part = (member: Member): Value =>
      this.valueIn(column, cellsOfPart(this.run, cells.type, cells.path, member) ?? notStored(member));
    return {
      kind: 'embedded',
      class: cells.type,
      isPresent: terms.length > 0 ? or(...terms.map(notNull)) : always,
      part,
    };
  }

  /** The value of a member that has at most one. */
  read(object: Entity, member: Member): Value {
    const stored = storedAs(this.run, object.class, member);
    const cells = stored && cellsOf(this.run, stored);
    const { row } = object;
    if (stored && cells && row && isInTableOf(this.run, row.table, stored)) return this.valueIn(row.column, cells);
    const type = classOf(this.run, scopeOfMember(this.run, member.owner, member));
    if (stored && !cells) return onlyOf(this.itemsOf(object, member), type);
    const rows = this.#rowsWith(object, member, stored);
    return onlyOf(
      rows.map((branch) => ({ ...branch, item: this.read(branch.item, member) })),
      type,
    );
  }

  /** The rows of an object that have a member's columns. A class without a table leaves that to each subclass. */
  #rowsWith(object: Entity, member: Member, stored: StoredMember | undefined): (Branch & { item: Entity })[] {
    const { run } = this;
    if (isMappedSuperclass(run, object.class)) return this.#rowsFor(object, object.class);
    const { holder } = stored ?? notStored(member);
    return this.#rowsFor(object, inheritanceOf(run, holder) === 'joined' ? holder : object.class);
  }

  /** The values of a member that has rows of its own. */
  itemsOf(object: Entity, member: Member): Branch[] {
    const { run } = this;
    const stored = storedAs(run, object.class, member);
    const isOpen =
      isMappedSuperclass(run, object.class) || (!object.row && inheritanceOf(run, object.class) === 'copy-down');
    if (stored?.isAssociation && !isMappedSuperclass(run, object.class))
      return this.#farObjectsOf(object, stored.member);
    if (isOpen) {
      return this.#rowsWith(object, member, stored).flatMap((outer, at) =>
        this.itemsOf(outer.item, member).map((inner) => ({
          ...inner,
          from: [...outer.from, ...inner.from],
          where: and(outer.where, inner.where),
          order: [number(at), ...inner.order],
        })),
      );
    }
    const found = stored ?? notStored(member);
    const { table, owner } = childTableOf(run, object.class, found);
    const { from, column } = this.#open(table);
    const key = referenceColumnsOf(run, owner, origins.owner(found.member)).map(column);
    const cells = itemCellsOf(run, found);
    const where = this.areSame({ kind: 'entity', class: owner, key, isPresent: always }, object);
    const order = [...positionIn(column, found.member), ...cells.columns.map(column)];
    return [{ from: [from], where, item: this.valueIn(column, cells), order }];
  }

  #farObjectsOf(object: Entity, member: Member): Branch[] {
    const { run } = this;
    const link = required(member.link);
    const [far, back] = [required(run.index.element(link.far.element)), reverseOf(run.index, link)];
    const attached = run.index.element(link.connector.associationClass);
    if (hasLinkTable(run.index, link)) return [this.#linkRowsOf(object, member, far, back)];
    const holder = attached ?? far;
    const endOf = ({ side }: Link): Member => {
      const isIt = (one: Link): boolean =>
        one.connector === link.connector && one.side === side && (!attached || one.toParticipant);
      return linkMember(run.index, holder, linksOf(run.index, holder).find(isIt) ?? notStored(member));
    };
    return this.objectsOf(holder).map((branch) => {
      const near = this.read(branch.item, endOf(back));
      const where = and(branch.where, near.kind === 'entity' ? this.areSame(near, object) : never);
      if (attached) return { ...branch, where, item: this.read(branch.item, endOf(link)) };
      return { ...branch, where, order: [...positionIn(required(branch.item.row).column, member), ...branch.order] };
    });
  }

  #linkRowsOf(object: Entity, member: Member, far: Element, back: Link): Branch {
    const link = required(member.link);
    const { from, column } = this.#open(origins.linkTable(link));
    const endAt = (type: Element, end: Link): Entity => {
      const key = referenceColumnsOf(this.run, type, origins.linkEnd(end)).map(column);
      return { kind: 'entity', class: type, key, isPresent: always };
    };
    const [item, near] = [endAt(far, link), endAt(member.owner, back)];
    return {
      from: [from],
      where: this.areSame(near, object),
      item,
      order: [...positionIn(column, member), ...item.key],
    };
  }
}
