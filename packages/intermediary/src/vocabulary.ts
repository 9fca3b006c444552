import { connectorKinds, elementKinds } from '@mdakit/model';
import type { Block } from './document';
import * as types from './property-types';
import { oneOf, type PropertyType } from './property-types';

export interface Property extends PropertyType {
  readonly word: string;
  /** Its name in `Properties`. */
  readonly key: string;
}

/** What one sort of block takes. */
export interface Shape {
  readonly category: Block['category'];
  /** By word, in lower case and as usually written. */
  readonly properties: ReadonlyMap<string, Property>;
  /** The kinds of parts, and the other categories. */
  readonly children: ReadonlySet<string>;
}

type Takes = Readonly<Record<string, PropertyType>>;

function shape(category: Shape['category'], takes: Takes, children = ''): Shape {
  const properties = new Map<string, Property>();
  for (const [word, type] of Object.entries(takes)) {
    const renamed = type === types.stereotypes ? 'stereotypes' : type.form === 'path' ? 'path' : undefined;
    const property = { ...type, word, key: renamed ?? word.charAt(0).toLowerCase() + word.slice(1) };
    properties.set(word, property).set(word.toLowerCase(), property);
  }
  return { category, properties, children: new Set(children.split(' ')) };
}

const all = (type: PropertyType, words: string): Takes => Object.fromEntries(words.split(' ').map((w) => [w, type]));
const texts = (words: string): Takes => all(types.text, words);
const booleans = (words: string): Takes => all(types.boolean, words);

const scope = oneOf(['Public', 'Protected', 'Private', 'Package']);
const annotated = { formerNames: types.list, ...texts('alias notes'), stereotype: types.stereotypes };
const named = { name: types.text, ...annotated };
const collectionKind = oneOf(['array', 'variadic', 'list', 'set', 'bag']);
const typed = {
  type: types.text,
  classifier: types.guid,
  lowerBound: types.lowerBound,
  upperBound: types.upperBound,
  collectionKind,
};
const refining = { ...all(types.list, 'redefines subsets'), derivedUnion: types.boolean };
const reference = { ...texts('namespace name'), source: types.sourceGuid };

const object = {
  ...named,
  ...texts('author version phase status keyword visibility language filename header import arguments'),
  ...texts('cardinality multiplicity complexity concurrency persistence'),
  ...booleans('abstract isActive isLeaf isRoot isSpecification'),
  scope,
  classifier: types.guid,
};

const attribute = {
  ...named,
  ...typed,
  ...refining,
  values: types.list,
  ...texts('default container length precision scale'),
  ...booleans('collection constant derived ordered static volatile isId allowDuplicates'),
  scope,
  containment: { ...types.text, read: (value: string) => (/^not specified$/i.test(value) ? '' : value) },
};

const connector = {
  ...named,
  direction: oneOf(['Unspecified', 'Source -> Destination', 'Destination -> Source', 'Bi-Directional']),
};

const end = {
  ...annotated,
  ...texts('role multiplicity constraint qualifier memberType'),
  ...booleans('ordered allowDuplicates derived'),
  ...refining,
  collectionKind,
  guid: types.guid,
  access: scope,
  scope: oneOf(['instance', 'classifier']),
  aggregation: oneOf(['shared', 'composite'], { none: '', 0: '', 1: 'shared', 2: 'composite' }),
  navigability: oneOf(['Navigable', 'Non-Navigable'], { unspecified: '' }),
  containment: oneOf(['Value', 'Reference'], { unspecified: '' }),
  changeable: oneOf(['frozen', 'addOnly'], { none: '' }),
};

const objectChildren = 'object connector XRef Tag Constraint Operation Classifier Parameter Parent';
const connectorChildren = 'XRef Tag Constraint Source Target AssociationClass TemplateParameterSubstitution';
const substituted = shape('part', { name: types.text, classifier: types.guid }, 'XRef Classifier');

export const documentShape = shape('package', {}, 'package object connector');

