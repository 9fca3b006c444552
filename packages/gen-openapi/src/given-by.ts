/** Which item gave a part of the document. It stands under a symbol, which a copy keeps and YAML leaves out. */
import { spansAt, type Span, type TextRange } from '@mdakit/codegen';
import type * as Yaml from 'yaml';

const item = Symbol('item');
const items = Symbol('items');

interface Part {
  readonly [item]?: string;
  readonly [items]?: readonly string[];
}

export const givenBy = <T extends object>(id: string, part: T): T => ({ ...part, [item]: id });

/** Of a list of plain values: the item that gave each. */
export const eachGivenBy = <T>(ids: readonly string[], list: readonly T[]): T[] =>
  Object.assign([...list], { [items]: ids });

/** Walks the document beside the text that it was printed as, which has the same entries in the same order. */
export function spansOf(document: object, content: string, yaml: typeof Yaml): Span[] {
  const ranges: TextRange[] = [];
  const visit = (value: unknown, node: unknown): void => {
    if (!yaml.isCollection(node) || typeof value !== 'object' || value === null) return;
    const values: unknown[] = value instanceof Map ? [...value.values()] : Object.values(value);
    values
      .filter((one) => one !== undefined)
      .forEach((inner, at) => {
        const entry = node.items[at];
        const [head, body] = yaml.isPair(entry) ? [entry.key, entry.value] : [entry, entry];
        const id = (inner as Part | null)?.[item] ?? (value as Part)[items]?.[at];
        if (id && yaml.isNode(head) && yaml.isNode(body) && head.range && body.range)
          ranges.push({ id, from: head.range[0], to: body.range[1] });
        visit(inner, body);
      });
  };
  visit(document, yaml.parseDocument(content, { uniqueKeys: false }).contents);
  return spansAt(content, ranges);
}
