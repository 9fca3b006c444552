/** Edits of every kind to a model, each made in place on an element and chosen by a number. */
import { deriveGuid, indexOf } from '@mdakit/model';

const pick = (items, number) => items?.[number % items.length];
const names = ['id', 'name', 'code', 'owner', 'value', 'size'];
const remove = (items, item) => items?.includes(item) && items.splice(items.indexOf(item), 1);

const ofAttribute = (change) => (element, number, index) => {
  const attribute = pick(element.attributes, number);
  if (attribute) Object.assign(attribute, change(attribute, number, index));
};

const ofEnd = (change) => (element, number, index) => {
  const connector = pick(index.connectorsOf(element.guid), number);
  if (connector?.kind === 'Association')
    Object.assign(connector[pick(['source', 'target'], number >> 4)], change(number));
};

/** In place of those that it had. */
const withTag = (name, value) => ({ tags: [{ name, value }] });

function rekey(element, number) {
  const type = pick(['int', 'long', 'string', 'date'], number);
  const key = { guid: deriveGuid(`${number}`), name: `key${number % 100}`, type, isId: true };
  element.attributes = [key, ...(element.attributes ?? []).filter(({ isId }) => !isId)];
}

function connect(kind, source, target, number, index, ends = [{}, {}]) {
  const [from, to] = [source, target].map(({ guid }, at) => ({ element: guid, ...ends[at] }));
  (index.packageOf(source.guid).connectors ??= []).push({
    guid: deriveGuid(`line ${number}`),
    name: '',
    kind,
    source: from,
    target: to,
  });
}

const disconnect = (connector, index) => connector && remove(index.packageOf(connector.guid).connectors, connector);
const siblingsOf = (element, index) => (index.outerOf(element.guid) ?? index.packageOf(element.guid)).elements;

/** Often that of another element, so that names clash and types find something else. */
const typeName = (number, { elements }) => (number % 2 ? pick(elements, number >> 4).name : `Type${number % 7}`);

/** They leave every element and connector where it is. A new key, or literal, reaches furthest and so comes most often. */
export const featureEdits = [
  ...Array(3).fill(rekey),
  (element, number) =>
    (element.attributes ??= []).push({ guid: deriveGuid(`${number}`), name: pick(names, number), type: 'int' }),
  (element, number) =>
    (element.operations ??= []).push({ guid: deriveGuid(`${number}()`), name: pick(['getName', 'size'], number) }),
  (element) => element.attributes?.length > 1 && element.attributes.shift(),
  (element) => element.attributes?.reverse(),
  (element, number) => (element.notes = `Note ${number}`),
  ofAttribute(({ isId }) => ({ isId: !isId || undefined })),
  ofAttribute((_, number) => ({ name: pick(names, number >> 4) })),
  ofAttribute((_, number) => ({
    type: pick(['long', 'string', 'Unknown', 'Type1'], number >> 4),
    classifier: undefined,
  })),
  ofAttribute((_, number, { elements }) => ({ type: pick(elements, number >> 4).name, classifier: undefined })),
  ofAttribute(({ upperBound }) => ({ upperBound: upperBound ? undefined : '*' })),
  ofEnd((number) => ({ role: pick(names, number >> 5) })),
  ofEnd((number) => ({ multiplicity: pick(['1', '0..1', '*'], number >> 5) })),
  ofEnd((number) => ({ navigability: pick(['Navigable', 'Non-Navigable', undefined], number >> 5) })),
  ofEnd((number) => ({ aggregation: pick(['shared', 'composite', undefined], number >> 5) })),
  ofEnd((number) => pick([{ ordered: true }, { qualifier: 'code : string' }, { derived: true }], number >> 5)),
  ofAttribute((_, number) => withTag('column', pick([...names, 'MixedCase'], number >> 4))),
  ofAttribute((_, number) => withTag(pick(['unique', 'index', 'version', 'updated', 'min'], number >> 4), '1')),
  ofEnd((number) => withTag('column', pick(names, number >> 5))),
  (element, number) =>
    Object.assign(element, withTag(pick(['table', 'schema', 'unique'], number), pick(names, number >> 4))),
  (element, number) => {
    const { name } = pick(element.attributes, number) ?? {};
    if (name) element.constraints = [{ name: 'given', text: `self.${name} <> null` }];
  },
];