const packageShape = shape(
  'package',
  { ...named, name: types.path, ...texts('author version'), namespaceRoot: types.boolean, scope },
  'package object connector XRef Tag Constraint',
);
const objectShape = shape('object', object, `${objectChildren} Attribute`);
const tableShape = shape('object', object, `${objectChildren} Column PrimaryKey`);
const connectorShape = shape('connector', connector, connectorChildren);
const endShape = shape('part', end, 'XRef Tag Constraint');
const foreignKeyEndShape = shape('part', { ...end, name: types.text }, 'XRef Tag Column');
const foreignKeyShape = shape(
  'connector',
  { ...connector, cascade: { ...oneOf(['update', 'delete']), form: 'list' }, ...all(types.flag, 'Indexed Unique') },
  'XRef Tag Source Target',
);

const partShapes: Readonly<Record<string, Shape>> = {
  XRef: shape('part', reference),
  Classifier: shape('part', { ...reference, guid: types.guid }, 'XRef'),
  Tag: shape('part', texts('name value notes')),
  Constraint: shape('part', {
    ...texts('name text'),
    kind: oneOf(['derivation', 'initial', 'body', 'precondition', 'postcondition'], { invariant: '' }),
  }),
  Parent: shape('part', texts('name type')),
  Attribute: shape('part', { ...attribute, unique: types.boolean }, 'XRef Tag Constraint Classifier'),
  Column: shape(
    'part',
    { ...attribute, ...all(types.flag, 'NotNull PrimaryKey Unique') },
    'XRef Tag Constraint Classifier AutoNumber',
  ),
  AutoNumber: shape('part', texts('startNum increment')),
  PrimaryKey: shape('part', texts('name notes'), 'Tag Column'),
  Operation: shape(
    'part',
    {
      ...named,
      ...typed,
      ...texts('behavior code concurrency'),
      ...booleans('abstract constant isQuery pure returnArray static synchronized'),
      scope,
    },
    'XRef Tag Constraint Classifier Parameter',
  ),
  Parameter: shape(
    'part',
    { ...named, ...typed, default: types.text, fixed: types.boolean, kind: oneOf(['in', 'out', 'inout', 'return']) },
    'XRef Tag Classifier',
  ),
  Source: endShape,
  Target: endShape,
  AssociationClass: shape('part', { guid: types.guid, classifier: types.guid }, 'XRef Classifier'),
  TemplateParameterSubstitution: shape('part', {}, 'Formal Actual'),
  Formal: substituted,
  Actual: substituted,
};

const objectKinds = new Set<string>(elementKinds);
const linkKinds = new Set<string>(connectorKinds);

const kinds = new Map([
  ['method', 'Operation'],
  ['realisation', 'Realization'],
  ['stateflow', 'Transition'],
  ['collaborationoccurrence', 'CollaborationUse'],
]);
for (const kind of [...elementKinds, ...connectorKinds, ...Object.keys(partShapes), 'Table', 'ForeignKey']) {
  kinds.set(kind, kind).set(kind.toLowerCase(), kind);
}

/** The standard spelling of an element word. */
export function kindOf(word: string): string | undefined {
  return kinds.get(word) ?? kinds.get(word.toLowerCase());
}

/** `holder` is the kind of the enclosing block, and is empty at the top level. */
export function shapeOf(kind: string, holder: string, children: readonly Block[]): Shape {
  if (kind === 'Parameter' && (holder === '' || holder === 'Package')) return objectShape;
  if (holder === 'ForeignKey' && (kind === 'Source' || kind === 'Target')) return foreignKeyEndShape;
  const part = partShapes[kind];
  if (part) return part;
  if (kind === 'Table') return tableShape;
  if (kind === 'ForeignKey') return foreignKeyShape;
  if (linkKinds.has(kind) && children.some((child) => child.kind === 'Source' || child.kind === 'Target')) {
    return connectorShape;
  }
  if (kind === 'Package') return packageShape;
  return objectKinds.has(kind) ? objectShape : connectorShape;
}
