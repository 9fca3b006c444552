/** Tiny stored diagrams, and what their drawings hold. */
import { guidOf } from '@mdakit/model/testing';
import { drawStored } from '../src';

export const box = (id, x, y, rest) => ({ subject: guidOf(id), x, y, width: 100, height: 60, ...rest });

export const diagramOf = (boxes, lines = [], rest = {}) => ({
  ...{ guid: guidOf('diagram'), name: 'Main', owner: guidOf('package shop'), boxes, lines },
  ...rest,
});

export const below = (shape) => (typeof shape === 'string' ? [] : [shape, ...shape.children.flatMap(below)]);
const textOf = (shape) => (typeof shape === 'string' ? shape : shape.children.map(textOf).join(''));
export const textsIn = (shape) => below(shape).flatMap((part) => (part.tag === 'text' ? textOf(part) : []));

export function drawn(model, ...diagram) {
  const drawing = drawStored(model, diagramOf(...diagram));
  const parts = drawing.shapes[0].children;
  const named = (name) => parts.filter(({ attributes }) => attributes.class.split(' ').includes(name));
  return { ...drawing, parts, figures: named('figure'), lines: named('connector'), ties: named('dashed') };
}
