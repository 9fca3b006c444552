import { indexOf } from '../src';
import { guidOf, model } from '../src/testing';

/** The index of a model with one package, and its elements by name. */
export function indexed(...contents) {
  const index = indexOf(model(...contents));
  return { index, of: (name) => index.element(guidOf(name)) };
}

export const namesOf = (items) => items.map(({ name }) => name);
