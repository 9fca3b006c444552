import type { Block, IntermediaryDocument } from '@mdakit/intermediary';
import type { XRef } from '@mdakit/model';

const keyOf = (xref: XRef | undefined): string | undefined =>
  xref && [xref.namespace, xref.name, xref.source].join('\0');

/** Gives each column the type that `spell` has for it in the product of its table. */
export function withProductTypes(
  document: IntermediaryDocument,
  spell: (product: string, type: string) => string,
): IntermediaryDocument {
  const products = new Map<string | undefined, string>();
  const note = ({ kind, category, xref, properties, children }: Block): void => {
    if (kind === 'Table' && properties.language) products.set(keyOf(xref) ?? '', properties.language);
    if (category !== 'part') children.forEach(note);
  };
  document.blocks.forEach(note);
  if (products.size === 0) return document;

  const respelled = (block: Block, around: string | undefined): Block => {
    const { kind, xref, properties, children } = block;
    if (kind === 'Column') {
      const type = around && properties.type && spell(around, properties.type);
      return type && type !== properties.type ? { ...block, properties: { ...properties, type } } : block;
    }
    if (children.length === 0) return block;
    const namesTable = kind === 'Table' || kind === 'Source' || kind === 'Target';
    const product = namesTable ? properties.language || products.get(keyOf(xref)) : around;
    return { ...block, children: children.map((child) => respelled(child, product)) };
  };
  return { ...document, blocks: document.blocks.map((block) => respelled(block, undefined)) };
}
