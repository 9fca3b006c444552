/** The names and values in Enterprise Architect's settings of diagrams, for reading and for writing them. */
import type { Colour, LabelName, Route, StoredDiagram, Visibility } from '@mdakit/model';

export type Settings = ReadonlyMap<string, string>;

/** Reads `Left=10; Top=20;`. Of two with one name the first counts. */
export function settingsIn(text: string | undefined, separator = ';'): Settings {
  const pairs = (text ?? '').split(separator).map((part) => {
    const [, name = '', value = ''] = /^[\s$]*([^=]*)=(.*)$/s.exec(part) ?? [];
    return [name, value.trim()] as const;
  });
  return new Map(pairs.reverse());
}

const farthest = 1e6;

/** A whole number that can be drawn, or 0. */
export function pixels(value: unknown): number {
  return Math.max(-farthest, Math.min(farthest, Math.round(Number(value)))) || 0;
}

const swapped = (hex: string): string => hex.slice(4, 6) + hex.slice(2, 4) + hex.slice(0, 2);

/** Blue is the highest byte, and a negative number means the default. */
export function colourIn(text: string | undefined): Colour | undefined {
  if (!text || !/^\d+$/.test(text) || Number(text) > 0xffffff) return undefined;
  return `#${swapped(Number(text).toString(16).padStart(6, '0'))}`;
}

export const colourNumber = (colour: Colour | undefined): number =>
  colour === undefined ? -1 : parseInt(swapped(colour.slice(1)), 16);

export const labelKeys: Readonly<Record<LabelName, string>> = {
  sourceMultiplicity: 'LLB',
  sourceRole: 'LLT',
  name: 'LMT',
  stereotype: 'LMB',
  targetRole: 'LRT',
  targetMultiplicity: 'LRB',
};

export const routes: ReadonlyMap<string, Route> = new Map([
  ['OS', 'square'],
  ['OR', 'rounded'],
  ['V', 'tree'],
  ['H', 'sideways tree'],
  ['LV', 'lateral tree'],
  ['LH', 'sideways lateral tree'],
]);

/** After `Att` or `Op`, as in `AttPri=0`. */
export const visibilityKeys: Readonly<Record<Visibility, string>> = {
  Public: 'Pub',
  Protected: 'Pro',
  Private: 'Pri',
  Package: 'Pkg',
};

/** By the value of `OpParams`. */
export const parameterDetails: readonly StoredDiagram['parameters'][] = ['none', 'types', undefined, 'names'];
