import { columnNamesOf, definitionTextOf, foreignKeysOf, indexOf, isTable } from '@mdakit/model';
import { readModel } from '@mdakit/model-io';
import { readScript, sqlReaders } from '@mdakit/sql-reader';

const tagsOf = ({ tags = [] }) => tags.flatMap(({ name, value }) => (name === 'exact' ? [] : `${name}=${value}`));
const line = (...parts) => parts.flat().filter(Boolean).join(' ');

function columnLine(column) {
  const { name, type = '', length, precision, scale, notNull, autoNumber, notes } = column;
  const sizes = [length, precision, scale].filter(Boolean).join();
  const numbering = autoNumber && `auto(${autoNumber.start},${autoNumber.increment})`;
  const initial = column.default && `= ${column.default}`;
  return line(
    name,
    type + (sizes && `<${sizes}>`),
    notNull && '!',
    initial,
    numbering,
    tagsOf(column),
    notes && `// ${notes}`,
  );
}

/** A model as lines: for each table its own, then its columns, then its constraints. */
function described(result) {
  const said = result.diagnostics.map(({ code, message, place }) => `${code}@${place?.line ?? ''} ${message}`);
  if (!result.ok) return { said };
  const index = indexOf(result.value);
  const tables = index.elements.filter(isTable).map((table) => {
    const keys = new Map(foreignKeysOf(index, table).map((key) => [key.operation, key]));
    const constraints = (table.operations ?? []).map((one) => {
      const { referenced, connector } = keys.get(one) ?? {};
      const target =
        referenced &&
        `-> ${referenced.name}.${connector.target.role} ${connector.source.multiplicity}:${connector.target.multiplicity}`;
      const columns = columnNamesOf(one).map((name, at) => line(name, tagsOf(one.parameters[at])));
      return line(one.stereotypes, `${one.name}(${one.code ?? columns})`, target, tagsOf(one));
    });
    const own = line(tagsOf(table), table.notes && `// ${table.notes}`);
    return [table.name, [own || [], (table.attributes ?? []).map(columnLine), constraints].flat()];
  });
  const others = index.elements.filter((element) => !isTable(element));
  return {
    said,
    warnings: said.filter((_text, at) => result.diagnostics[at].severity !== 'info'),
    model: result.value,
    language: index.elements[0]?.language,
    tables: Object.fromEntries(tables),
    kept: others.map(definitionTextOf),
    names: others.map(({ stereotypes, name }) => `${stereotypes} ${name}`),
  };
}

export const read = async (db, sql) => described(await readScript(sql, { name: 'works.sql', db }));

export const readFile = async (name, content, options = {}, entries?) =>
  described(await readModel({ name, bytes: Buffer.from(content), entries }, options, sqlReaders));

/** The tables of a script that gives no warning. */
export async function tablesOf(db, sql) {
  const { tables, warnings } = await read(db, sql);
  expect(warnings).toEqual([]);
  return tables;
}
