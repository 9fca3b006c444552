import type { Figure, Row } from './figures';
import { oneLine, widthOf } from './text';

export const sizes = { title: 13, row: 12, small: 11, rowHeight: 17, padding: 10, gap: 5 };
const mostRows = 20;

/** A figure with its texts cut to length, and the room that they need. */
export interface Measured extends Figure {
  readonly width: number;
  readonly height: number;
  readonly headHeight: number;
  readonly prefixWidth: number;
}

export const titleWidth = (title: string): number => widthOf(title, sizes.title) * 1.1;
export const rowWidth = ({ text, type }: Row): number => widthOf(type ? `${text}: ${type}` : text, sizes.row);

function shortened(rows: readonly Row[]): Row[] {
  const kept = rows.length > mostRows ? rows.slice(0, mostRows - 1) : rows;
  const cut = kept.map((row) => ({ ...row, text: oneLine(row.text, 48), type: oneLine(row.type ?? '', 32) }));
  return kept === rows ? cut : [...cut, { text: `… ${rows.length - kept.length} more`, style: 'italic' }];
}

export function measure(figure: Figure): Measured {
  const title = oneLine(figure.title, 48);
  const stereotype = oneLine(figure.stereotype ?? '', 48);
  const from = figure.from ? `from ${oneLine(figure.from, 32)}` : figure.from;
  const compartments = figure.compartments.map(shortened);
  const texts = { ...figure, title, stereotype, from, compartments, headHeight: 0, prefixWidth: 0 };
  if (figure.shape === 'dot') return { ...texts, width: 2, height: 2 };
  if (figure.shape === 'diamond')
    return { ...texts, width: Math.max(36, widthOf(title, sizes.small) * 1.5 + 20), height: title ? 46 : 24 };

  const rows = compartments.flat();
  const prefixWidth = Math.max(0, ...rows.map(({ prefix }) => (prefix ? widthOf(prefix, sizes.small) + sizes.gap : 0)));
  const widest = Math.max(
    80,
    titleWidth(title),
    widthOf(stereotype, sizes.small),
    widthOf(from, sizes.small),
    ...rows.map((row) => prefixWidth + rowWidth(row)),
  );
  const headHeight = 28 + (stereotype ? 12 : 0) + (from ? 12 : 0);
  const height = headHeight + rows.length * sizes.rowHeight + compartments.length * 2 * sizes.gap;
  return { ...texts, width: Math.ceil(widest) + 2 * sizes.padding, height, headHeight, prefixWidth };
}
