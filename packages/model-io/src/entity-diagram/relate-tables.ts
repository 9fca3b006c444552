/** Gives the tables of an entity diagram their foreign keys, and adds the columns and tables that its lines imply. */
import { parseMultiplicity } from '@mdakit/model';
import type { DiagramNames } from '../class-diagram/diagram-names';
import { connectorGuidInDiagram } from '../class-diagram/identities';
import type { LineParser } from '../class-diagram/line-parser';
import { placeOfLine, type Line } from '../class-diagram/statements';
import type { ConnectorDraft } from '../drafts';
import { ambiguousReading, keyColumnAdded } from '../messages';
import { columnPrefixOf, isBareKeyName, isSameName, looksLikeReference, namesKeyOf } from './key-names';
import { Evidence, linkCandidates } from './link-tables';
import { KeyMatcher, type ForeignKey } from './match-keys';
import { describeKey, OtherReadings } from './other-readings';
import { isMany, isRedrawn, isSymmetric, readingsOf, type Reading } from './readings';
import {
  addColumn,
  columnNamed,
  describeColumns,
  isWholeKey,
  keyOver,
  namesOf,
  newColumn,
  newConstraint,
  type Column,
  type Table,
} from './tables';

export interface Surroundings {
  readonly names: DiagramNames;
  readonly parser: LineParser;
  /** The line that drew each connector. */
  readonly drawn: ReadonlyMap<ConnectorDraft, Line>;
}

const markTheKey = 'Mark the column with FK -> table.column, and put its name on the line.';
const nameTheTable = 'Put the name of the table on the line if it stores it, or else draw a link table instead.';

export class TableRelations {
  readonly #byGuid: ReadonlyMap<string, Table>;
  readonly #replaced = new Set<ConnectorDraft>();
  #keys: ForeignKey[] = [];

  constructor(
    /** Link tables are added to it. */
    readonly tables: Table[],
    readonly around: Surroundings,
  ) {
    this.#byGuid = new Map(tables.map((table) => [table.element.guid, table]));
  }

  relate(): void {
    const { parser } = this.around;
    const lines = parser.assembly.connectors.flatMap((connector) => this.#readingsOf(connector));
    const matcher = new KeyMatcher(this.tables, lines, parser);
    matcher.match();
    this.#keys = matcher.keys;
    this.#reportGuesses(matcher);
    this.tables.forEach((table) => this.#findLinkKey(table));
    const left = [...matcher.lines].map(([first]) => first).filter(({ connector }) => connector.kind !== 'Dependency');
    for (const reading of left) {
      if (!reading.isAgainstFeet && matcher.unmatchedIn(reading.child).length === 0) this.#addImpliedKey(reading);
    }
    this.#storeManyToMany(left.filter(({ isAgainstFeet }) => isAgainstFeet));
    for (const { attribute, line } of this.tables.flatMap((table) => matcher.unmatchedIn(table))) {
      const reason = `the diagram does not show what "${attribute.name}" refers to; write FK -> table.column`;
      if (line) parser.onUnused(line)('FK', reason);
    }
    for (const key of this.#keys) this.#constrain(key);
    parser.assembly.connectors = parser.assembly.connectors.filter((it) => !this.#replaced.has(it));
  }

  #reportGuesses(matcher: KeyMatcher): void {
    const otherReadings = new OtherReadings(matcher);
    for (const key of matcher.keys) {
      const { child, columns, parent, drawn } = key;
      const other = otherReadings.of(key);
      if (other) this.#warn(this.#lineOf(drawn) ?? columns[0]?.line, describeKey(child, columns, parent), other);
    }
  }

  #lineOf(reading: Reading | undefined): Line | undefined {
    return reading && this.around.drawn.get(reading.connector);
  }

  #warn(line: Line | undefined, taken: string, other: string, remedy = markTheKey): void {
    if (line) this.around.parser.report(ambiguousReading({ taken, other, remedy }, placeOfLine(line)));
  }

  /** An association class refers to both ends, and a subtype to its base. */
  #readingsOf(connector: ConnectorDraft): [Reading, Reading][] {
    const [source, target] = [this.#byGuid.get(connector.source.element), this.#byGuid.get(connector.target.element)];
    const attached = this.#byGuid.get(connector.associationClass ?? '');
    if (!source || !target) return [];
    if (connector.kind === 'Generalization') return [this.#impliedLine(source, target, '0..1')];
    if (connector.kind !== 'Association' && connector.kind !== 'Dependency') return [];
    if (!attached) return [readingsOf(connector, source, target)];
    this.#replaced.add(connector);
    return [source, target].map((parent) => this.#impliedLine(attached, parent, '0..*'));
  }

  #impliedLine(child: Table, parent: Table, multiplicity: string): [Reading, Reading] {
    const source = { element: child.element.guid, multiplicity };
    const target = { element: parent.element.guid, multiplicity: '1' };
    return readingsOf({ guid: '', kind: 'Association', name: '', source, target }, child, parent);
  }

  /** A table without a key whose starred columns, or all of whose columns, refer to other tables is known by them. */
  #findLinkKey(table: Table): void {
    const starred = table.columns.filter(({ isStarred }) => isStarred);
    const columns = starred.length > 0 ? starred : table.columns;
    const refers = (column: Column): boolean => this.#keys.some((key) => key.columns.includes(column));
    const isKey =
      (columns.length > 1 && columns.every(refers)) || (starred.length === 1 && starred[0] === table.columns[0]);
    if (table.primary.length === 0 && isKey) table.primary = columns;
  }

  /** What is referred to needs a key. */
  #primaryKeyOf(table: Table): Column[] {
    if (table.primary.length > 0) return table.primary;
    table.primary = [addSurrogate(table)];
    const unique = table.columns.find(({ attribute }) => attribute.unique);
    if (unique) {
      const taken = `a table with the added key ${describeColumns(table, table.primary)}`;
      this.#warn(unique.line, taken, describeColumns(table, [unique]), 'Mark the key with PK.');
    }
    return table.primary;
  }

