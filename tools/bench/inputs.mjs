// One model in each tool's format: N classes of 10 attributes, each with a many-to-one association.
export const kinds = ['string', 'integer', 'boolean', 'date', 'decimal'];
const attributes = Array.from({ length: 10 }, (_, position) => ({
  name: `field${position}`,
  kind: position % kinds.length,
}));
const classesPerPackage = 100;

/** Each class refers to an earlier one, in a tree, or with `hub` all to the first, which refers back to them all. */
export function classesOf(count, { hub = false, edited = false } = {}) {
  return Array.from({ length: count }, (_, number) => ({
    number,
    name: `Entity${number}`,
    direction: hub ? 'Bi-Directional' : 'Source -&gt; Destination',
    parent: hub ? 0 : Math.floor(number / 2),
    attributes: edited && number === count - 2 ? [...attributes, { name: 'added', kind: 0 }] : attributes,
  }));
}

export const idOf = (kind, number, part = 0) =>
  `${String(number).padStart(8, '0')}_${String(part).padStart(4, '0')}_4000_8000_00000000000${kind}`;
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export const each = (items, print) => items.map(print).join('');

/** XMI 2.1 as Enterprise Architect writes it: every feature once in the UML part and once in the extension. */
export function xmi(classes) {
  const classId = (number) => `EAID_${idOf(1, number)}`;
  const linkId = (number) => `EAID_${idOf(2, number)}`;
  const featureId = (number, position) => `EAID_${idOf(3, number, position)}`;
  const bounds = (lower, upper) =>
    `<lowerValue xmi:type="uml:LiteralInteger" value="${lower}"/><upperValue xmi:type="uml:LiteralUnlimitedNatural" value="${upper}"/>`;
  const umlClass = ({ number, name, parent, attributes }) => `
<packagedElement xmi:type="uml:Class" xmi:id="${classId(number)}" name="${name}" visibility="public">${each(
    attributes,
    (attribute, position) => `
 <ownedAttribute xmi:type="uml:Property" xmi:id="${featureId(number, position)}" name="${attribute.name}" visibility="private">${bounds(1, 1)}<type xmi:idref="EAJava_${kinds[attribute.kind]}"/></ownedAttribute>`,
  )}
 <ownedAttribute xmi:type="uml:Property" xmi:id="EAID_dst${idOf(2, number).slice(2)}" name="parent" association="${linkId(number)}"><type xmi:idref="${classId(parent)}"/>${bounds(0, 1)}</ownedAttribute>
</packagedElement>
<packagedElement xmi:type="uml:Association" xmi:id="${linkId(number)}"><memberEnd xmi:idref="EAID_dst${idOf(2, number).slice(2)}"/><memberEnd xmi:idref="EAID_src${idOf(2, number).slice(2)}"/>
 <ownedEnd xmi:type="uml:Property" xmi:id="EAID_src${idOf(2, number).slice(2)}" association="${linkId(number)}"><type xmi:idref="${classId(number)}"/>${bounds(0, -1)}</ownedEnd>
</packagedElement>`;
  const eaClass = ({ number, name, attributes }) => `
<element xmi:idref="${classId(number)}" xmi:type="uml:Class" name="${name}" scope="public"><properties sType="Class" isAbstract="false"/><attributes>${each(
    attributes,
    (attribute, position) => `
 <attribute xmi:idref="${featureId(number, position)}" name="${attribute.name}" scope="Private"><properties type="${kinds[attribute.kind]}"/><bounds lower="1" upper="1"/></attribute>`,
  )}
</attributes></element>`;
  const eaConnector = ({ number, parent, direction }) => `
<connector xmi:idref="${linkId(number)}"><source xmi:idref="${classId(number)}"><type multiplicity="0..*"/></source><target xmi:idref="${classId(parent)}"><role name="parent"/><type multiplicity="0..1"/></target><properties ea_type="Association" direction="${direction}"/></connector>`;
  const packages = Array.from(
    { length: Math.ceil(classes.length / classesPerPackage) },
    (_, number) => `
<packagedElement xmi:type="uml:Package" xmi:id="EAPK_${idOf(4, number)}" name="part${number}">${each(classes.slice(number * classesPerPackage, (number + 1) * classesPerPackage), umlClass)}
</packagedElement>`,
  );
  return `<?xml version="1.0" encoding="windows-1252"?>
<xmi:XMI xmi:version="2.1" xmlns:uml="http://schema.omg.org/spec/UML/2.1" xmlns:xmi="http://schema.omg.org/spec/XMI/2.1">
<xmi:Documentation exporter="Enterprise Architect" exporterVersion="6.5"/>
<uml:Model xmi:type="uml:Model" name="EA_Model"><packagedElement xmi:type="uml:Package" xmi:id="EAPK_${idOf(5, 0)}" name="bench">${packages.join('')}
</packagedElement></uml:Model>
<xmi:Extension extender="Enterprise Architect" extenderID="6.5"><elements>${each(classes, eaClass)}
</elements><connectors>${each(classes, eaConnector)}
</connectors></xmi:Extension></xmi:XMI>
`;
}

