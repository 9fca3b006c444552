/** Small Enterprise Architect repositories, and the tables and results that stand in them. */
import { join } from 'node:path';
import { association, cls, guidOf } from '@mdakit/model/testing';
import { put } from '@mdakit/project/testing';
import initSqlJs from 'sql.js';

export const tags = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));

/** The cross reference of a result. `source` is the id that the test builder knows its source by. */
export const from = (source, name = 'Table', namespace = 'DDL') => ({ namespace, name, source: guidOf(source) });

/** `key('FK', 'FK_a_b', 'bID')` */
export const key = (stereotype, name, ...columns) => ({
  name,
  stereotypes: [stereotype],
  parameters: columns.map((column) => (typeof column === 'string' ? { name: column } : column)),
});

/** Its id is `table <name>` unless `rest` has one. */
export function table(name, language, members, rest = {}) {
  const column = (member) => ({ ...(typeof member === 'string' ? { is: member } : member), stereotypes: ['column'] });
  const features = members.map((member) => (member.parameters ? member : column(member)));
  return cls(name, features, { id: `table ${name}`, stereotypes: ['table'], language, ...rest });
}

export const foreignKey = (holder, name, referenced, origin) =>
  association(
    { id: `table ${holder}`, role: name },
    { id: `table ${referenced}`, role: `PK_${referenced}` },
    { id: `key ${name}`, stereotypes: ['FK'], ...(origin && { origin }) },
  );

/** A view, sequence, procedure or function. */
export const definition = (stereotype, name, language, sql) =>
  cls(name, [], {
    stereotypes: [stereotype],
    language,
    tags: [{ name: /view|sequence/.test(stereotype) ? 'viewdef' : 'procdef', value: '<memo>', notes: sql }],
  });

/** The rows of a model from the test builder. Its property `row` adds columns to an item's row, and `rows` its tables. */
export function rowsOf({ root }) {
  const tables = {};
  const ids = new Map();
  const idOf = (guid) => ids.get(guid) ?? ids.set(guid, ids.size + 1).size;
  const add = (name, row) => (tables[name] ??= []).push(row);
  const common = (item, tagTable, owner, column) => {
    for (const { name, value, notes } of item.tags ?? [])
      add(tagTable, { [column]: idOf(item.guid), Property: name, Value: value, Notes: notes });
    for (const [name, rows] of Object.entries(item.rows ?? {}))
      for (const row of rows) add(name, { [owner]: idOf(item.guid), ...row });
    return { Name: item.name, Stereotype: item.stereotypes?.[0], Scope: item.scope, ea_guid: item.guid, ...item.row };
  };
  const addElement = (element, Package_ID, ParentID) => {
    const Object_ID = idOf(element.guid);
    const { kind, language, origin, notes } = element;
    const own = common(element, 't_objectproperties', 'Object_ID', 'Object_ID');
    add('t_object', { Object_ID, Object_Type: kind, Package_ID, ParentID, GenType: language, Note: notes, ...own });
    if (origin) {
      const { name, namespace, source } = origin;
      add('t_xref', {
        Type: 'Transformation',
        Name: name,
        Namespace: namespace,
        Client: element.guid,
        Supplier: source,
      });
    }
    element.attributes?.forEach((it, Pos) =>
      add('t_attribute', {
        ...{ ID: idOf(it.guid), Object_ID, Pos, Type: it.type, Default: it.default, Length: it.length },
        ...{ LowerBound: it.lowerBound, UpperBound: it.upperBound, Precision: it.precision, Scale: it.scale },
        ...{ AllowDuplicates: Number(it.notNull === true), IsStatic: Number(it.unique === true) },
        ...common(it, 't_attributetag', 'ID', 'ElementID'),
      }),
    );
    element.operations?.forEach((it, Pos) => {
      const OperationID = idOf(it.guid);
      const operation = common(it, 't_operationtag', 'OperationID', 'ElementID');
      add('t_operation', { OperationID, Object_ID, Pos, Type: it.type, Code: it.code, ...operation });
      it.parameters?.forEach(({ name, type, guid, row, tags = [] }, at) => {
        add('t_operationparams', { OperationID, Name: name, Type: type, Pos: at, ea_guid: guid, ...row });
        for (const tag of tags)
          add('t_taggedvalue', {
            ElementID: guid,
            BaseClass: 'OPERATION_PARAMETER',
            TagValue: tag.name,
            Notes: tag.value,
          });
      });
    });
    for (const nested of element.elements ?? []) addElement(nested, Package_ID, Object_ID);
  };
  const addConnector = (connector) => {
    const { guid, kind, source, target, origin, direction } = connector;
    add('t_connector', {
      ...{ Connector_ID: idOf(guid), Connector_Type: kind, Direction: direction },
      ...{ Start_Object_ID: idOf(source.element), SourceRole: source.role, SourceCard: source.multiplicity },
      ...{ End_Object_ID: idOf(target.element), DestRole: target.role, DestCard: target.multiplicity },
      StyleEx: origin && `Transformation=${origin.namespace};TransformedName=${origin.name};Source=${origin.source};`,
      ...common(connector, 't_connectortag', 'ConnectorID', 'ElementID'),
    });
  };
  const addPackage = (holder, Parent_ID) => {
    const Package_ID = idOf(holder.guid);
    const { name, guid, namespaceRoot, row } = holder;
    add('t_package', { Package_ID, Parent_ID, Name: name, ea_guid: guid, Namespace: Number(namespaceRoot === true) });
    if (row) add('t_object', { Object_ID: Package_ID, Object_Type: 'Package', Name: name, ea_guid: guid, ...row });
    for (const element of holder.elements ?? []) addElement(element, Package_ID);
    holder.connectors?.forEach(addConnector);
    for (const child of holder.packages ?? []) addPackage(child, Package_ID);
  };
  addPackage(root, 0);
  return tables;
}

/** Saves a model from the test builder beside a project, as a `.qea` file. */
export async function saveRepository(project, model, name = 'model.qea', more = {}) {
  const database = new (await initSqlJs()).Database();
  for (const [table, rows] of Object.entries({ ...rowsOf(model), ...more })) {
    const columns = [...new Set(rows.flatMap(Object.keys))];
    database.run(`CREATE TABLE ${table} ("${columns.join('", "')}")`);
    const insert = `INSERT INTO ${table} VALUES (${columns.map(() => '?').join()})`;
    for (const row of rows)
      database.run(
        insert,
        columns.map((column) => row[column] ?? null),
      );
  }
  return put(join(project.home, name), database.export());
}
