/** Turns an arrow between two classes into a connector. */
import { foldName, hasStereotype, sparse, splitList, type ConnectorKind, type Substitution } from '@mdakit/model';
import { scopeOf, type ConnectorDraft, type ElementDraft, type EndDraft } from '../drafts';
import { connectorGuidInDiagram } from './identities';
import { addTag, applyProperty, propertiesIn, stereotypesIn, visibilities, type Facts } from './member-marks';
import type { Relation, RelationEnd } from './statements';

const crowsFeet = new Map(
  Object.entries({
    '||': '1',
    '|o': '0..1',
    'o|': '0..1',
    '}o': '0..*',
    'o{': '0..*',
    '}|': '1..*',
    '|{': '1..*',
    '}': '*',
    '{': '*',
  }),
);
const isTriangle = (head: string): boolean => /^(<\|\|?|\|?\|>|\^|\(\))$/.test(head);
const isArrow = (head: string): boolean => /^(<<?|>>?)$/.test(head);
const multiplicity =
  /(?<![\p{L}\d_])(?:(?:\d+|[nNmM])\s*\.{2,3}\s*(?:\d+|\*|[nNmM](?!\w)|many)|\d+\s*\.\.|\d+(?!\w)|(?:[nNmM]|[Mm]any|[Oo]ne)$)|\*/u;

export interface Party {
  readonly element: ElementDraft;
  /** The member named in `Order::lines --> Line`. */
  readonly member?: string;
}

export function connectorOf(relation: Relation, left: Party, right: Party): ConnectorDraft {
  const heads = [relation.left.head, relation.right.head] as const;
  const pointsLeft =
    isTriangle(heads[0]) || (isArrow(heads[0]) && !isArrow(heads[1])) || /^[*o]$/.test(heads[1]) || heads[0] === '+';
  const ends = [endOf(relation.left, left, right), endOf(relation.right, right, left)] as const;
  const [source, target] = pointsLeft && !isTriangle(heads[1]) ? [ends[1], ends[0]] : ends;
  const [from, to] = source === ends[0] ? [left, right] : [right, left];
  const kind = kindOf(relation, from.element, to.element);
  const connector: ConnectorDraft = { guid: '', kind, name: '', source, target };
  if (kind !== 'Association') source.navigability = target.navigability = undefined;
  applyLabel(connector, relation.label ?? '');
  connector.guid = connectorGuidInDiagram(connector);
  const written = source === ends[0] ? [relation.left, relation.right] : [relation.right, relation.left];
  const [near, far] = [argumentsOf(written[0], from.element), argumentsOf(written[1], to.element)];
  if (kind === 'Association') {
    if (near) source.memberType = `${from.element.name}<${near.join(', ')}>`;
    if (far) target.memberType = `${to.element.name}<${far.join(', ')}>`;
  } else if (far) connector.substitutions = substitutionsOf(far, to.element);
  if (hasStereotype(connector, 'bind')) readBinding(connector, to.element);
  return connector;
}

/** In a relation, `Store<T>` declares a parameter where the class has none yet, and `Store<Invoice>` gives an argument. */
function argumentsOf(end: RelationEnd | undefined, element: ElementDraft): string[] | undefined {
  if (!end?.generics) return undefined;
  const actuals = splitList(end.generics.slice(1, -1));
  if (!element.templateParameters && actuals.every((name) => /^[A-Z]\d?$/.test(name))) {
    element.templateParameters = actuals.map((name) => ({ name }));
  }
  return actuals;
}

function substitutionsOf(actuals: readonly string[], { templateParameters }: ElementDraft): Substitution[] {
  return actuals.map((entry, at) => {
    const [, formal = templateParameters?.[at]?.name ?? '', actual = entry] =
      /^(\w*)\s*(?:->|→|::|=)\s*(.+)$/.exec(entry) ?? [];
    return { formal, actual };
  });
}

/** `<<bind>> T -> Invoice`. The connector keeps the GUID of the arrow as drawn. */
function readBinding(connector: ConnectorDraft, template: ElementDraft): void {
  const list = connector.name.replace(/^\((.*)\)$/, '$1');
  // Trimming the label's angle brackets also takes those that close the last argument.
  const open = list.split('<').length - list.replaceAll('->', '').split('>').length;
  const substitutions = substitutionsOf(splitList(list + '>'.repeat(Math.max(open, 0))), template);
  if (substitutions.length > 0) Object.assign(connector, { substitutions, name: '' });
  if (connector.kind === 'Dependency') connector.kind = 'TemplateBinding';
  connector.stereotypes = connector.stereotypes?.filter((name) => foldName(name) !== 'bind');
}

