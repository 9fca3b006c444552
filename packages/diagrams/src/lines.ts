import {
  hasStereotype,
  isAssociation,
  isTable,
  parseMultiplicity,
  type Connector,
  type ConnectorEnd,
  type Guid,
  type ModelIndex,
} from '@mdakit/model';

export type Head =
  'arrow' | 'triangle' | 'shared' | 'composite' | 'nesting' | 'one' | 'zero-or-one' | 'one-or-many' | 'zero-or-many';

export interface LineEnd {
  readonly figure: Guid;
  readonly head?: Head;
  readonly role?: string;
  readonly multiplicity?: string;
  /** It leaves its figure across the flow of the diagram. */
  readonly isAside?: boolean;
}

export interface Line {
  readonly guid: Guid;
  /** The first is laid out above or left of the second, where it can be. */
  readonly ends: readonly [LineEnd, LineEnd];
  /** The first is the connector's target. */
  readonly isReversed?: boolean;
  readonly label?: string;
  readonly isDashed?: boolean;
}

const dependencies = new Set([
  'Abstraction',
  'Dependency',
  'Deployment',
  'InformationFlow',
  'Instantiation',
  'Manifest',
  'Package',
  'Substitution',
  'TemplateBinding',
  'Usage',
  'Uses',
]);

function crowsFoot({ element, multiplicity }: ConnectorEnd, unstated: string): LineEnd {
  const { lower = 0, upper = 1 } = parseMultiplicity(multiplicity || unstated) ?? {};
  const head = upper > 1 ? (lower > 0 ? 'one-or-many' : 'zero-or-many') : lower > 0 ? 'one' : 'zero-or-one';
  return { figure: element, head };
}

function associationEnd(end: ConnectorEnd, isPointedAt: boolean): LineEnd {
  const { element, aggregation, role, multiplicity, derived } = end;
  return {
    figure: element,
    head: aggregation ?? (isPointedAt ? 'arrow' : undefined),
    role: role && derived ? `/${role}` : role,
    multiplicity,
  };
}

/** A connector in the notation of its kind: UML, or crow's feet between tables. */
export function lineOf(index: ModelIndex, connector: Connector): Line {
  const { guid, kind, source, target, direction } = connector;
  const [from, to] = [{ figure: source.element }, { figure: target.element }];
  const stereotypes = (connector.stereotypes ?? []).filter((one) => !/^ERD_/i.test(one));
  const label = [stereotypes.length > 0 ? `«${stereotypes.join(', ')}»` : '', connector.name].join(' ').trim();
  if (kind === 'Generalization' || kind === 'Realization')
    return { guid, ends: [{ ...to, head: 'triangle' }, from], isReversed: true, isDashed: kind === 'Realization' };
  if (kind === 'Nesting') return { guid, ends: [{ ...to, head: 'nesting' }, from], isReversed: true };
  if (kind === 'NoteLink') return { guid, ends: [from, to], isDashed: true };
  if (dependencies.has(kind)) {
    const keyword = kind === 'Dependency' ? '' : `«${kind.toLowerCase()}»`;
    return {
      guid,
      ends: [associationEnd(source, false), associationEnd(target, true)],
      label: label || keyword,
      isDashed: true,
    };
  }
  const joinsTables = [source, target].map(({ element }) => index.element(element)).every((one) => one && isTable(one));
  if (isAssociation(connector) && joinsTables && hasStereotype(connector, 'FK'))
    return { guid, ends: [crowsFoot(target, '1'), crowsFoot(source, '0..*')], isReversed: true };

  const isPointedAt = (end: ConnectorEnd, other: ConnectorEnd, towards: typeof direction): boolean =>
    direction === 'Bi-Directional' ||
    direction === towards ||
    (end.navigability === 'Navigable' && other.navigability !== 'Navigable');
  const first = associationEnd(source, isPointedAt(source, target, 'Destination -> Source'));
  const second = associationEnd(target, isPointedAt(target, source, 'Source -> Destination'));
  return target.aggregation
    ? { guid, label, ends: [second, first], isReversed: true }
    : { guid, label, ends: [first, second] };
}