export const structuralEdits = [
  (element, number, index) => (element.name = typeName(number, index)),
  (element) => (element.abstract = !element.abstract || undefined),
  (element, number) => (element.stereotypes = [pick(['value', 'service', 'enumeration', 'dataType'], number)]),
  (element, number, index) => {
    const added = { guid: deriveGuid(`class ${number}`), name: typeName(number, index), kind: 'Class' };
    const siblings = siblingsOf(element, index);
    siblings.splice(number % siblings.length, 0, added);
    if (number % 3 === 0 && element.kind === 'Class')
      connect('Generalization', { guid: added.guid }, element, number, {
        packageOf: () => index.packageOf(element.guid),
      });
  },
  (element, _number, index) => {
    if (element.elements || index.associationOf(element.guid)) return;
    for (const connector of index.connectorsOf(element.guid)) disconnect(connector, index);
    remove(siblingsOf(element, index), element);
  },
  (element, number, index) => {
    remove(siblingsOf(element, index), element);
    (pick(index.packages, number).elements ??= []).push(element);
  },
  (element, _number, index) => siblingsOf(element, index).reverse(),
  (element, number, index) => {
    const ends = [{ multiplicity: pick(['*', '0..1'], number) }, { multiplicity: pick(['*', '1'], number >> 2) }];
    connect('Association', element, pick(index.elements, number >> 4), number, index, ends);
  },
  (element, number, index) => {
    const kind = pick(['Aggregation', 'Dependency', 'Generalization', 'Nesting', 'Realization', 'Usage'], number);
    connect(kind, element, pick(index.elements, number >> 4), number, index);
  },
  (element, number, index) => {
    const diamond = { guid: deriveGuid(`diamond ${number}`), name: `Meeting${number % 7}`, kind: 'Association' };
    index.packageOf(element.guid).elements.push(diamond);
    const members = [element, pick(index.elements, number), pick(index.elements, number >> 4)];
    for (const [at, member] of members.entries())
      connect('Association', member, diamond, `${number} ${at}`, index, [{ multiplicity: '*' }, {}]);
  },
  (element, number, index) => disconnect(pick(index.connectorsOf(element.guid), number), index),
  (element, number, index) => (index.packageOf(element.guid).name = `part${number % 5}`),
  (element, number) =>
    Object.assign(element, withTag('inheritance', pick(['joined', 'single-table', 'copy-down'], number))),
  (element, number, index) => {
    const connector = pick(index.connectorsOf(element.guid), number);
    disconnect(connector, index);
    if (connector) (pick(index.packages, number >> 4).connectors ??= []).push(connector);
  },
];

/** A copy of the model with one edit. */
export function edited(model, edits, [edit, element, number]) {
  const copy = JSON.parse(JSON.stringify(model));
  const index = indexOf(copy);
  pick(edits, edit)(pick(index.elements, element), number, index);
  return JSON.parse(JSON.stringify(copy));
}

const ofColumn = (change) => (table, number) => Object.assign(pick(table.attributes, number) ?? {}, change(number));

/** What people do to a table in models/. */
const tableEdits = [
  ofColumn((number) => ({ name: pick(['by_hand', 'ByHand'], number >> 4) + (number % 100) })),
  ofColumn((number) => ({ type: pick(['smallint', 'text', 'money'], number >> 4), length: undefined })),
  ofColumn((number) => ({ notNull: number % 2 === 0 || undefined })),
  ofColumn((number) => withTag(pick(['base type', 'enum type'], number >> 4), 'varchar(7)')),
  (table, number) => (table.name = `Table${number % 100}`),
  (table) => Object.assign(table, withTag('Owner', 'archive')),
];

/** Edits one table of a project's results by hand, if it has any. */
export function editTable(project, [edit, table, number]) {
  const isTable = (path) => JSON.parse(project.read(path)).stereotypes?.includes('table');
  const path = pick(project.files('models', '.json').filter(isTable), table);
  if (path) project.editStored(path, (content) => pick(tableEdits, edit)(content, number));
}
