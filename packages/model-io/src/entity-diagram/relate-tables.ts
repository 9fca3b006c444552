/** Gives the tables of an entity diagram their foreign keys, and adds the columns and tables that its lines imply. */
import { parseMultiplicity } from '@mdakit/model';
import type { DiagramNames } from '../class-diagram/diagram-names';
import { connectorGuidInDiagram } from '../class-diagram/identities';
import type { LineParser } from '../class-diagram/line-parser';
import { placeOfLine, type Line } from '../class-diagram/statements';
import type { ConnectorDraft } from '../drafts';
import { keyColumnAdded } from '../messages';
import { columnPrefixOf, isSameName, namesKeyOf } from './key-names';
import { KeyMatcher, type ForeignKey } from './match-keys';
import { isMany, readingsOf, type Reading } from './readings';
import { addColumn, columnNamed, keyOver, namesOf, newColumn, newConstraint, type Column, type Table } from './tables';

export interface Surroundings {
  readonly names: DiagramNames;
  readonly parser: LineParser;
  /** The line that drew each connector. */
  readonly drawn: ReadonlyMap<ConnectorDraft, Line>;
}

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
    this.tables.forEach((table) => this.#findLinkKey(table));
    for (const [reading] of matcher.lines) {
      if (reading.connector.kind === 'Dependency') continue;
      if (reading.isAgainstFeet) this.#addLinkTable(reading);
      else if (matcher.unmatchedIn(reading.child).length === 0) this.#addImpliedKey(reading);
    }
    for (const { attribute, line } of this.tables.flatMap((table) => matcher.unmatchedIn(table))) {
      const reason = `the diagram does not show what "${attribute.name}" refers to; write FK -> table.column`;
      if (line) parser.onUnused(line)('FK', reason);
    }
    for (const key of this.#keys) this.#constrain(key);
    parser.assembly.connectors = parser.assembly.connectors.filter((it) => !this.#replaced.has(it));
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
    if (table.primary.length === 0) table.primary = [addSurrogate(table)];
    return table.primary;
  }

  /** A line that repeats the key of a listed column, from the other side or with another verb, says nothing new. */
  #addImpliedKey(reading: Reading): void {
    const { child, parent, connector } = reading;
    const isRepeated = ({ columns, ...key }: ForeignKey): boolean =>
      columns.some(({ line }) => line) &&
      ((key.child === child && key.parent === parent) ||
        (key.child === parent && key.parent === child && !isMany(reading.childEnd)));
    if (this.#keys.some(isRepeated)) return void this.#replaced.add(connector);
    const listsKeys = child.columns.some(({ reference }) => reference);
    const facts = { table: child.element.name, columns: namesOf(this.#addKey(child, parent, reading)) };
    const line = this.around.drawn.get(connector);
    if (listsKeys && line) this.around.parser.report(keyColumnAdded(facts, placeOfLine(line)));
  }

  #addKey(child: Table, parent: Table, drawn: Reading): Column[] {
    const role = drawn.parentEnd.role ?? (child === parent ? 'parent' : undefined);
    const columns = namesOf(this.#primaryKeyOf(parent)).map((key) => {
      const saysWhose = !role && (parent.primary.length > 1 || namesKeyOf(key, parent.names));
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

  /** Diagrams often draw many to many beside the table that stores it. */
  #addLinkTable({ connector, child, parent }: Reading): void {
    const ends = child.element.guid === connector.source.element ? [child, parent] : [parent, child];
    const names = ends.map(({ element }) => element.name);
    const isLink = (table: Table): boolean => {
      const keys = this.#keys.filter((key) => key.child === table && ends.includes(key.parent));
      const refersToBoth = keys.length > 1 && ends.every((end) => keys.some((key) => key.parent === end));
      const others = this.#keys.filter((key) => key.child === table).length - keys.length;
      return refersToBoth && !ends.includes(table) && (others === 0 || connector.name.includes(table.element.name));
    };
    this.#replaced.add(connector);
    if (this.tables.some((table) => table.columns.some(({ line }) => line) && isLink(table))) return;
    const isTaken = (name: string): boolean => this.tables.some(({ element }) => isSameName(element.name, name));
    let name = isTaken(names.join('_')) ? [...names, connector.name || 'link'].join('_') : names.join('_');
    while (isTaken(name)) name += '_link';
    const { element } = this.around.names.declare(name.replace(/[^\p{L}\d_]+/gu, '_'), undefined, []);
    const { assembly } = this.around.parser;
    assembly.move(element.guid, assembly.ownerOf(child.element.guid));
    Object.assign(element, { stereotypes: ['table'], notes: connector.notes ?? connector.name });
    const link: Table = { element, names: [element.name], columns: [], primary: [], stated: [] };
    this.tables.push(link);
    link.primary = ends.flatMap((end, at) => {
      const [reading] = this.#impliedLine(link, end, '0..*');
      reading.parentEnd.role = child === parent ? ['from', 'to'][at] : undefined;
      return this.#addKey(link, end, reading);
    });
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
