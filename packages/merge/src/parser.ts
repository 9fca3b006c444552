/** Parses with Tree-sitter. What the grammar does not know becomes a node of the type `opaque`. */
import { createRequire } from 'node:module';
import type * as TreeSitter from 'web-tree-sitter';
import { perObject } from '@mdakit/model';
import { maskUnparsable, type Mask } from './masks';
import { usualNames } from './node-kinds';
import type { Source, SourceSyntax } from './source-syntax';
import { is, isComment, type Node, type Parse } from './syntax-tree';

interface Draft extends Omit<Node, 'start' | 'end' | 'parent' | 'children'> {
  parent: Node | undefined;
  start: number;
  end: number;
  children: Draft[];
}

let initialized: Promise<void> | undefined;

export const parserFor = perObject(load);

async function load(syntax: SourceSyntax): Promise<Parse> {
  const require = createRequire(import.meta.url);
  const treeSitter = require('web-tree-sitter') as typeof TreeSitter;
  await (initialized ??= treeSitter.Parser.init());
  const grammar = await treeSitter.Language.load(require.resolve(syntax.grammar));
  const parser = new treeSitter.Parser().setLanguage(grammar);
  const kinds = Object.fromEntries([
    ...Object.entries(usualNames).map(([kind, name]) => [kind, new Set(grammar.types.filter((it) => name.test(it)))]),
    ...Object.entries(syntax.nodes).map(([kind, types]: [string, string]) => [kind, new Set(types.split(/\s+/))]),
  ]) as Source['kinds'];

  function withTree<T>(text: string, read: (tree: TreeSitter.Tree) => T): T {
    // A grammar may want a line end after a last directive.
    const tree = parser.parse(`${text}\n`);
    if (!tree) throw new Error('The parser has no language.');
    try {
      return read(tree);
    } finally {
      tree.delete();
    }
  }
  const parses = (text: string): boolean =>
    withTree(text, ({ rootNode }) => firstError(rootNode, syntax) === undefined);

  return (text, findType) => {
    const source: Source = { text, syntax, kinds, findType };
    const { root, error } = withTree(text, (tree) => ({
      root: copyOf(tree, source),
      error: firstError(tree.rootNode, syntax),
    }));
    if (error === undefined) return { root, errorAt: undefined };
    const masked = maskUnparsable(text, syntax.lexicon, parses);
    const mended = masked && withTree(masked.text, (tree) => copyOf(tree, source));
    return mended && masked.masks.every((mask) => graft(mended, mask))
      ? { root: mended, errorAt: undefined }
      : { root, errorAt: Math.min(error, text.length) };
  };
}

function firstError(node: TreeSitter.Node, syntax: SourceSyntax): number | undefined {
  if (!node.hasError && !node.isMissing) return undefined;
  if (syntax.isFalseAlarm?.(node.type, node.text)) return undefined;
  const faulty = node.children.filter((child) => child.hasError || child.isMissing);
  const inner = faulty.map((child) => firstError(child, syntax)).find((at) => at !== undefined);
  return inner ?? (node.isError || faulty.length === 0 ? node.startIndex : undefined);
}

function copyOf(tree: TreeSitter.Tree, source: Source): Draft {
  const cursor = tree.walk();
  try {
    return copy(cursor, source, undefined);
  } finally {
    cursor.delete();
  }
}

function copy(cursor: TreeSitter.TreeCursor, source: Source, parent: Node | undefined): Draft {
  const [start, type, named] = [cursor.startIndex, cursor.nodeType, cursor.nodeIsNamed];
  let end = Math.min(cursor.endIndex, source.text.length);
  while (end > start && /\s/.test(source.text.charAt(end - 1))) end--;
  const children: Draft[] = [];
  const node = { source, type, field: cursor.currentFieldName ?? undefined, named, start, end, parent, children };
  if (is(node, 'name')) node.field = 'name';
  if (cursor.gotoFirstChild()) {
    do {
      const child = copy(cursor, source, node);
      if (child.end > child.start) children.push(child);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  if (is(node, 'parameterList')) groupLastParameter(node);
  return node;
}

/** A grammar may leave the parts of a variadic parameter loose in the list, as with C#'s `params T[] name`. */
function groupLastParameter(list: Draft): void {
  const { children } = list;
  if (!children.some(({ field }) => field === 'type')) return;
  const comma = children.findLastIndex(({ type }) => type === ',' || type === '(');
  const first = children.findIndex((part, at) => at > comma && !isComment(part));
  const parts = children.slice(first, children.findLastIndex(({ field }) => field === 'name') + 1);
  const [start = 0, end = 0] = [parts[0]?.start, parts.at(-1)?.end];
  const group = { ...list, type: 'parameter', field: undefined, start, end, parent: list, children: parts };
  for (const part of parts) part.parent = group;
  if (parts.length > 0) children.splice(first, parts.length, group);
}

/** Puts an opaque node where a mask was. False when the mask cuts across a node. */
function graft(holder: Draft, mask: Mask): boolean {
  const { start, end, shape } = mask;
  const isInside = (node: Node): boolean => start <= node.start && node.end <= end;
  const touched = holder.children.filter((node) => node.start < end && start < node.end);
  const around = touched.find((node) => !isInside(node));
  if (around) return around.start <= start && end <= around.end && graft(around, mask);

  const before = holder.children.filter((node) => node.end <= start);
  const after = holder.children.filter((node) => node.start >= end);
  holder.start = Math.min(holder.start, start);
  holder.end = Math.max(holder.end, end);
  // A modifier that leads a declaration or a parameter is a part of it.
  const leads = is(holder, 'container') || is(holder, 'block') || /^[(<,]$/.test(before.at(-1)?.type ?? '');
  if (shape === 'modifier' && leads && after[0]?.children.length) return graft(after[0], mask);

  const field = shape === 'name' ? touched[0]?.field : undefined;
  const opaque = { ...holder, type: 'opaque', field, named: true, start, end, parent: holder, children: [] };
  holder.children = [...before, opaque, ...after];
  return true;
}
