import {
  columnNamesOf,
  constraintsOf,
  hasStereotype,
  isEnumeration,
  isInterface,
  isTable,
  tagValue,
  type Attribute,
  type Bounded,
  type Element,
  type Guid,
  type ModelIndex,
  type Operation,
  type Package,
  type Typed,
} from '@mdakit/model';
import { erdAttributesOf, erdKindOf, isErdAttribute } from './erd';
import { wrapped } from './text';

export type Tone = 'class' | 'interface' | 'enumeration' | 'table' | 'entity' | 'package' | 'other';

export interface Row {
  readonly guid?: Guid;
  /** Stands in a column of its own: the visibility, or the keys that a column is part of. */
  readonly prefix?: string;
  readonly text: string;
  readonly type?: string;
  readonly style?: 'underlined' | 'italic';
}

/** What the box of an element or package says. */
export interface Figure {
  readonly guid: Guid;
  readonly tone: Tone;
  readonly shape: 'box' | 'diamond' | 'dot';
  readonly title: string;
  readonly stereotype?: string;
  /** The package of an element that belongs to another diagram. */
  readonly from?: string;
  readonly isAbstract?: boolean;
  readonly isWeak?: boolean;
  readonly compartments: readonly (readonly Row[])[];
}

const noteWidth = 220;
const visibilities = { Public: '+', Protected: '#', Private: '-', Package: '~' };

export function toneOf(element: Element): Tone {
  if (isTable(element)) return 'table';
  if (isEnumeration(element)) return 'enumeration';
  if (isInterface(element)) return 'interface';
  if (hasStereotype(element, 'ERD_Entity')) return 'entity';
  return element.kind === 'Class' && !isErdAttribute(element) ? 'class' : 'other';
}

function typeText({ type = '', lowerBound = '1', upperBound = '1' }: Typed & Bounded): string {
  if (lowerBound === upperBound) return lowerBound === '1' ? type : `${type} [${lowerBound}]`;
  return `${type} [${lowerBound}..${upperBound}]`;
}

function attributeRow(attribute: Attribute): Row {
  const initial = attribute.default === undefined ? '' : ` = ${attribute.default}`;
  return {
    guid: attribute.guid,
    prefix: visibilities[attribute.scope ?? 'Public'],
    text: `${attribute.derived ? '/' : ''}${attribute.name}`,
    type: `${typeText(attribute)}${initial}${attribute.isId ? ' {id}' : ''}`.trim(),
    style: attribute.static ? 'underlined' : undefined,
  };
}

function operationRow(operation: Operation): Row {
  const parameters = (operation.parameters ?? []).map(({ name, type }) => (type ? `${name}: ${type}` : name));
  return {
    guid: operation.guid,
    prefix: visibilities[operation.scope ?? 'Public'],
    text: `${operation.name}(${parameters.join(', ')})`,
    type: typeText(operation),
    style: operation.static ? 'underlined' : operation.abstract ? 'italic' : undefined,
  };
}

function tableRows(table: Element): Row[][] {
  const keys = (['PK', 'FK'] as const).map((kind) => ({
    kind,
    columns: new Set(constraintsOf(table, kind).flatMap(columnNamesOf)),
  }));
  const columns = (table.attributes ?? []).map(({ guid, name, type = '', length, precision, scale, notNull }): Row => {
    const sizes = (length ? [length] : [precision, scale]).filter(Boolean).join(',');
    const prefix = keys.flatMap(({ kind, columns }) => (columns.has(name) ? kind : [])).join(' ');
    const style = prefix.startsWith('PK') ? 'underlined' : undefined;
    return { guid, prefix, style, text: name, type: `${type}${sizes && `(${sizes})`}${notNull ? ' *' : ''}` };
  });
  const constraints = (table.operations ?? [])
    .filter((operation) => !hasStereotype(operation, 'PK') && !hasStereotype(operation, 'FK'))
    .map((operation): Row => {
      const prefix = Object.entries({ unique: 'UQ', index: 'IX', check: 'CK' }).find(([kind]) =>
        hasStereotype(operation, kind),
      )?.[1];
      return { guid: operation.guid, prefix, text: columnNamesOf(operation).join(', ') || operation.name };
    });
  return [columns, constraints];
}

function erdRows(index: ModelIndex, owner: Element): Row[] {
  return erdAttributesOf(index, owner).map(({ element, depth }) => {
    const kind = erdKindOf(element);
    const type = ['dbmsDataType', 'commonDataType']
      .map((tag) => tagValue(element, tag))
      .find((one) => one && one !== 'na');
    const name = kind === 'multivalued' ? `{${element.name}}` : kind === 'derived' ? `/${element.name}` : element.name;
    const style = kind === 'primarykey' ? 'underlined' : undefined;
    return { guid: element.guid, text: `${'· '.repeat(depth)}${name}`, type, style };
  });
}

function compartmentsOf(index: ModelIndex, element: Element, tone: Tone): Row[][] {
  if (tone === 'table') return tableRows(element);
  if (element.kind === 'Note')
    return [wrapped(element.notes ?? '', noteWidth, 12).flatMap((text) => (text ? { text } : []))];
  const literalRow = ({ guid, name }: Attribute): Row => ({ guid, text: name });
  return [
    erdRows(index, element),
    (element.attributes ?? []).map(tone === 'enumeration' ? literalRow : attributeRow),
    (element.operations ?? []).map(operationRow),
  ];
}

export function figureOf(index: ModelIndex, element: Element): Figure {
  const tone = toneOf(element);
  const compartments = compartmentsOf(index, element, tone).filter((rows) => rows.length > 0);
  const keyword = element.kind === 'Class' ? [] : [element.kind.replace(/^./, (first) => first.toLowerCase())];
  // The look of a table or an entity says what it is.
  const stereotypes = [...new Set([...keyword, ...(element.stereotypes ?? [])])].filter(
    (one) => !/^(table|ERD_Entity)$/i.test(one),
  );
  const parameters = element.templateParameters?.map(({ name }) => name).join(', ');
  const outer = index.outerOf(element.guid);
  return {
    guid: element.guid,
    tone,
    shape: element.kind === 'Association' && compartments.length === 0 ? 'diamond' : 'box',
    title: `${outer ? `${outer.name}.` : ''}${element.name}${parameters ? `<${parameters}>` : ''}`,
    stereotype: stereotypes.length > 0 ? `«${stereotypes.join(', ')}»` : undefined,
    isAbstract: element.abstract && tone !== 'interface',
    isWeak: tagValue(element, 'isWeakEntity') === 'true',
    compartments,
  };
}

export function elementsBelow(holder: Package | Element): Element[] {
  const own = (holder.elements ?? []).flatMap((element) => [element, ...elementsBelow(element)]);
  return 'kind' in holder ? own : own.concat((holder.packages ?? []).flatMap(elementsBelow));
}

export function packageFigure(holder: Package): Figure {
  const count = elementsBelow(holder).length;
  const text = `${count.toLocaleString('en')} ${count === 1 ? 'element' : 'elements'}`;
  return {
    guid: holder.guid,
    tone: 'package',
    shape: 'box',
    title: holder.name,
    stereotype: '«package»',
    compartments: [[{ text }]],
  };
}
