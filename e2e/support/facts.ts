/**
 * Each kind of fact in the model's types, as a change to one small model. A probe is named after the property that it
 * changes. It has a description for the manual, what the parts hold `before`, and what they hold then.
 */
import { association, cls, connector, enumeration, guidOf, iface, modelOf, pkg } from '@mdakit/model/testing';

/** Each key adds to, or replaces, the properties of one part. */
export function probedModel(parts) {
  const {
    attribute,
    literal,
    operation,
    parameter,
    end,
    near,
    link,
    order,
    line,
    level,
    shop,
    binding,
    extra = [],
  } = parts;
  const generic = binding && [
    cls('Box', ['content: T'], { templateParameters: [{ name: 'T' }] }),
    connector('Generalization', 'Order', 'Box', { id: 'binding', ...binding }),
  ];
  const contents = [
    cls('Paper', ['pages: int', { name: 'first', type: 'Line' }, 'all: int [*]']),
    cls('Order', ['code: string', { name: 'size', type: 'int', ...attribute }], order),
    cls('Line', ['count: int', 'note: string'], line),
    enumeration('Level', [{ name: 'LOW', ...literal }, 'HIGH'], level),
    cls('Desk', [
      { name: 'level', type: 'Level' },
      { name: 'line', type: 'Line' },
      { name: 'order', type: 'Order' },
    ]),
    iface('Orders', [
      { name: 'find', id: 'find', type: 'int', parameters: [{ name: 'key', type: 'int', ...parameter }], ...operation },
    ]),
    association(
      { is: 'Order 1', ...near },
      { is: 'Line 0..* lines', ...end },
      { id: 'link', direction: 'Source -> Destination', ...link },
    ),
    ...(generic ?? []),
    ...extra,
  ];
  return modelOf(pkg('shop', contents, shop));
}

const many = { lowerBound: '0', upperBound: '*' };
const paper = [connector('Generalization', 'Order', 'Paper')];
const on = (part, change, before = {}, around = {}) => ({
  before: { ...around, [part]: before },
  after: { ...around, [part]: { ...before, ...change } },
});
const method = (change) => ({
  before: { extra: [cls('Clerk', [{ is: 'work(): int' }], { abstract: true })] },
  after: { extra: [cls('Clerk', [{ is: 'work(): int', ...change }], { abstract: true })] },
});
const tagged = (name, value = 'true') => ({ tags: [{ name, value }] });
const stating = (text, kind?) => ({ constraints: [{ name: '', text, ...(kind && { kind }) }] });
const number = { guid: guidOf('number'), name: 'number', type: 'int', isId: true };
const bound = (actual) => ({ substitutions: [{ formal: 'T', actual }] });

