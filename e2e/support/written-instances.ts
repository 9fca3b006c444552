/** Writes a graph of objects as rows and as documents, by the names that the manual gives. */
import { lineageOf } from './uml-rules';

/** By table. Nothing for a graph that would need two values in one cell. `columns` has the names in each table. */
function rowsOf({ associations }, { objects, links }, columns) {
  const rows = new Map();
  const add = (table, row) => rows.set(table, [...(rows.get(table) ?? []), row]);
  const rowOf = (type, object) => rows.get(type.name).find((row) => row[`${type.name}ID`] === object.id);
  for (const object of objects) {
    for (const { name: table, attributes } of lineageOf(object.type)) {
      const owner = { [`${table}ID`]: object.id };
      const row = { ...owner };
      for (const { name } of attributes) {
        const values = object.values[name];
        if (columns[table].includes(name) && values.length > 1) return undefined;
        if (columns[table].includes(name)) row[name] = values[0]?.value;
        else
          values.forEach(({ key, value }, position) =>
            add(`${table}_${name}`, { ...owner, position, key, [name]: value }),
          );
      }
      add(table, row);
    }
  }
  for (const { name, from, to, near, far } of associations) {
    // Several ordered associations that end in one table number their positions.
    const rivals = associations.filter((one) => one.to === to && one.far.isOrdered && !columns[one.name]);
    const number = columns[name] ? 0 : rivals.findIndex((one) => one.name === name);
    for (const [position, link] of links[name].entries()) {
      const place = {
        [`${name}Key`]: link.key,
        ...(number >= 0 && { [`position${number ? number + 1 : ''}`]: position }),
      };
      if (columns[name]) {
        add(name, { [near.role]: link.from.id, [far.role]: link.to.id, ...place });
        continue;
      }
      const [row, column, id] = columns[from.name].includes(far.role)
        ? [rowOf(from, link.from), far.role, link.to.id]
        : [rowOf(to, link.to), near.role, link.from.id];
      if (row[column] !== undefined) return undefined;
      Object.assign(row, { [column]: id }, column === near.role && place);
    }
  }
  return rows;
}

/** One statement, at whose end PostgreSQL checks the foreign keys. */
export function insertionOf(sketch, graph, columns) {
  const rows = rowsOf(sketch, graph, columns);
  if (!rows) return undefined;
  const inserts = [...rows].map(([table, own], at) => {
    const tuples = own.map((row) =>
      columns[table].map((name) => (row[name] === undefined ? 'NULL' : `'${row[name]}'`)),
    );
    const names = columns[table].map((name) => `"${name}"`);
    return `t${at} AS (INSERT INTO "${table}" (${names}) VALUES (${tuples.join('), (')}))`;
  });
  return `WITH ${inserts.join(', ')} SELECT`;
}

const element = (name, content, more = '') => `<${name}${more}>${content}</${name}>`;

function contentOf(sketch, graph, object) {
  const parts = lineageOf(object.type).flatMap((type) => [
    ...type.attributes.flatMap(({ name, isMap }) =>
      object.values[name].map(({ key, value }) =>
        element(name, isMap ? element('key', key) + element('value', value) : value),
      ),
    ),
    ...sketch.associations
      .filter(({ from }) => from === type)
      .toSorted((left, right) => Number(right.isQualified) - Number(left.isQualified))
      .flatMap(({ name, far, isQualified }) =>
        graph.links[name]
          .filter(({ from }) => from === object)
          .map(({ to, key }) => {
            const nested = (tag) => element(tag, contentOf(sketch, graph, to), ` xsi:type="${to.type.name}"`);
            return isQualified ? element(far.role, element(`${name}Key`, key) + nested('value')) : nested(far.role);
          }),
      ),
  ]);
  return parts.join('');
}

const namespaces = ' xmlns="urn:model:shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A document for each object, with all that it leads to, inside the element that takes any document. */
export function documentOf(sketch, graph) {
  const documents = graph.objects.map((one) => element(one.type.name, contentOf(sketch, graph, one), namespaces));
  return element('all', documents.join(''), ' xmlns="urn:all"');
}
