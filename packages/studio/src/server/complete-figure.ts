/** The rows of an element's box, with what a diagram has no room for. */
import { figureOf, packageFigure, type Figure } from '@mdakit/diagrams';
import {
  columnNamesOf,
  foreignKeysOf,
  hasStereotype,
  isTable,
  type Attribute,
  type Element,
  type ModelIndex,
  type Package,
} from '@mdakit/model';
import { referenceOf } from './facts';

type Row = Figure['compartments'][number][number];

const sizesOf = ({ length, precision, scale }: Attribute): string =>
  (length ? [length] : [precision, scale]).filter(Boolean).join(',');

const keyPrefixes = { PK: 'PK', FK: 'FK', unique: 'UQ', index: 'IX', check: 'CK' };

function constraintRows(index: ModelIndex, table: Element): Row[] {
  const keys = foreignKeysOf(index, table);
  return (table.operations ?? []).map((operation) => {
    const [key, columns] = [keys.find((one) => one.operation === operation), columnNamesOf(operation).join(', ')];
    return {
      guid: operation.guid,
      prefix: Object.entries(keyPrefixes).find(([kind]) => hasStereotype(operation, kind))?.[1],
      text: operation.name,
      type: [columns && `(${columns})`, key && `→ ${referenceOf(key)}`].filter(Boolean).join(' '),
    };
  });
}

/** With sizes, the values of literals, and every constraint of a table by its name. */
export function completeFigureOf(index: ModelIndex, holder: Element | Package): Figure {
  if (!('kind' in holder)) return packageFigure(holder);
  const figure = figureOf(index, holder);
  const attributes = new Map((holder.attributes ?? []).map((attribute) => [attribute.guid, attribute]));
  if (isTable(holder)) {
    const columns = figure.compartments.flat().filter(({ guid }) => attributes.has(guid ?? ''));
    return { ...figure, compartments: [columns, constraintRows(index, holder)].filter((rows) => rows.length > 0) };
  }
  const completed = (row: Row): Row => {
    const attribute = attributes.get(row.guid ?? '');
    if (!attribute) return row;
    const { type = '', values, default: value = values?.join(', ') } = attribute;
    if (figure.tone === 'enumeration') return value === undefined ? row : { ...row, text: `${row.text} = ${value}` };
    const sizes = sizesOf(attribute);
    return sizes ? { ...row, type: `${type}(${sizes})${row.type?.slice(type.length) ?? ''}` } : row;
  };
  // A note's text is told as its notes.
  return {
    ...figure,
    compartments: holder.kind === 'Note' ? [] : figure.compartments.map((rows) => rows.map(completed)),
  };
}
