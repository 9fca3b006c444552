/**
 * Prints one file of the store. Version control sees a conflict where two branches change neighbouring lines, so
 * whatever can change stands between lines that do not: a GUID above, and an origin below.
 */
import type { XRef } from '@mdakit/model';
import { JsonPrinter } from './print-json';
import { expandOrigins, shortOrigin } from './short-origins';
import { storeFormat } from './store-layout';
import type { StorePart } from './store-parts';

type Part = Readonly<Record<string, unknown>>;

const lists = new Set(['attributes', 'operations', 'elements', 'connectors']);
const printer = new JsonPrinter();

function printOrigin(origin: XRef, namespace: string | undefined): string {
  return printer.inline(shortOrigin(origin, namespace) ?? origin);
}

function printParameter({ origin, ...own }: Part, namespace: string | undefined): string {
  return printer.inline({ ...own, origin: origin && (shortOrigin(origin as XRef, namespace) ?? origin) });
}

/** The lines of a part, without its braces. `namespace` is the one that its own origin may leave out. */
function printBody(part: Part, indent: string, namespace: string | undefined, usual: string | undefined): string {
  const separator = `,\n${indent}`;
  let [own, below, origin, position] = ['', '', '', ''];
  for (const [key, label] of printer.labelled(part)) {
    const value = part[key];
    if (key === 'guid') continue;
    if (key === 'origin') origin = separator + label + printOrigin(value as XRef, namespace);
    else if (key === 'position') position = separator + label + printer.inline(value);
    else if (lists.has(key)) below += separator + label + printList(value as Part[], indent, usual);
    else if (key === 'parameters')
      own += `, ${label}[${(value as Part[]).map((parameter) => printParameter(parameter, usual)).join(', ')}]`;
    else own += `, ${label}${printer.inline(value)}`;
  }
  return `"guid": ${printer.inline(part.guid)}${separator}${own.slice(2)}${origin}${position}${below}`;
}

function printList(parts: readonly Part[], indent: string, namespace: string | undefined): string {
  const inner = `${indent}  `;
  const printed = parts.map((part) => `{ ${printBody(part, `${inner}  `, namespace, namespace)}\n${inner}}`);
  return `[\n${inner}${printed.join(`,\n${inner}`)}\n${indent}]`;
}

/** `schema` is the relative path of the JSON Schema, for a file that people edit. */
export function printPart({ position, ...content }: StorePart['content'], schema?: string): string {
  const head = printer.inline({ $schema: schema, format: storeFormat, position }).slice(2, -2);
  return `{\n  ${head},\n  ${printBody(content, '  ', undefined, content.origin?.namespace)}\n}\n`;
}

/** What `printPart` was given, from its parsed text. Nothing is checked. */
export function contentOf(parsed: object): StorePart['content'] {
  const { $schema, format, ...content } = parsed as StorePart['content'] & { $schema?: string; format?: number };
  expandOrigins(content);
  return content;
}
