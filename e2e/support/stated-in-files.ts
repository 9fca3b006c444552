/** One small model in each format, with gaps, and what each kind of fact puts into the gaps. */
import { eaXmi, eclipse, guid, id, nativeXml, starProject } from '../../packages/model-io/test/samples';

const inDiagram = (properties) => ({
  'an attribute': { line: 'site : string' },
  'an operation': { line: 'fire() : int' },
  'a stereotype': { line: '<<union>>' },
  'being abstract': { line: '<<abstract>>' },
  'a base': { after: 'Kiln --|> Site' },
  'an association': { after: 'Kiln --> "1 site" Site' },
  'a multiplicity': { member: '[0..1]' },
  'a default': { member: '= 3' },
  'an identifier': { member: properties('id') },
  'a facet': { member: properties('min=1') },
  'a misspelled property': { member: properties('uniqe') },
  'a table': { line: properties('table=ovens') },
  'an index': { line: properties('index="slot"') },
  'an invariant': { line: properties('inv: slot > 0') },
  "a member's invariant": { member: properties('inv: slot > 0') },
  'a derivation': { member: properties('derive="1 + 1"') },
});

const diagram =
  (first, last) =>
  ({ line = '', member = '', after = '' }) =>
    [first, 'class Site', 'class Kiln {', `slot : int ${member}`, line, '}', after, last].join('\n');

const rule = (body, rest = '') => `<ownedRule xmi:id="r" ${rest}><specification body="${body}"/></ownedRule>`;
const uml1 = (name, content) => `<UML:ModelElement.${name}>${content}</UML:ModelElement.${name}>`;
const tagged = (tag, value) => uml1('taggedValue', `<UML:TaggedValue tag="${tag}" value="${value}"/>`);
const annotation = (source, key, value) =>
  `<eAnnotations source="http://www.eclipse.org/emf/2002/${source}"><details key="${key}" value="${value}"/></eAnnotations>`;
const star = (specification) => ({ ownedElements: [{ _type: 'UMLConstraint', _id: 'r', specification }] });
const eaObject = (number, Name, Object_Type = 'Class') => ({
  Object_ID: number,
  ea_guid: guid(number),
  Package_ID: 1,
  Name,
  Object_Type,
});
const eaLine = (Connector_Type, from, to) => [
  { Connector_ID: 9, ea_guid: guid(9), Connector_Type, Start_Object_ID: from, End_Object_ID: to },
];

/** Facts that are named by their own text. */
const inPlace = (part, texts) => Object.fromEntries(texts.map((text) => [text, { [part]: text }]));