export function plantUml(classes) {
  const declaration = ({ name, attributes }) =>
    `class ${name} {\n${each(attributes, (one) => `  -${one.name} : ${kinds[one.kind]}\n`)}}\n`;
  const holder = (_, number) =>
    `package part${number} {\n${each(classes.slice(number * classesPerPackage, (number + 1) * classesPerPackage), declaration)}}\n`;
  const packages = Array.from({ length: Math.ceil(classes.length / classesPerPackage) }, holder);
  const arrows = each(classes, ({ name, parent }) => `${name} "0..*" --> "0..1 parent" Entity${parent}\n`);
  return `@startuml\npackage bench {\n${packages.join('')}}\n${arrows}@enduml\n`;
}

export function cds(classes) {
  const types = ['String', 'Integer', 'Boolean', 'Date', 'Decimal'];
  return each(
    classes,
    ({ name, parent, attributes }) =>
      `entity ${name} {\n  key ID : Integer;\n${each(attributes, (one) => `  ${one.name} : ${types[one.kind]} not null;\n`)}  parent : Association to Entity${parent};\n}\n`,
  );
}

export function dbml(classes) {
  const types = ['varchar', 'integer', 'boolean', 'date', 'decimal'];
  return each(
    classes,
    ({ name, parent, attributes }) =>
      `Table ${name} {\n  id integer [pk, increment]\n${each(attributes, (one) => `  ${one.name} ${types[one.kind]} [not null]\n`)}  parent integer [ref: > Entity${parent}.id]\n}\n`,
  );
}

/** Prisma wants both ends of a relation. Each class has up to two that refer to it. */
export function prisma(classes) {
  const types = ['String', 'Int', 'Boolean', 'DateTime', 'Decimal'];
  const children = groupBy(classes, ({ parent }) => parent);
  const back = ({ number, name }) => `  children${number} ${name}[] @relation("link${number}")\n`;
  const model = ({ number, name, parent, attributes }) => `model ${name} {
  id Int @id @default(autoincrement())
${each(attributes, (one) => `  ${one.name} ${types[one.kind]}\n`)}  parentId Int?
  parent Entity${parent}? @relation("link${number}", fields: [parentId], references: [id])
${each(children.get(number) ?? [], back)}}
`;
  const head = 'generator client {\n  provider = "prisma-client"\n  output = "out"\n}\n';
  return `${head}datasource db {\n  provider = "postgresql"\n}\n${each(classes, model)}`;
}

export function jsonSchema(classes) {
  const types = [
    { type: 'string' },
    { type: 'integer' },
    { type: 'boolean' },
    { type: 'string', format: 'date' },
    { type: 'number' },
  ];
  const reference = (name) => ({ $ref: `#/definitions/${name}` });
  const definition = ({ name, parent, attributes }) => ({
    $id: name,
    type: 'object',
    additionalProperties: false,
    properties: {
      ...Object.fromEntries(attributes.map((one) => [one.name, types[one.kind]])),
      parent: reference(`Entity${parent}`),
    },
  });
  return JSON.stringify({
    $schema: 'http://json-schema.org/draft-07/schema#',
    $id: 'Root',
    type: 'object',
    additionalProperties: false,
    properties: Object.fromEntries(classes.map(({ name }) => [name, reference(name)])),
    definitions: Object.fromEntries(classes.map((one) => [one.name, definition(one)])),
  });
}

export function dia(classes) {
  const types = ['string', 'int', 'bool', 'DateTime', 'decimal'];
  const holding = (name, content) => `<dia:attribute name="${name}">${content}</dia:attribute>`;
  const text = (name, value) => holding(name, `<dia:string>#${value}#</dia:string>`);
  const off = (name) => holding(name, '<dia:boolean val="false"/>');
  const field = (name, type) =>
    `<dia:composite type="umlattribute">${text('name', name)}${text('type', type)}${text('value', '')}${text('comment', '')}${holding('visibility', '<dia:enum val="1"/>')}${off('abstract')}${off('class_scope')}</dia:composite>`;
  const object = ({ number, name, parent, attributes }) => {
    const place =
      holding('obj_pos', `<dia:point val="${number},0"/>`) +
      holding('elem_width', '<dia:real val="1"/>') +
      holding('elem_height', '<dia:real val="1"/>');
    const fields = each(attributes, (one) => field(one.name, types[one.kind])) + field('parent', `Entity${parent}`);
    return `<dia:object type="UML - Class" version="0" id="O${number}">${place}${text('name', name)}${text('stereotype', '')}${text('comment', '')}${off('abstract')}${holding('attributes', fields)}${holding('operations', '')}</dia:object>\n`;
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n<dia:diagram xmlns:dia="http://www.lysator.liu.se/~alla/dia/"><dia:diagramdata/><dia:layer name="Background" visible="true">\n${each(classes, object)}</dia:layer></dia:diagram>\n`;
}
