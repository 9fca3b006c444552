import { hasStereotype, tagValue, type Connector, type Element, type Guid, type ModelIndex } from '@mdakit/model';
import { erdOwnerOf } from './erd';
import { figureOf, type Figure } from './figures';
import { lineOf, type Line } from './lines';

/** What a diagram shows, before it is laid out. */
export interface Scene {
  readonly figures: readonly Figure[];
  readonly lines: readonly Line[];
}

/** More boxes than this in one diagram cannot be read. */
export const mostFigures = 40;

export const hasFigure = (index: ModelIndex, { guid }: Element): boolean => !erdOwnerOf(index, guid);

export const otherEnd = ({ source, target }: Connector, guid: Guid): Guid =>
  source.element === guid ? target.element : source.element;

/** The connectors of an element that lead to something with a box, and the association that it is the class of. */
export function drawnConnectors(index: ModelIndex, guid: Guid): Connector[] {
  return [...index.connectorsOf(guid), index.associationOf(guid) ?? []]
    .flat()
    .filter(({ source, target }) =>
      [source, target].every(({ element }) => index.element(element) && !erdOwnerOf(index, element)),
    );
}

/** A relationship's diamond, or the point where an association class is tied on. */
function jointOf(connector: Connector): Figure | undefined {
  const joint = { guid: connector.guid, tone: 'entity', compartments: [] } as const;
  if (hasStereotype(connector, 'ERD_Relationship'))
    return { ...joint, shape: 'diamond', title: connector.name, isWeak: tagValue(connector, 'isWeak') === 'true' };
  return connector.associationClass === undefined ? undefined : { ...joint, shape: 'dot', title: '' };
}

/** These elements in full. Whatever else the connectors lead to is drawn by its name alone. */
export function sceneOf(index: ModelIndex, elements: readonly Element[], connectors: Iterable<Connector>): Scene {
  const figures = new Map(elements.map((element) => [element.guid, figureOf(index, element)]));
  const mention = (guid: Guid | undefined): void => {
    const element = index.element(guid);
    if (!element || figures.has(element.guid)) return;
    const from = index.packageOf(element.guid)?.name ?? '';
    figures.set(element.guid, { ...figureOf(index, element), stereotype: undefined, compartments: [], from });
  };
  const lines = [...new Set(connectors)].flatMap((connector): Line[] => {
    const { guid, source, target, associationClass } = connector;
    [source.element, target.element, associationClass].forEach(mention);
    const line = lineOf(index, connector);
    const joint = jointOf(connector);
    if (!joint) return [line];
    figures.set(guid, joint);
    const halves: Line[] = [
      { guid, ends: [line.ends[0], { figure: guid }] },
      { guid, ends: [{ figure: guid }, line.ends[1]] },
    ];
    if (associationClass === undefined || !figures.has(associationClass)) return halves;
    return [...halves, { guid, isDashed: true, ends: [{ figure: guid, isAside: true }, { figure: associationClass }] }];
  });
  return { figures: [...figures.values()], lines };
}
