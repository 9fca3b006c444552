import type { Classes } from '@mdakit/storage';

export const overlap = (left: Classes, right: Classes): boolean =>
  left.size > right.size ? overlap(right, left) : [...left].some((one) => right.has(one));
export const common = (left: Classes, right: Classes): Set<string> =>
  new Set([...left].filter((one) => right.has(one)));
export const without = (left: Classes, right: Classes): Set<string> =>
  new Set([...left].filter((one) => !right.has(one)));
