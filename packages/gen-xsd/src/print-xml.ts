import { spansAt, type CodeUnit, type GeneratedFile, type Span, type TextRange } from '@mdakit/codegen';
import { holdable, type XmlNode } from './xml';

// xmlbuilder2 passes on whatever looks like a reference, and leaves white space for parsers to normalize.
const asText = (text: string): string => holdable(text).replaceAll('&', '&amp;');
const asValue = (text: string): string => asText(text).replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);

/** Texts and values have their `<` and `>` escaped, so the tags of the content come in the order of the nodes. */
function spansOf(root: XmlNode, content: string): Span[] {
  const tags = content.matchAll(/<[^?][^>]*>/g);
  const ranges: TextRange[] = [];
  const visit = ({ item, children }: XmlNode): void => {
    const opening = tags.next().value;
    children.forEach(visit);
    const closing = opening?.[0].endsWith('/>') ? opening : tags.next().value;
    if (item && opening && closing)
      ranges.push({ id: item, from: opening.index, to: closing.index + closing[0].length });
  };
  visit(root);
  return spansAt(content, ranges);
}

/** Loads the printer. It streams, since a document tree of a large schema would not fit in memory. */
export async function xmlPrinter({
  traced,
}: CodeUnit): Promise<(root: XmlNode) => Pick<GeneratedFile, 'content' | 'spans'>> {
  const { createCB } = await import('xmlbuilder2');
  return (root) => {
    const chunks: string[] = [];
    const writer = createCB({
      prettyPrint: true,
      data: (chunk: string) => void chunks.push(chunk),
      error: (error: Error) => {
        throw error;
      },
    });
    const write = ({ name, attributes, children, text }: XmlNode): void => {
      writer.ele(name);
      for (const [key, value] of Object.entries(attributes)) if (value !== undefined) writer.att(key, asValue(value));
      if (text !== undefined) writer.txt(asText(text));
      children.forEach(write);
      writer.up();
    };
    writer.dec({ version: '1.0', encoding: 'UTF-8' });
    write(root);
    writer.end();
    const content = `${chunks.join('')}\n`;
    return { content, ...(traced && { spans: spansOf(root, content) }) };
  };
}
