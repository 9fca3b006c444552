/**
 * In an element's file, the origin of a feature or connector is written `"Name {GUID}"` when it has the namespace of
 * the element's own origin.
 */
import type { XRef } from '@mdakit/model';

type Part = Record<string, unknown>;

const lists = ['attributes', 'operations', 'parameters', 'elements', 'connectors'];

export function shortOrigin({ namespace, name, source }: XRef, usual: string | undefined): string | undefined {
  return namespace === usual && !source.includes(' ') ? `${name} ${source}` : undefined;
}

function expandBelow(part: Part, namespace: unknown): void {
  for (const list of lists) {
    const children = part[list];
    if (!Array.isArray(children)) continue;
    for (const child of children as (Part | null)[]) {
      if (typeof child !== 'object' || child === null) continue;
      const { origin } = child;
      if (typeof origin === 'string') {
        const space = origin.lastIndexOf(' ');
        // An element that was made one's own, by deleting its origin, takes its features along.
        if (namespace === undefined) delete child.origin;
        else child.origin = { namespace, name: origin.slice(0, Math.max(space, 0)), source: origin.slice(space + 1) };
      }
      expandBelow(child, namespace);
    }
  }
}

/** Spells out the short origins of a file that has just been parsed, in place. */
export function expandOrigins(content: unknown): void {
  if (typeof content !== 'object' || content === null) return;
  expandBelow(content as Part, (content as { origin?: Partial<XRef> | null }).origin?.namespace);
}
