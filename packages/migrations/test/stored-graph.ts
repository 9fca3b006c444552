/** Puts the objects of a `RefactoredModel` into its tables, and reads them back, going by names alone. */

const text = (value) => (value === null || value === undefined ? 'NULL' : `'${value}'`);
const insert = (table, row) =>
  `INSERT INTO "${table}" (${Object.keys(row).map((name) => `"${name}"`)}) VALUES (${Object.values(row).map(text)});`;

/** For the model as it starts, under any inheritance. The tables of a hierarchy that each count from 1 get the same keys. */
export function insertsFor(source) {
  const { inheritance } = source.options;
  const isTarget = (object) => source.objects.some(({ values }) => values.client?.includes(String(object.mark)));
  const keyOf = (object) =>
    inheritance === 'copy-down' && !isTarget(object) ? 1 + (object.mark % 2) : object.mark + 1000;
  const keyAt = (mark) => mark && keyOf(source.objects.find((one) => String(one.mark) === mark));
  const tableOf = (object, owner) =>
    ({ joined: owner, 'single-table': source.lineage(owner)[0], 'copy-down': object.class })[inheritance];
  const [rows, later] = [[], []];
  for (const object of source.objects) {
    const lineage = source.lineage(object.class);
    const tables = new Map(
      lineage
        .map((owner) => tableOf(object, owner))
        .map((table) => [table, { [table === 'Port' ? 'code' : `${table}ID`]: keyOf(object) }]),
    );
    const top = tables.get(tableOf(object, lineage[0]));
    top.mark = object.mark;
    if (inheritance === 'single-table' && lineage[0] === 'Vessel') top.VesselType = object.class;
    for (const { name, owner, type, isMany } of [...source.attributes, ...source.regrouped].filter(({ owner }) =>
      lineage.includes(owner),
    )) {
      const table = tableOf(object, owner);
      const ownerColumn = `${table}ID`;
      if (isMany)
        later.push(
          ...object.values[name].map((value) =>
            insert(`${table}_${name}`, { [ownerColumn]: keyOf(object), [name]: value }),
          ),
        );
      else tables.get(table)[name] = object.values[name][0];
      if (type === 'Size' && object.values[name][0]) {
        rows.push(insert('Size', { SizeID: object.mark, width: object.values[name][0], unit: 'm' }));
        tables.get(table)[name] = object.mark;
      }
    }
    for (const { name, owner, isMany } of source.links.filter(({ owner }) => lineage.includes(owner))) {
      const [table, key] = [tableOf(object, owner), keyAt(object.values[name][0])];
      if (key && isMany) later.push(insert(`Link${name}`, { [name]: key, [`of${name}`]: keyOf(object) }));
      else if (key && name === 'seat') later.push({ office: keyOf(object), port: key });
      else if (key) later.push(`UPDATE "${table}" SET "${name}" = ${key} WHERE "${table}ID" = ${keyOf(object)};`);
    }
    rows.push(...[...tables].map(([table, row]) => insert(table, row)));
  }
  return (schema) => {
    const seat = ({ office, port }) =>
      /["`[]ofseat["`\]]/.test(schema)
        ? `UPDATE "Port" SET "ofseat" = ${office} WHERE "code" = ${port};`
        : `UPDATE "Office" SET "seat" = ${port} WHERE "OfficeID" = ${office};`;
    return [...rows, ...later.map((one) => (one.office ? seat(one) : one))].join('\n');
  };
}

/** The same for a name under either convention: `VesselID` and `vessel_id`, `home` and `home_code`. */
const fold = (name) =>
  name
    .toLowerCase()
    .replaceAll('_', '')
    .replace(/(?<=.)(id|code)$/, '');
const folded = (record, inner = (value) => value) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [fold(name), inner(value)]));

/** `stored` has the rows of each table, with values as text. Any value that is not accounted for makes it fail. */
export function graphIn(source, stored) {
  const { inheritance } = source.options;
  const tables = folded(stored, (rows) => rows.map((row) => folded(row)));
  const rowsOf = (name) => tables[fold(name)] ?? [];
  const keyIn = (table, row) => row.code ?? row.id ?? row[fold(table)];
  const classNamed = (text) => source.classes.find(({ name }) => fold(name) === fold(text)).name;
  const objects = [];
  for (const { name, base } of source.classes) {
    for (const row of rowsOf(name)) {
      const key = keyIn(name, row);
      const above = inheritance === 'joined' && base && objects.find((one) => one.key === key && one.class === base);
      if (above) Object.assign(above, { class: name, rows: [...above.rows, row], tables: [...above.tables, name] });
      else objects.push({ key, class: classNamed(row.vesseltype ?? name), rows: [row], tables: [name] });
    }
  }
  const graph = Object.fromEntries(objects.map((one) => [one.rows[0].mark, { class: one.class }]));
  expect(Object.keys(graph)).toHaveLength(objects.length);
  const find = (name, key, table?) => {
    const found = objects.filter(
      (one) => one.key === key && source.family(name).includes(one.class) && (!table || one.tables.includes(table)),
    );
    expect(found).toHaveLength(1);
    return found[0];
  };
  const add = (object, name, value) => {
    const members = graph[object.rows[0].mark];
    if (value) members[name] = [...(members[name] ?? []), value].sort();
  };
  /** A size is its width, wherever that is. */
  const widthIn = (row) => {
    const own = row.size ? rowsOf('Size').find((one) => keyIn('Size', one) === row.size) : row;
    const [width, unit] = [own.width ?? own.sizewidth, own.unit ?? own.sizeunit];
    expect(unit ?? null).toBe(width ? 'm' : null);
    return width;
  };
  for (const { name, owner, type, target } of [...source.attributes, ...source.links]) {
    const valueIn = (row) =>
      type === 'Size' ? widthIn(row) : target && row[name] ? find(target, row[name]).rows[0].mark : row[name];
    for (const object of objects) {
      for (const row of object.rows) {
        add(object, name, valueIn(row));
        if (row[`of${name}`]) add(find(owner, row[`of${name}`]), name, object.rows[0].mark);
      }
    }
    for (const row of rowsOf(`Link${name}`)) add(find(owner, row[`of${name}`]), name, valueIn(row));
    for (const { name: holder } of source.classes) {
      for (const row of rowsOf(holder + name))
        add(find(holder, row[fold(holder)] ?? row.code, holder), name, valueIn(row));
    }
  }
  const rowAt = (table, key) => rowsOf(table).find((one) => key && keyIn(table, one) === key);
  for (const object of objects) {
    for (const row of object.rows) {
      add(object, 'street', row.street ?? row.placestreet ?? rowAt('Place', row.place)?.street);
      add(object, 'iban', row.iban ?? rowAt('Billing', row.billing)?.iban);
      add(object, 'grade', source.forms.grade === 'object' ? rowAt('Grade', row.grade)?.name : row.grade);
    }
  }
  for (const { payer, iban } of rowsOf('Billing')) if (payer) add(find('Ferry', payer), 'iban', iban);
  return graph;
}