function kindOf({ left, right, shaft }: Relation, source: ElementDraft, target: ElementDraft): ConnectorKind {
  const dotted = /^\.|dotted|dashed/.test(shaft);
  if (isTriangle(left.head) || isTriangle(right.head)) {
    if (target.kind === 'Interface') return source.kind === 'Interface' ? 'Generalization' : 'Realization';
    return dotted ? 'Realization' : 'Generalization';
  }
  if (left.head === '+' || right.head === '+') return 'Nesting';
  const isStructural = [left.head, right.head].some((head) => crowsFeet.has(head) || /^[*o]$/.test(head));
  return dotted && !isStructural ? 'Dependency' : 'Association';
}

function endOf({ head, label = '', qualifier }: RelationEnd, own: Party, other: Party): EndDraft {
  const end: EndDraft = { element: own.element.guid, role: other.member, multiplicity: crowsFeet.get(head) };
  if (head === '*' || head === 'o') end.aggregation = head === '*' ? 'composite' : 'shared';
  if (isArrow(head) || head === 'x') end.navigability = head === 'x' ? 'Non-Navigable' : 'Navigable';
  end.qualifier = qualifier?.slice(1, -1).trim();
  const text = label
    .replace(/"\/"?|"|\\[nlr]/g, ' ')
    .replace(/\{[^{}]*}/g, (mark) => applyEndProperties(end, mark))
    .replace(/<<.*?>>|«.*?»/g, (mark) => applyStereotypes(end, mark))
    .trim();
  const bounds = multiplicity.exec(text)?.[0];
  if (bounds) end.multiplicity = bounds.replace(/\s/g, '').replace(/many/i, '*').replace(/one/i, '1');
  applyRole(
    end,
    text
      .replace(multiplicity, '')
      .replace(/[[\]()]|^\//g, '')
      .trim(),
  );
  return end;
}

function applyStereotypes(item: EndDraft | ConnectorDraft, mark: string): string {
  item.stereotypes = [...(item.stereotypes ?? []), ...stereotypesIn(mark)];
  return '';
}

function applyEndProperties(end: EndDraft, mark: string): string {
  for (const property of propertiesIn(mark)) {
    if (property.name === 'qualifier' && property.value) {
      end.qualifier = end.qualifier ? `${end.qualifier};${property.value}` : property.value;
      continue;
    }
    const facts: Facts = { redefines: end.redefines, subsets: end.subsets, tags: end.tags };
    applyProperty(facts, property);
    const { ordered, allowDuplicates, collectionKind, derived, derivedUnion, redefines, subsets, tags, ...rest } =
      facts;
    Object.assign(
      end,
      sparse({ ordered, allowDuplicates, collectionKind, derived, derivedUnion, redefines, subsets, tags }),
    );
    if (rest.constant) end.changeable = 'frozen';
    else if (rest.unique) end.collectionKind ??= 'set';
    else if (rest.static) end.scope = 'classifier';
    else if (Object.keys(rest).length > 0) addTag(end, property.name, property.value);
  }
  return '';
}

function applyRole(end: EndDraft, text: string): void {
  const [, visibility = '', derived, role] = /^([-+#~]?)\s*(\/?)(.*)$/s.exec(text) ?? [];
  if (!role) return;
  end.role = role;
  end.access = scopeOf(visibilities[visibility]);
  end.derived = derived === '/';
}

/** A label names the association, unless a visibility in front marks it as the role of the far end. */
function applyLabel(connector: ConnectorDraft, label: string): void {
  const text = label
    .replace(/<<.*?>>|«.*?»/g, (mark) => applyStereotypes(connector, mark))
    .replace(/\{[^{}]*=[^{}]*}|\{\uE000\d+\uE001}/g, (mark) => {
      for (const { name, value } of propertiesIn(mark)) addTag(connector, name, value);
      return '';
    })
    .replace(/\{[^{}]*}/g, (mark) =>
      connector.kind === 'Association' ? applyEndProperties(connector.target, mark) : mark,
    )
    .replace(/\\[nlr]/g, ' ')
    .replace(/^[\s"<>]+|[\s"<>]+$/g, '');
  if (/^[-+#~] ?\w+$/.test(text) && !connector.target.role) applyRole(connector.target, text);
  else connector.name = text;
}
