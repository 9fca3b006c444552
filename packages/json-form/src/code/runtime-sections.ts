/** A runtime has sections from `//#if feature` to `//#end`, which only a model that uses the feature gets. */
import { flagsOf, type JsonEntry } from './json-table';
import type { JsonShape } from './json-types';

export const leafOf = (shape: JsonShape): JsonShape =>
  shape.kind === 'map' ? leafOf(shape.value) : 'item' in shape ? leafOf(shape.item) : shape;

function featuresIn(shape: JsonShape): string[] {
  if (shape.kind === 'map') return ['map', ...featuresIn(shape.key), ...featuresIn(shape.value)];
  return 'item' in shape ? featuresIn(shape.item) : [shape.kind === 'value' ? shape.name : shape.kind];
}

/** The kinds of shapes, the common types and the flags that occur, and `choice` for a union. */
export function featuresOf(entries: readonly JsonEntry[]): string[] {
  return entries.flatMap(({ isChoice, members }) => [
    ...(isChoice ? ['choice'] : []),
    ...members.flatMap((member) => [...featuresIn(member.shape), ...flagsOf(member)]),
  ]);
}

/** A section that names several features stays for any of them. Sections may nest. */
export function runtimeFor(runtime: string, features: readonly string[]): string {
  const used = new Set(features);
  const open: boolean[] = [];
  const lines = runtime.split(/\r?\n/).filter((line) => {
    const [mark, ...wanted] = line.split(' ');
    if (mark === '//#if') open.push(wanted.some((one) => used.has(one)));
    else if (mark === '//#end') open.pop();
    else return open.every(Boolean);
    return false;
  });
  return lines.join('\n');
}