export const probes = {
  'Item.name': ['Name', on('attribute', { name: 'weight' })],
  'Annotated.notes': ['Notes of a class', on('order', { notes: 'What is bought.' })],
  'Annotated.notes attribute': ['Notes of an attribute', on('attribute', { notes: 'How large.' })],
  'Annotated.notes end': ['Notes of an end', on('end', { notes: 'What it lists.' })],
  'Annotated.notes association': ['Notes of an association', on('link', { notes: 'What it lists.' })],
  'Annotated.notes literal': ['Notes of a literal', on('literal', { notes: 'Not much.' })],
  'Annotated.notes operation': ['Notes of an operation', on('operation', { notes: 'Looks it up.' })],
  'Annotated.notes parameter': ['Notes of a parameter', on('parameter', { notes: 'Its number.' })],
  'Annotated.stereotypes union': ['Union', on('line', { stereotypes: ['union'] })],
  'Annotated.stereotypes codeList': ['Open code list', on('level', { stereotypes: ['codeList'] })],
  'Annotated.constraints': ['Invariant of a class', on('line', stating('count > note.size()'))],
  'Annotated.constraints attribute': ['Invariant of an attribute', on('attribute', stating('size > 0'))],
  'Annotated.constraints end': ['Invariant of an end', on('end', stating('lines->size() < size'))],
  'Annotated.constraints association': ['Constraint of an association', on('link', stating('self.size > 0'))],
  'Annotated.constraints prose': ['Constraint in prose', on('line', stating('It is counted by hand.'))],
  'Constraint.kind derivation': [
    'Derivation',
    on('attribute', stating('code.size()', 'derivation'), { derived: true }),
  ],
  'Constraint.kind precondition': ['Condition of an operation', method(stating('true', 'precondition'))],
  'Annotated.tags min': ['Least value', on('attribute', tagged('min', '1'))],
  'Annotated.tags pattern': ['Pattern', on('attribute', tagged('pattern', '[a-z]+'), { type: 'string' })],
  'Annotated.tags table': ['Name of a table', on('line', tagged('table', 'rows'))],
  'Annotated.tags schema': ['Schema of a table', on('line', tagged('schema', 'sales'))],
  'Annotated.tags column': ['Name of a column', on('attribute', tagged('column', 'amount'))],
  'Annotated.tags index': ['Index', on('line', tagged('index', 'count, note'))],
  'Annotated.tags unique': ['Unique members', on('line', tagged('unique', 'count, note'))],
  'Annotated.tags id': ['Identifying end', on('near', tagged('id'), {}, { line: { attributes: [number] } })],
  'Annotated.tags auto': ['Numbers itself, by a tag', on('attribute', tagged('auto'))],
  'Annotated.tags version': ['Version of a row', on('attribute', tagged('version'))],
  'Annotated.tags created': ['Time of the first save', on('attribute', tagged('created'), { type: 'instant' })],
  'Annotated.tags updated': ['Time of the last save', on('attribute', tagged('updated'), { type: 'instant' })],
  'Element.kind': ['Kind of element', on('line', { kind: 'Enumeration' })],
  'Element.abstract': ['Abstract class', on('line', { abstract: true })],
  'Element.isLeaf': ['Leaf class', on('line', { isLeaf: true })],
  'Element.parents': ['Base outside the model', on('line', { parents: [{ name: 'Elsewhere' }] })],
  'Element.templateParameters': ['Type parameter', on('line', { templateParameters: [{ name: 'T' }] })],
  'TemplateParameter.type': [
    "Type parameter's bound",
    on('line', { templateParameters: [{ name: 'T', type: 'Paper' }] }, { templateParameters: [{ name: 'T' }] }),
  ],
  'Connector.substitutions': ['Binding', on('binding', bound('date'), bound('int'))],
  'Connector.kind': ['Generalization', { before: {}, after: { extra: paper } }],
  'Connector.direction': ['Direction', on('link', { direction: 'Bi-Directional' })],
  'Connector.associationClass': ['Association class', on('link', { associationClass: guidOf('Paper') })],
  'Typed.type': ['Type', on('attribute', { type: 'date' })],
  'Typed.type nested': [
    'Collection of collections',
    on('attribute', { type: 'List<List<int>>' }, { type: 'List<int>' }),
  ],
  'Typed.type map': ['Map', on('attribute', { type: 'Map<string, int>' }, { type: 'Map<int, int>' })],
  'Typed.type json': ['JSON', on('attribute', { type: 'json' }, { type: 'int' })],
  'Typed.classifier': ['Class as a type', on('attribute', { type: 'Paper' }, { type: 'Line' })],
  'Bounded.lowerBound': ['Optional number', on('attribute', { lowerBound: '0' })],
  'Bounded.lowerBound text': ['Optional text or object', on('attribute', { lowerBound: '0' }, { type: 'string' })],
  'Bounded.upperBound': ['Many values', on('attribute', many)],
  'Bounded.lowerBound least': ['Least number of values', on('attribute', { lowerBound: '2' }, many)],
  'Bounded.upperBound most': ['Most number of values', on('attribute', { upperBound: '5' }, many)],
  'Attribute.collection': ['Collection flag', on('attribute', { collection: true })],
  'Attribute.default': ['Default', on('attribute', { default: '3' })],
  'Attribute.default list': ['Default of a list', on('attribute', { default: '[1, 2]' }, many)],
  'Attribute.default now': ['Current time as default', on('attribute', { default: 'now()' }, { type: 'instant' })],
  'Attribute.default guid': ['New GUID as default', on('attribute', { default: 'uuid()' }, { type: 'guid' })],
  'Attribute.default literal': ["Literal's value", on('literal', { default: '10' })],
  'Attribute.values': ["Literal's several values", on('literal', { values: ['10', '"low"'] })],
  'Attribute.collectionKind': [
    'Set',
    on('attribute', { collectionKind: 'set' }, { ...many, collectionKind: 'bag', allowDuplicates: true }),
  ],
  'Attribute.ordered': ['Ordered values', on('attribute', { ordered: true }, many)],
  'Attribute.allowDuplicates': ['Repeated values', on('attribute', { allowDuplicates: true }, many)],
  'Attribute.redefines': ['Redefinition', on('attribute', { redefines: ['pages'] }, {}, { extra: paper })],
  'Attribute.subsets': ['Subset', on('attribute', { subsets: ['all'] }, many, { extra: paper })],
  'Attribute.derived': ['Derived', on('attribute', { derived: true })],
  'Attribute.derivedUnion': ['Derived union', on('attribute', { derivedUnion: true }, { upperBound: '*' })],
  'Attribute.constant': ['Read-only', on('attribute', { constant: true })],
  'Attribute.static': ['Static', on('attribute', { static: true })],
  'Attribute.isId': ['Identifier', on('attribute', { isId: true })],
  'Attribute.unique': ['Unique', on('attribute', { unique: true })],
  'Attribute.autoNumber': ['Numbers itself', on('attribute', { autoNumber: { start: '1', increment: '1' } })],
  'Attribute.length': ['Length', on('attribute', { length: '12' }, { type: 'string' })],
  'Attribute.precision': ['Precision', on('attribute', { precision: '7', scale: '2' }, { type: 'decimal' })],
  'Attribute.scale': ['Scale', on('attribute', { scale: '3' }, { type: 'decimal', precision: '7', scale: '2' })],
  'ConnectorEnd.role': ['Role', on('end', { role: 'items' })],
  'ConnectorEnd.element': ["End's class", on('end', { element: guidOf('Paper') })],
  'ConnectorEnd.multiplicity': ["End's bounds", on('end', { multiplicity: '2..5' })],
  'ConnectorEnd.navigability': ['Navigability', on('near', { navigability: 'Navigable' })],
  'ConnectorEnd.aggregation': ['Ownership', on('near', { aggregation: 'composite' })],
  'ConnectorEnd.qualifier': ['Qualifier', on('near', { qualifier: 'place : int' })],
  'ConnectorEnd.changeable': ['Read-only end', on('end', { changeable: 'frozen' })],
  'ConnectorEnd.changeable addOnly': ['Add-only end', on('end', { changeable: 'addOnly' })],
  'ConnectorEnd.constraint': ["End's constraint", on('end', { constraint: 'count > 0' })],
  'ConnectorEnd.scope': ['Static end', on('end', { scope: 'classifier' })],
  'ConnectorEnd.memberType': [
    "End's type arguments",
    on('end', { memberType: 'Line<date>' }, {}, { line: { templateParameters: [{ name: 'T' }] } }),
  ],
  'ConnectorEnd.collectionKind': [
    'End as a set',
    on('end', { collectionKind: 'set' }, { collectionKind: 'bag', allowDuplicates: true }),
  ],
  'ConnectorEnd.ordered': ['Ordered end', on('end', { ordered: true })],
  'ConnectorEnd.allowDuplicates': ['Repeats at an end', on('end', { allowDuplicates: true })],
  'ConnectorEnd.derived': ['Derived end', on('end', { derived: true }, { multiplicity: '1..*' })],
  'ConnectorEnd.derivedUnion': ['End as a derived union', on('end', { derivedUnion: true }, { multiplicity: '1..*' })],
  'ConnectorEnd.redefines': [
    'Redefining end',
    on('end', { redefines: ['first'] }, { multiplicity: '1' }, { extra: paper }),
  ],
  'ConnectorEnd.subsets': ['Subsetting end', on('end', { subsets: ['first'] }, {}, { extra: paper })],
  'Operation.parameters': ['Parameter', on('parameter', { type: 'date' })],
  'Operation.returnArray': ['Array as a result', on('operation', { returnArray: true })],
  'Operation.collectionKind': ['Set as a result', on('operation', { collectionKind: 'set' }, many)],
  'Operation.templateParameters': [
    "Operation's type parameter",
    on('operation', { templateParameters: [{ name: 'T' }] }),
  ],
  'Operation.scope': ["Operation's visibility", method({ scope: 'Protected' })],
  'Operation.static': ['Static operation', method({ static: true })],
  'Operation.abstract': ['Abstract operation', method({ abstract: true })],
  'Operation.code': ["Operation's body", method({ code: 'return 1;' })],
  'Operation.behavior': ["Operation's behaviour", method({ behavior: 'Counts.' })],
  'Parameter.kind': ['Out parameter', on('parameter', { kind: 'out' })],
  'Parameter.default': ["Parameter's default", on('parameter', { default: '1' })],
  'Parameter.collectionKind': ['Array as a parameter', on('parameter', { collectionKind: 'array' }, many)],
};

