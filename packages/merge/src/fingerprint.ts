import { is, isComment, isOpaque, isString, perNode, textOf, type Node } from './syntax-tree';

function words(comment: string): string {
  return comment
    .replace(/^\/\*+|\*+\/$/g, '')
    .replace(/^\s*(?:\*|\/\/+)/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Punctuation that formatters add and drop. */
function isOptional(node: Node, following: Node | undefined): boolean {
  if (node.type === ',' && /^[)\]};]$/.test(following?.type ?? '')) return true;
  return node.source.syntax.isOptional?.(node) === true;
}

function print(node: Node, inner: (child: Node) => string): string {
  if (isComment(node)) return `//${words(textOf(node))}`;
  if (isOpaque(node)) return textOf(node).replace(/\s+/g, ' ');
  const text = node.named && is(node, 'quotedString') ? textOf(node).slice(1, -1) : undefined;
  if (text !== undefined) return `"${text.replace(/\\(['"])/g, '$1')}"`;
  if (node.children.length === 0 || isString(node)) return textOf(node).replaceAll('\r\n', '\n');
  const parts = node.children.map((child, at) => (isOptional(child, node.children[at + 1]) ? '' : inner(child)));
  // A formatter may break a run of line comments anywhere.
  const continuesComment = (at: number): boolean => [at - 1, at].every((it) => isComment(node.children[it] ?? node));
  return parts
    .map((part, at) => (continuesComment(at) ? part.slice(2) : part))
    .filter(Boolean)
    .join(' ');
}

/** The same for two pieces of code that differ in layout alone. */
export const fingerprint: (node: Node) => string = perNode((node) => print(node, fingerprint));

/** A dotted name without the spaces in it. */
export const compactTextOf = (node: Node): string => fingerprint(node).replaceAll(' ', '');

/** Like `fingerprint`, without comments and without the statements that stand in for a body still to be written. */
export function substance(node: Node): string {
  const { placeholder } = node.source.syntax;
  const isStatement = node.type.endsWith('_statement') || is(node, 'throwing');
  if (isComment(node) || (isStatement && placeholder.test(fingerprint(node)))) return '';
  if (node.children.length === 0 || isString(node)) return fingerprint(node);
  return node.children.map(substance).filter(Boolean).join(' ');
}
