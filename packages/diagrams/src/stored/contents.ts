/** What a stored box shows, given what its author hid and added. */
import { ancestorsOf, columnNamesOf, isTable, shortGuid } from '@mdakit/model';
import type { Attribute, Element, ModelIndex, Operation, Package } from '@mdakit/model';
import type { StoredBox, StoredDiagram, Visibility } from '@mdakit/model';
import { erdKindOf, isErdAttribute } from '../erd';
import { figureOf, type Figure, type Row } from '../figures';
import { wrapped } from '../text';

export interface Content extends Pick<
  Figure,
  'guid' | 'tone' | 'title' | 'stereotype' | 'isAbstract' | 'isWeak' | 'compartments'
> {
  readonly form: 'box' | 'diamond' | 'oval' | 'package' | 'note' | 'text' | 'boundary' | 'point';
  readonly bases?: readonly string[];
  /** Of an oval: `primarykey`, `multivalued` or `derived`. */
  readonly erdKind?: string | undefined;
  /** The model does not hold it. */
  readonly isStandIn?: boolean;
}

function withParameters(operation: Operation, detail: StoredDiagram['parameters']): Operation {
  if (detail === undefined) return operation;
  const parameters = detail === 'none' ? [] : (operation.parameters ?? []);
  return {
    ...operation,
    parameters: parameters.map(({ guid, name, type }) => ({ guid, name: detail === 'types' ? (type ?? name) : name })),
  };
}

const called = <T extends { name: string; alias?: string }>(item: T, { usesAliases }: StoredDiagram): T =>
  usesAliases && item.alias ? { ...item, name: item.alias } : item;

function featureRows(index: ModelIndex, element: Element, box: StoredBox, diagram: StoredDiagram): Row[][] {
  const shown = <T extends Attribute | Operation>(
    features: readonly T[] = [],
    hidden: readonly Visibility[] = [],
  ): T[] =>
    features.filter(
      ({ guid, scope = 'Public' }) => !hidden.includes(scope) && !box.hiddenFeatures?.includes(shortGuid(guid)),
    );
  const inherited = box.showsInherited ? ancestorsOf(index, element).flatMap(({ attributes = [] }) => attributes) : [];
  const attributes = shown([...(element.attributes ?? []), ...inherited], box.hiddenAttributes);
  const operations = shown(element.operations, box.hiddenOperations);
  const guids = new Set([...attributes, ...operations].map(({ guid }) => guid));
  // A table's keys mark its columns, by name, also when they are hidden themselves.
  const { compartments } = figureOf(
    index,
    isTable(element)
      ? element
      : {
          ...element,
          attributes: attributes.map((it) => called(it, diagram)),
          operations: operations.map((it) => withParameters(called(it, diagram), diagram.parameters)),
        },
  );
  const rows = compartments.map((all) => all.filter(({ guid = '' }) => guids.has(guid)));
  // Enterprise Architect lists all of a table's keys by name, and its boxes have the room for that.
  const hasRoom = box.height >= (attributes.length + operations.length + 5) * 13;
  if (!isTable(element) || !hasRoom) return rows;
  const keys = operations.map((key): Row => {
    const prefix = rows.flat().find(({ guid }) => guid === key.guid)?.prefix ?? key.stereotypes?.[0]?.slice(0, 2);
    return { guid: key.guid, prefix, text: key.name, type: columnNamesOf(key).join(', ') };
  });
  return [attributes.length > 0 ? (rows[0] ?? []) : [], keys];
}

function basesBeyond(index: ModelIndex, element: Element, diagram: StoredDiagram): string[] {
  const known = index
    .connectorsOf(element.guid)
    .filter(({ kind, source }) => kind === 'Generalization' && source.element === element.guid)
    .filter(({ target }) => !diagram.boxes.some(({ subject }) => subject === target.element))
    .flatMap(
      ({ target }) => called(index.element(target.element) ?? { name: target.elementName ?? '' }, diagram).name || [],
    );
  return [...known, ...(element.parents ?? []).map(({ name }) => name)];
}

function ofElement(index: ModelIndex, element: Element, box: StoredBox, diagram: StoredDiagram): Content {
  const figure = figureOf(index, called(element, diagram));
  const bare = { guid: element.guid, tone: figure.tone, compartments: [] };
  if (element.kind === 'Note') return { ...bare, form: 'note', title: element.notes ?? element.name };
  if (/^(Boundary|DiagramFrame|UMLDiagram)$/.test(element.kind))
    return { ...bare, form: 'boundary', title: element.name };
  if (isErdAttribute(element))
    return { ...bare, form: 'oval', tone: 'entity', title: element.name, erdKind: erdKindOf(element) };
  if (figure.shape === 'diamond') return { ...bare, form: 'diamond', tone: 'entity', title: element.name };
  const home = index.packageOf(element.guid);
  const isForeign =
    home !== (index.package(diagram.owner) ?? index.packageOf(diagram.owner)) && home !== index.model.root;
  const constraints = box.showsConstraints ? (element.constraints ?? []) : [];
  const notes = box.showsNotes && element.notes ? wrapped(element.notes, box.width * 1.15, 12) : [];
  return {
    ...figure,
    form: 'box',
    bases: diagram.namesBases ? basesBeyond(index, element, diagram) : [],
    title: diagram.namesPackages && isForeign && home ? `${home.name}::${figure.title}` : figure.title,
    stereotype: box.hidesStereotype ? undefined : figure.stereotype,
    compartments: [
      ...featureRows(index, element, box, diagram),
      constraints.map(({ name, text }) => ({ text: `{${name || text}}` })),
      notes.map((text): Row => ({ text, style: 'italic' })),
    ].filter((rows) => rows.length > 0),
  };
}

function ofPackage(holder: Package, diagram: StoredDiagram): Content {
  const listed = diagram.listsContents ? [...(holder.packages ?? []), ...(holder.elements ?? [])] : [];
  const rows = listed.flatMap(({ name }): Row[] => (name ? [{ prefix: '+', text: name }] : []));
  return {
    guid: holder.guid,
    form: 'package',
    tone: 'package',
    title: called(holder, diagram).name,
    stereotype: holder.stereotypes && `«${holder.stereotypes.join(', ')}»`,
    compartments: rows.length > 0 ? [rows] : [],
  };
}

export function contentOf(index: ModelIndex, box: StoredBox, diagram: StoredDiagram): Content {
  const [element, holder] = [index.element(box.subject), index.package(box.subject)];
  if (element) return ofElement(index, element, box, diagram);
  if (holder) return ofPackage(holder, diagram);
  const { kind = 'element', text } = box.standIn ?? {};
  const isOutside = kind === 'element' || kind === 'package';
  return {
    guid: box.subject,
    form: kind === 'element' ? 'box' : kind,
    tone: 'other',
    title: text ?? (isOutside ? '(not in this file)' : ''),
    compartments: [],
    isStandIn: true,
  };
}