export const formats = {
  PlantUML: {
    name: 'm.puml',
    file: diagram('@startuml', '@enduml'),
    facts: {
      ...inDiagram((text) => `{${text}}`),
      notes: { after: 'note top of Kiln : It burns.' },
      'an invariant in a note': { after: 'note top of Kiln : {slot > 0}' },
    },
  },
  Mermaid: {
    name: 'm.mmd',
    file: diagram('classDiagram', ''),
    facts: {
      ...inDiagram((text) => `[${text}]`),
      notes: { after: 'note for Kiln "It burns."' },
      'an invariant in a note': { after: 'note for Kiln "inv: slot > 0"' },
    },
  },
  'a project of Enterprise Architect': {
    name: 'm.xml',
    file: ({ own = {}, member = {}, objects = [], ...tables }) =>
      nativeXml({
        t_package: [{ Package_ID: 1, ea_guid: guid(1), Name: 'works' }],
        t_object: [{ ...eaObject(2, 'Kiln'), ...own }, eaObject(3, 'Site'), ...objects],
        t_attribute: [{ ID: 1, Object_ID: 2, ea_guid: guid(4), Name: 'slot', Type: 'int', ...member }],
        ...tables,
      }),
    facts: {
      notes: { own: { Note: 'It burns.' } },
      'being abstract': { own: { Abstract: 1 } },
      'a stereotype': { own: { Stereotype: 'union' } },
      'a tag': { t_objectproperties: [{ Object_ID: 2, Property: 'table', Value: 'ovens' }] },
      'a multiplicity': { member: { LowerBound: 0, UpperBound: 1 } },
      'a default': { member: { Default: 3 } },
      'a facet': { t_attributetag: [{ ElementID: 1, Property: 'minimum', Value: 1 }] },
      'an operation': { t_operation: [{ OperationID: 1, Object_ID: 2, ea_guid: guid(5), Name: 'fire' }] },
      'a base': { t_connector: eaLine('Generalization', 2, 3) },
      'an association': { t_connector: eaLine('Association', 2, 3) },
      'an invariant': { t_objectconstraint: [{ Object_ID: 2, Constraint: 'slot = 1' }] },
      prose: { t_objectconstraint: [{ Object_ID: 2, Constraint: 'Keep it clean.' }] },
      "a member's invariant": { t_attributeconstraints: [{ ID: 1, Constraint: 'one', Notes: 'slot = 1' }] },
      'a linked constraint': {
        objects: [eaObject(6, 'slot = 1', 'Constraint')],
        t_connector: eaLine('NoteLink', 6, 2),
      },
    },
  },
  "Enterprise Architect's XMI 2.1": {
    name: 'm.xmi',
    file: ({ own = '', inner = '', member = '' }) =>
      eaXmi(
        `<packagedElement xmi:type="uml:Class" xmi:id="${id(2)}" name="Kiln"/>`,
        `<elements><element xmi:idref="${id(2)}" xmi:type="uml:Class"><properties ${own}/>${inner}<attributes>
        <attribute xmi:idref="${id(4)}" name="slot"><properties type="int"/>${member}</attribute></attributes></element></elements>`,
      ),
    facts: {
      notes: { own: 'documentation="It burns."' },
      'being abstract': { own: 'isAbstract="true"' },
      'a stereotype': { own: 'stereotype="union"' },
      'a tag': { inner: '<tags><tag name="table" value="ovens"/></tags>' },
      'a multiplicity': { member: '<bounds lower="0" upper="1"/>' },
      'a default': { member: '<initial body="3"/>' },
      'a facet': { member: '<tags><tag name="minInclusive" value="1"/></tags>' },
      'an operation': { inner: '<operations><operation name="fire"/></operations>' },
      'an invariant': { inner: '<constraints><constraint name="slot = 1"/></constraints>' },
      "a member's invariant": { member: '<Constraints><Constraint name="slot = 1"/></Constraints>' },
    },
  },
  'UML 2': {
    name: 'm.uml',
    file: ({ own = '', inner = '', member = '', beside = '', after = '' }) =>
      eclipse(
        `<packagedElement xmi:type="uml:PrimitiveType" xmi:id="i" name="int"/><packagedElement xmi:type="uml:Class" xmi:id="s" name="Site"/>
        <packagedElement xmi:type="uml:Class" xmi:id="k" name="Kiln" ${own}><ownedAttribute xmi:id="a" name="slot" type="i" ${member}/>${inner}</packagedElement>${beside}`,
        after,
      ),
    facts: {
      notes: { inner: '<ownedComment body="It burns."/>' },
      'being abstract': { own: 'isAbstract="true"' },
      'a stereotype': { after: '<Profile:union base_Class="k"/>' },
      'a facet': { after: '<Profile:Range base_Property="a" min="1"/>' },
      'a multiplicity': { member: 'lower="0"' },
      'a default': { member: 'default="3"' },
      'an identifier': { member: 'isID="true"' },
      'an operation': { inner: '<ownedOperation xmi:id="f" name="fire"/>' },
      'a base': { inner: '<generalization xmi:id="g" general="s"/>' },
      'an invariant': { inner: rule('slot = 1') },
      'an invariant in a package': { beside: rule('slot = 1', 'constrainedElement="k"') },
    },
  },
  'UML 1': {
    name: 'm.xmi',
    file: ({ own = '', inner = '', member = '', within = '', feature = '', beside = '' }) =>
      `<XMI xmi.version="1.2"><XMI.content><UML:Model xmi.id="m" name="works"><UML:Namespace.ownedElement>
      <UML:DataType xmi.id="i" name="int"/><UML:Class xmi.id="s" name="Site"/><UML:Class xmi.id="k" name="Kiln" ${own}>${inner}<UML:Classifier.feature>
      <UML:Attribute xmi.id="a" name="slot" type="i" ${member}>${within}</UML:Attribute>${feature}</UML:Classifier.feature></UML:Class>${beside}
      </UML:Namespace.ownedElement></UML:Model></XMI.content></XMI>`,
    facts: {
      notes: { inner: tagged('documentation', 'It burns.') },
      'being abstract': { own: 'isAbstract="true"' },
      'a stereotype': { beside: '<UML:Stereotype xmi.id="u" name="union" extendedElement="k"/>' },
      'a tag': { inner: tagged('table', 'ovens') },
      'a facet': { within: tagged('min', '1') },
      'a multiplicity': { member: 'multiplicity="0..1"' },
      'a default': { member: 'initialValue="3"' },
      'an operation': { feature: '<UML:Operation xmi.id="f" name="fire"/>' },
      'a base': { beside: '<UML:Generalization xmi.id="g" child="k" parent="s"/>' },
      'an invariant': { inner: uml1('constraint', '<UML:Constraint name="slot = 1"/>') },
      "a member's invariant": { within: uml1('constraint', '<UML:Constraint name="slot = 1"/>') },
    },
  },
  Ecore: {
    name: 'm.ecore',
    file: ({ own = '', inner = '', member = '', within = '' }) =>
      `<ecore:EPackage name="works"><eClassifiers xsi:type="ecore:EClass" name="Site"/><eClassifiers xsi:type="ecore:EClass" name="Kiln" ${own}>${inner}
      <eStructuralFeatures xsi:type="ecore:EAttribute" name="slot" eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EInt" ${member}>${within}</eStructuralFeatures>
      </eClassifiers></ecore:EPackage>`,
    facts: {
      notes: { inner: annotation('GenModel', 'documentation', 'It burns.') },
      'being abstract': { own: 'abstract="true"' },
      'a tag': { inner: annotation('Other', 'table', 'ovens') },
      'a facet': { within: annotation('Other', 'minInclusive', '1') },
      'a multiplicity': { member: 'upperBound="-1"' },
      'a default': { member: 'defaultValueLiteral="3"' },
      'an identifier': { member: 'iD="true"' },
      'an operation': { inner: '<eOperations name="fire"/>' },
      'a base': { own: 'eSuperTypes="#//Site"' },
      'an association': { inner: '<eStructuralFeatures xsi:type="ecore:EReference" name="site" eType="#//Site"/>' },
      'an invariant': { inner: annotation('Ecore/OCL', 'one', 'slot = 1') },
      'an invariant in Java': { inner: annotation('Ecore', 'constraints', 'wellBuilt') },
      'an initial value': { within: annotation('Ecore/OCL', 'initial', '1 + 1') },
    },
  },
  StarUML: {
    name: 'm.mdj',
    file: ({ own = {}, member = {} }) =>
      starProject({
        ...{ _type: 'UMLModel', _id: 'm' },
        ownedElements: [
          { _type: 'UMLClass', _id: 's', name: 'Site' },
          {
            _type: 'UMLClass',
            _id: 'k',
            name: 'Kiln',
            attributes: [{ _id: 'a', name: 'slot', type: 'int', ...member }],
            ...own,
          },
        ],
      }),
    facts: {
      notes: { own: { documentation: 'It burns.' } },
      'being abstract': { own: { isAbstract: true } },
      'a stereotype': { own: { stereotype: 'union' } },
      'a tag': { own: { tags: [{ name: 'table', value: 'ovens' }] } },
      'a facet': { member: { tags: [{ name: 'min', kind: 'number', number: 1 }] } },
      'a multiplicity': { member: { multiplicity: '0..1' } },
      'a default': { member: { defaultValue: '3' } },
      'an identifier': { member: { isID: true } },
      'an operation': { own: { operations: [{ _id: 'f', name: 'fire' }] } },
      'a base': {
        own: {
          ownedElements: [{ _type: 'UMLGeneralization', _id: 'g', source: { $ref: 'k' }, target: { $ref: 's' } }],
        },
      },
      'an invariant': { own: star('slot = 1') },
      "a member's invariant": { member: star('slot = 1') },
    },
  },
  SQL: {
    name: 'm.sql',
    file: ({ column = '', inner = '', ending = '', after = '' }) =>
      `CREATE TABLE site (id serial PRIMARY KEY);
CREATE TABLE kiln (id serial PRIMARY KEY, slot int ${column}${inner && `, ${inner}`}) ${ending};\n${after};`,
    facts: {
      ...inPlace('column', ['NOT NULL', 'DEFAULT 3', 'UNIQUE', 'CHECK (slot > 0)', 'REFERENCES site', 'STORAGE PLAIN']),
      ...inPlace('column', [
        'GENERATED ALWAYS AS IDENTITY',
        'GENERATED ALWAYS AS (id * 2) STORED',
        'REFERENCES absent',
      ]),
      ...inPlace('inner', ['UNIQUE (id, slot) DEFERRABLE', 'EXCLUDE (slot WITH =)', 'LIKE absent']),
      ...inPlace('ending', ['WITH (fillfactor = 70)', 'PARTITION BY HASH (id)', 'TABLESPACE fast']),
      ...inPlace('after', [
        "COMMENT ON COLUMN kiln.slot IS 'Where'",
        'CREATE INDEX ON kiln (slot) WHERE slot > 0',
        'CREATE VIEW slots AS SELECT slot FROM kiln',
        'CREATE POLICY own ON kiln USING (true)',
        'ALTER TABLE kiln REPLICA IDENTITY FULL',
        'ALTER TABLE kiln OWNER TO potter',
        'GRANT SELECT ON kiln TO potter',
        'INSERT INTO kiln VALUES (1, 2)',
        'CREATE SERVER far FOREIGN DATA WRAPPER wire',
        '\\i more.sql',
        'FROBNICATE kiln',
      ]),
    },
  },
  DBML: {
    name: 'm.dbml',
    file: ({ column = 'null', inner = '', after = '' }) =>
      `Table site {\n  id int [pk]\n}\nTable kiln {\n  id int [pk]\n  slot int [${column}]\n  ${inner}\n}\n${after}`,
    facts: {
      ...inPlace('column', ['not null', 'default: 3', 'unique', 'increment', "note: 'Where'", 'check: `slot > 0`']),
      ...inPlace('column', ['ref: > site.id', 'ref: > absent.id', 'hidden']),
      ...inPlace('inner', [
        "Note: 'It burns.'",
        'indexes { slot }',
        'indexes { `slot * 2` }',
        'checks { `slot > 0` }',
        '~absent',
      ]),
      ...inPlace('after', [
        'Ref: kiln.slot - site.id',
        'Ref: kiln.id <> site.id',
        'enum glaze { matt }',
        'TableGroup hot { kiln }',
      ]),
      ...inPlace('after', ["Note memo { 'Soon' }", 'Records kiln(id) { 1 }', "use * from './more'"]),
    },
  },
};