  /** A line that repeats the key of a listed column, from the other side or with another verb, says nothing new. */
  #addImpliedKey(reading: Reading): void {
    const { child, parent, connector } = reading;
    const isRepeated = ({ columns, ...key }: ForeignKey): boolean =>
      columns.some(({ line }) => line) &&
      ((key.child === child && key.parent === parent) ||
        (key.child === parent && key.parent === child && !isMany(reading.childEnd)));
    const line = this.#lineOf(reading);
    const repeated = this.#keys.filter(isRepeated);
    const [first] = repeated;
    if (first) {
      if (repeated.every(({ drawn }) => drawn && !isRedrawn(drawn, reading))) {
        const taken = `${describeKey(first.child, first.columns, first.parent)} drawn again`;
        this.#warn(line, taken, 'a foreign key of its own', 'List a column for it, or remove the line.');
      }
      return void this.#replaced.add(connector);
    }
    const mayHoldKey = (column: Column): boolean =>
      looksLikeReference(column.attribute.name) &&
      !isWholeKey(column, child) &&
      !this.#keys.some(({ columns }) => columns.includes(column));
    const listsKeys = child.columns.some((column) => column.reference ?? mayHoldKey(column));
    const columns = this.#addKey(child, parent, reading);
    const facts = { table: child.element.name, columns: namesOf(columns.filter((column) => !column.line)) };
    if (listsKeys && line) this.around.parser.report(keyColumnAdded(facts, placeOfLine(line)));
    else if (child !== parent && isSymmetric(reading))
      this.#warn(line, describeKey(child, columns, parent), `a column in "${parent.element.name}"`, 'List the column.');
  }

  #addKey(child: Table, parent: Table, drawn: Reading): Column[] {
    const role = drawn.parentEnd.role ?? (child === parent ? 'parent' : undefined);
    const keys = namesOf(this.#primaryKeyOf(parent));
    // Two tables that are known by `(farm_id, id)` share the farm.
    const sharesKey =
      child !== parent &&
      keys.length > 1 &&
      keys.some(isBareKeyName) &&
      keys.every((it) => columnNamed(child, it)?.line);
    const columns = keys.map((key) => {
      const shared = sharesKey && !isBareKeyName(key) ? columnNamed(child, key) : undefined;
      if (shared) return shared;
      const saysWhose = !role && !sharesKey && (keys.length > 1 || namesKeyOf(key, parent.names));
      const whose = role ?? columnPrefixOf(parent.element.name);
      const wanted = saysWhose ? key : `${whose}_${key.replace(/^_/, '')}`;
      const labelled = `${drawn.connector.name.replace(/[^\p{L}\d]+/gu, '_') || 'other'}_${wanted}`;
      let name = columnNamed(child, wanted) ? labelled : wanted;
      for (let count = 2; columnNamed(child, name); count++) name = `${labelled}${count}`;
      return addColumn(child, newColumn(name));
    });
    this.#keys.push({ child, parent, columns, drawn });
    return columns;
  }

  /** A table stores one line: that for which the evidence is best. */
  #storeManyToMany(readings: readonly Reading[]): void {
    const lines = readings.map((reading) => ({ reading, found: linkCandidates(reading, this.tables, this.#keys) }));
    const claims = lines.flatMap(({ reading, found }) => found.map((candidate) => ({ reading, ...candidate })));
    const stored = new Map<Reading, (typeof claims)[number]>();
    for (const claim of claims.sort((a, b) => b.evidence - a.evidence)) {
      const isTaken = [...stored.values()].some(
        (it) => it.table === claim.table && !isRedrawn(it.reading, claim.reading),
      );
      if (claim.evidence >= Evidence.pairIsKey && !isTaken && !stored.has(claim.reading))
        stored.set(claim.reading, claim);
    }
    for (const { reading, found } of lines) {
      this.#replaced.add(reading.connector);
      const { table = this.#addLinkTable(reading), evidence } = stored.get(reading) ?? {};
      const isSettled = (it: Table): boolean =>
        [...stored.values()].some((claim) => claim.table === it && claim.evidence === Evidence.labelled);
      const doubted = evidence === undefined ? found.find((it) => !isSettled(it.table))?.table : undefined;
      const [line, taken] = [this.#lineOf(reading), `the link table "${table.element.name}"`];
      if (doubted) this.#warn(line, taken, `"${doubted.element.name}"`, nameTheTable);
      else if (evidence === Evidence.pairIsKey) this.#warn(line, taken, 'a link table of its own', nameTheTable);
    }
  }

  #addLinkTable({ connector, child, parent }: Reading): Table {
    const ends = child.element.guid === connector.source.element ? [child, parent] : [parent, child];
    const names = ends.map(({ element }) => element.name);
    const isTaken = (name: string): boolean => this.tables.some(({ element }) => isSameName(element.name, name));
    let name = isTaken(names.join('_')) ? [...names, connector.name || 'link'].join('_') : names.join('_');
    while (isTaken(name)) name += '_link';
    const { element } = this.around.names.declare(name.replace(/[^\p{L}\d_]+/gu, '_'), undefined, []);
    const { assembly } = this.around.parser;
    assembly.move(element.guid, assembly.ownerOf(child.element.guid));
    Object.assign(element, { stereotypes: ['table'], notes: connector.notes ?? connector.name });
    const link: Table = { element, names: [element.name], schema: child.schema, columns: [], primary: [], stated: [] };
    this.tables.push(link);
    link.primary = ends.flatMap((end, at) => {
      const [reading] = this.#impliedLine(link, end, '0..*');
      reading.parentEnd.role = child === parent ? ['from', 'to'][at] : undefined;
      return this.#addKey(link, end, reading);
    });
    return link;
  }

  #constrain({ child, parent, columns, reference, drawn, ...key }: ForeignKey): void {
    const { parser } = this.around;
    const targets = key.targets ?? this.#primaryKeyOf(parent);
    const line = (drawn && this.around.drawn.get(drawn.connector)) ?? columns[0]?.line;
    const report = line && parser.onUnused(line);
    if (targets.length !== columns.length) {
      return report?.('FK', `the key of "${parent.element.name}" has ${targets.length} columns`);
    }
    if (drawn?.isAgainstFeet) {
      const many = drawn.parentEnd.multiplicity ?? '';
      report?.(
        many,
        `"${namesOf(columns).join(', ')}" gives each "${child.element.name}" one "${parent.element.name}"`,
      );
    }
    const stated = drawn?.isAgainstFeet ? undefined : drawn;
    const referenced = keyOver(parent, targets);
    const ordered = referenced.parameters.flatMap(({ name }) => columns[namesOf(targets).indexOf(name)] ?? []);
    const setsNull = reference?.actions.some(({ value }) => value === 'Set Null');
    const least = parseMultiplicity(stated?.parentEnd.multiplicity)?.lower;
    columns.forEach((column, at) => {
      const { type, length, precision, scale } = targets[at]?.attribute ?? {};
      const plain = type?.replace(/^serial$/i, 'integer').replace(/serial$/i, 'int');
      if (column.attribute.type === undefined)
        Object.assign(column.attribute, { type: plain, length, precision, scale });
      // The first row of a hierarchy has no parent, however the line is drawn.
      if (setsNull || child === parent) column.isRequired ??= false;
      if (least !== undefined) column.isRequired ??= least > 0;
    });
    if (stated?.childEnd.multiplicity && !isMany(stated.childEnd)) keyOver(child, ordered);
    const operation = newConstraint(child, 'FK', ordered);
    operation.tags = reference?.actions;

    const isRequired = columns.every((column) => column.isRequired ?? child.primary.includes(column));
    const connector: ConnectorDraft = {
      ...drawn?.connector,
      guid: '',
      kind: 'Association',
      name: drawn?.connector.name ?? '',
      stereotypes: ['FK', ...(drawn?.connector.stereotypes?.filter((name) => name !== 'FK') ?? [])],
      direction: 'Source -> Destination',
      source: {
        element: child.element.guid,
        role: operation.name,
        multiplicity: stated?.childEnd.multiplicity ?? '0..*',
      },
      target: { element: parent.element.guid, role: referenced.name, multiplicity: isRequired ? '1' : '0..1' },
    };
    connector.guid = connectorGuidInDiagram(connector);
    // Notes reach the connector that was drawn, so that one is kept.
    if (drawn?.connector.guid) Object.assign(drawn.connector, connector);
    else parser.assembly.connectors.push(connector);
  }
}

export function addSurrogate(table: Table): Column {
  const column = addColumn(table, newColumn('id'));
  Object.assign(column.attribute, { type: 'integer', autoNumber: { start: '1', increment: '1' } });
  table.element.attributes = [column.attribute, ...table.element.attributes.slice(0, -1)];
  return column;
}