/** The properties that no probe changes, with the reason. */
export const unprobed = {
  'They say where a thing is, or which it is, and every probe depends on them':
    'Item.guid Item.origin Annotated.formerNames Constraint.at XRef.* Model.* Package.packages Package.elements Package.connectors Package.namespaceRoot Package.linked Element.attributes Element.operations Element.elements Connector.source Connector.target ConnectorEnd.elementName',
  'They are parts of a fact that has a probe':
    'Constraint.name Constraint.text Parent.* AutoNumber.* Substitution.* TemplateParameter.name TemplateParameter.default',
  'They describe the modelling work or a source file, and not the objects':
    'Annotated.alias Package.author Package.version Element.author Element.version Element.phase Element.status Element.keyword Element.complexity Element.language Element.filename Element.header Element.import Element.arguments Element.isSpecification Element.isRoot Element.classifier',
  'Other tags mean what a profile or a template makes of them; the pages of the targets list those that count': 'Tag.*',
  'Visibility of types and members: all types are public, and members follow the option `accessors`':
    'Package.scope Element.scope Element.visibility Attribute.scope ConnectorEnd.access',
  'They restate a multiplicity or a composition, or belong to a table that is drawn as one':
    'Attribute.exactlyOne Attribute.notNull Attribute.container Attribute.containment ConnectorEnd.containment',
  'They tell how code runs, how long objects live or how many there are, which is left to the code that you write':
    'Element.isActive Element.concurrency Element.persistence Element.cardinality Element.multiplicity Attribute.volatile Operation.concurrency Operation.synchronized Operation.constant Operation.isQuery Operation.pure Operation.ordered Operation.allowDuplicates Parameter.fixed Parameter.ordered Parameter.allowDuplicates',
};
