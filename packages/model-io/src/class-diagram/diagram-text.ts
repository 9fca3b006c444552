/** What the PlantUML and Mermaid writers share. A model's text must stay text in either. */
import { isAssociation, isEnumeration, isNavigable, multiplicityOf, parseListValue, qualifiersOf } from '@mdakit/model';
import type {
  Annotated,
  Attribute,
  Connector,
  ConnectorEnd,
  Constraint,
  Element,
  Guid,
  ModelIndex,
  Operation,
  Scope,
  TemplateParameter,
} from '@mdakit/model';
import { multiplicityText } from '../drafts';
import { escaped, invariantEntry, ruleEntries, type Escaping } from './rule-entries';
import { collections } from './type-text';

const symbols: Readonly<Record<Scope, string>> = { Public: '+', Private: '-', Protected: '#', Package: '~' };

/** Text for one line, without the characters that end a quotation, a body or a stereotype, or that start a macro. */
export function inline(text: string): string {
  const lookalikes: Readonly<Record<string, string>> = {
    '"': '”',
    '`': '‘',
    '{': '(',
    '}': ')',
    '%': '％',
    '<<': '«',
    "/'": '/’',
  };
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/["`{}%]|<<|\/'/g, (mark) => lookalikes[mark] ?? '')
    .trim();
}

export function stereotypeText(name: string): string {
  return `<<${inline(name).replace(/[<>«»]/g, '')}>>`;
}

function nameText(name: string): string {
  return /^[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : `"${inline(name)}"`;
}

function plainType(text: string): string {
  const written = inline(text);
  return /^[\p{L}\d_.]+(<[\p{L}\d_<>, .?[\]]+>|\(\d+(,\d+)?\))?(\[\])*$/u.test(written)
    ? written
    : written.replace(/[^\p{L}\d_]+/gu, '_');
}

function boundsText(item: Partial<Attribute>): string {
  const { lower, upper } = multiplicityOf(item);
  const bounds = multiplicityText(String(lower), upper === Infinity ? '*' : String(upper));
  return (bounds === '1' && !item.exactlyOne) || !item.type ? '' : `[${bounds}]`;
}

export function genericsText(parameters: readonly TemplateParameter[] | undefined): string {
  const entries = parameters?.map(({ name, type, default: initial }) =>
    [plainType(name), type && `extends ${plainType(type)}`, initial && `= ${plainType(initial)}`]
      .filter(Boolean)
      .join(' '),
  );
  return entries ? `<${entries.join(', ')}>` : '';
}

function valueText(value: string): string {
  if (/^[\w.-]+(\(\))?$/.test(value)) return value;
  const items = parseListValue(value);
  return items ? `[${items.map(valueText).join(', ')}]` : `"${inline(value.replace(/^"(.*)"$/s, '$1'))}"`;
}

type Collected = Pick<
  Attribute,
  'collectionKind' | 'ordered' | 'allowDuplicates' | 'derivedUnion' | 'redefines' | 'subsets'
>;

/** The properties that features and association ends share. */
function collectionEntries({ collectionKind, ordered, allowDuplicates, ...item }: Collected): string[] {
  const implied = collectionKind ? collections[collectionKind] : {};
  return [
    collectionKind,
    ordered && !implied.ordered && 'ordered',
    allowDuplicates && !implied.allowDuplicates && 'nonunique',
    item.derivedUnion && 'union',
    ...(['redefines', 'subsets'] as const).flatMap((word) =>
      (item[word] ?? []).map((name) => `${word} ${name.replace(/[^\p{L}\d_]+/gu, '_')}`),
    ),
  ].filter((entry) => typeof entry === 'string');
}

function literalLine({ name, default: value, values }: Attribute): string {
  if (values) return `${nameText(name)}(${values.map(valueText).join(', ')})`;
  return value === undefined ? nameText(name) : `${nameText(name)} = ${valueText(value)}`;
}

/** In these a character that looks alike would state another rule. */
const exactTags = /^(pattern|regexp?|derive|derivation|inv|invariant|table|schema|column|columnType)$/i;

const isWord = (text: string): boolean => /^[\p{L}_][\p{L}\d_.]*$/u.test(text);

const withoutBrackets = (text: string): string => inline(text).replaceAll('[', '(').replaceAll(']', ')').slice(0, 200);

function tagEntries({ tags = [] }: Annotated, { escaping, isTerse }: Dialect): string[] {
  return tags
    .filter(({ value }) => value !== '')
    .map(({ name, value }) => {
      const key = withoutBrackets(name).replace(/[=:,;]/g, '_');
      if (isTerse && isWord(value) && !/^(unique|index)$/.test(key)) return value === 'true' ? key : `${key}=${value}`;
      return `${key}="${exactTags.test(name) ? escaped(value, escaping) : withoutBrackets(value)}"`;
    });
}

/** What an end or a connector says of its storage. A label has no quotes, so a value cannot hold a separator. */
function labelEntries({ tags = [] }: Annotated): string[] {
  return tags
    .filter(({ name, value }) => /^(id|table|schema|column|index)$/i.test(name) && /^[\p{L}\d_ .-]+$/u.test(value))
    .map(({ name, value }) => (value === 'true' ? name : `${name}=${value}`));
}

export interface Dialect {
  readonly escaping: Escaping;
  /** As people write it: without what holds anyway, and with sizes in the type. */
  readonly isTerse?: boolean;
  /** Encloses a list of properties. */
  properties(entries: readonly string[]): string;
  /** Completes a member's line. */
  member(line: string, facts: { isStatic?: boolean; isAbstract?: boolean; isOperation: boolean }): string;
}

function rulesAfter(item: Annotated, dialect: Dialect): string {
  return item.constraints ? ` ${dialect.properties(ruleEntries(item, dialect.escaping))}` : '';
}

export function bodyOf(element: Element, dialect: Dialect): string[] {
  const attributes = (element.attributes ?? []).map((it) =>
    isEnumeration(element)
      ? literalLine(it) + rulesAfter(it, dialect)
      : (dialect.isTerse ? terseLine : attributeLine)(it, dialect),
  );
  const entriesOf = (one: Constraint): string[] =>
    (dialect.isTerse && invariantEntry(one)) || ruleEntries({ constraints: [one] }, dialect.escaping);
  const rules = element.constraints?.flatMap(entriesOf) ?? [];
  const tags = [...tagEntries(element, dialect), ...rules].map((entry) => dialect.properties([entry]));
  return [...tags, ...attributes, ...(element.operations ?? []).map((operation) => operationLine(operation, dialect))];
}

function attributeLine(attribute: Attribute, dialect: Dialect): string {
  const flags = {
    id: attribute.isId,
    unique: attribute.unique,
    readOnly: attribute.constant,
  };
  const sizes = (['length', 'precision', 'scale'] as const).flatMap((name) =>
    attribute[name] ? `${name}=${inline(attribute[name])}` : [],
  );
  const entries = [
    ...Object.entries(flags).flatMap(([name, set]) => (set ? name : [])),
    ...collectionEntries(attribute),
    ...sizes,
    ...tagEntries(attribute, dialect).slice(0, 20),
    ...ruleEntries(attribute, dialect.escaping),
  ];
  const line = [
    `${symbols[attribute.scope ?? 'Public']}${attribute.derived ? '/' : ''}${nameText(attribute.name)}`,
    attribute.type && `: ${plainType(attribute.type).replace(/\((\d+)\)/, '')}`,
    attribute.default && `= ${valueText(attribute.default)}`,
    boundsText(attribute),
    entries.length > 0 && dialect.properties(entries),
    ...(attribute.stereotypes ?? []).map(stereotypeText),
  ];
  return dialect.member(line.filter(Boolean).join(' '), { isStatic: attribute.static, isOperation: false });
}

/** Of a plain attribute, as one is that was read from a column. */
function terseLine(attribute: Attribute, dialect: Dialect): string {
  const { name, type = '', length, precision, scale, isId, constant, notes } = attribute;
  const sizes = [length, precision, scale].filter(Boolean).join();
  const entries = [...(isId ? ['id'] : []), ...(constant ? ['readOnly'] : []), ...tagEntries(attribute, dialect)];
  const line = [
    `${nameText(name)} : ${plainType(type)}${sizes && `(${sizes})`}`,
    boundsText(attribute),
    attribute.default && `= ${valueText(attribute.default)}`,
    entries.length > 0 && dialect.properties(entries),
    notes && `// ${inline(notes).slice(0, 2000)}`,
  ];
  return line.filter(Boolean).join(' ');
}

function operationLine(operation: Operation, dialect: Dialect): string {
  const typed = (item: Partial<Attribute>): string => {
    const entries = collectionEntries(item);
    const parts = [
      item.type && ` : ${plainType(item.type)}`,
      item.default && ` = ${valueText(item.default)}`,
      boundsText(item) && ` ${boundsText(item)}`,
      item.type && entries.length > 0 && ` ${dialect.properties(entries)}`,
    ];
    return parts.filter(Boolean).join('');
  };
  const parameters = (operation.parameters ?? []).map(
    ({ kind, ...it }) =>
      `${kind === 'out' || kind === 'inout' ? `${kind} ` : ''}${nameText(it.name)}${typed(it)}${rulesAfter(it, dialect)}`,
  );
  const signature = `${symbols[operation.scope ?? 'Public']}${nameText(operation.name)}${genericsText(operation.templateParameters)}(${parameters.join(', ')})${typed(operation)}${rulesAfter(operation, dialect)}`;
  const line = [signature, ...(operation.stereotypes ?? []).map(stereotypeText)].join(' ');
  return dialect.member(line, { isStatic: operation.static, isAbstract: operation.abstract, isOperation: true });
}

const reserved =
  /^(class|interface|enum|entity|abstract|note|package|namespace|title|style|link|click|direction|callback|hide|show|set|end|legend|header|footer|remove|page|scale|object|node|o|x)$/i;

/** A plain, unique word for each element, which is its name where that will do. */
export function keysOf(index: ModelIndex): ReadonlyMap<Guid, string> {
  const counts = new Map<string, number>();
  const taken = new Set<string>();
  return new Map(
    index.elements.map(({ guid, name }) => {
      const word = name.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
      let key = reserved.test(word) ? `${word}_` : word;
      while (taken.has(key)) key = `${word}_${counts.set(word, (counts.get(word) ?? 1) + 1).get(word)}`;
      taken.add(key);
      return [guid, key];
    }),
  );
}

/** Nothing for a connector with an end that is not in the diagram. */
export function relationLine(connector: Connector, keys: ReadonlyMap<Guid, string>): string | undefined {
  const [left, right] = [keys.get(connector.source.element), keys.get(connector.target.element)];
  if (left === undefined || right === undefined) return undefined;
  const bound = connector.substitutions?.map(
    ({ formal, actual }) => `${formal && plainType(formal)} → ${plainType(actual)}`,
  );
  const label = [
    bound ? `«bind» ${bound.join(', ')}` : inline(connector.name).replace(/[:;]/g, ' '),
    ...(connector.stereotypes ?? []).map((name) => `«${stereotypeText(name).slice(2, -2)}»`),
    ...[...labelEntries(connector), ...ruleEntries(connector, 'many', "'")].map((entry) => `{${entry}}`),
  ]
    .join(' ')
    .trim();
  const [from, to] = isAssociation(connector) ? [endLabel(connector.source), endLabel(connector.target)] : [];
  return [left, from, arrowOf(connector), to, right, label && `: ${label}`].filter(Boolean).join(' ');
}

function arrowOf(connector: Connector): string {
  if (connector.kind === 'Generalization') return '--|>';
  if (connector.kind === 'Realization') return '..|>';
  if (!isAssociation(connector)) return '..>';
  const head = (side: 'source' | 'target', arrow: string): string => {
    const { aggregation } = connector[side];
    if (aggregation) return aggregation === 'composite' ? '*' : 'o';
    return isNavigable(connector, side) && !isNavigable(connector, side === 'source' ? 'target' : 'source')
      ? arrow
      : '';
  };
  return `${head('source', '<')}--${head('target', '>')}`;
}

/** The box of a qualifier is written in the label, which both languages accept. */
function endLabel(end: ConnectorEnd): string {
  const { role = '', multiplicity = '' } = end;
  const keys = qualifiersOf(end).map(
    ({ name, type }) => `qualifier=${[name, type ?? []].flat().map(plainType).join(' : ')}`,
  );
  const entries = [
    ...collectionEntries(end),
    ...(end.changeable === 'frozen' ? ['readOnly'] : []),
    ...keys,
    ...labelEntries(end),
    ...ruleEntries(end, 'many', "'"),
  ];
  const text = inline(`${multiplicity} ${end.derived && role ? '/' : ''}${role}`);
  const label = entries.length > 0 ? `${text} {${entries.join(', ')}}`.trim() : text;
  return label && `"${label}"`;
}
