import type { Element } from '@mdakit/model';

export type XmlAttributes = Readonly<Record<string, string | undefined>>;

export interface XmlNode {
  readonly name: string;
  readonly attributes: XmlAttributes;
  readonly children: readonly XmlNode[];
  readonly text?: string;
  /** Of an element's declaration: the complex type that it has. */
  readonly holds?: Element | undefined;
  /** The id of the item that gave it. */
  readonly item?: string;
}

export type XmlChildren = readonly (XmlNode | undefined)[];

/** Attributes and children that are undefined are left out. */
export function xml(name: string, attributes: XmlAttributes = {}, children: XmlChildren = []): XmlNode {
  return { name, attributes, children: children.filter((child) => child !== undefined) };
}

export const givenBy = (item: string, node: XmlNode): XmlNode => ({ ...node, item });

export function documentation(prefix: string, notes: string | undefined): XmlNode | undefined {
  const text = notes?.trim().replace(/\r\n?/g, '\n');
  return text ? { ...xml(`${prefix}:documentation`), text } : undefined;
}

/** `value` is what a literal stands for. */
export function annotation({ notes }: { readonly notes?: string } = {}, value?: string): XmlNode | undefined {
  const text = documentation('xs', notes);
  const info = value === undefined ? undefined : { ...xml('xs:appinfo', { source: 'value' }), text: value };
  return (text ?? info) && xml('xs:annotation', {}, [text, info]);
}

/** XML has no way to write most control characters, not even as references. */
export function holdable(text: string): string {
  return text.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');
}
