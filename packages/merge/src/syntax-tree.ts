import { perObject } from '@mdakit/model';
import type { NodeKinds } from './node-kinds';
import type { Edit, FindType, Node } from './source-syntax';

export type { Edit, FindType, Node };

export interface Tree {
  readonly root: Node;
  /** Where the first syntax error is, in a file that is too damaged to be read around its errors. */
  readonly errorAt: number | undefined;
}

export type Parse = (text: string, findType?: FindType) => Tree;

/** Whether the language lists a node under a kind. */
export function is(node: Node | undefined, kind: keyof NodeKinds): boolean {
  const listed = node?.source.kinds[kind];
  if (!node || !listed) return false;
  if (listed.has(node.type)) return true;
  if (!node.source.syntax.nodes[kind]?.includes('>')) return false;
  return listed.has(`${node.parent?.type}>${node.type}`) || listed.has(`${node.parent?.type}>${node.field}:`);
}

export const textOf = ({ source, start, end }: Node): string => source.text.slice(start, end);
export const lineOf = ({ source, start }: Pick<Node, 'source' | 'start'>): number =>
  source.text.slice(0, start).split('\n').length;
export const childOf = (node: Node | undefined, field: string): Node | undefined =>
  node?.children.find((child) => child.field === field);
export const isComment = ({ type }: Node): boolean => type.endsWith('comment');
export const isLineComment = (node: Node): boolean => isComment(node) && !textOf(node).startsWith('/*');
/** Neither punctuation, a keyword nor a comment. */
export const isOperand = (node: Node): boolean => node.named && !isComment(node);
export const operandsOf = (node: Node | undefined): Node[] => node?.children.filter(isOperand) ?? [];
export const siblingOf = (node: Node, step: number): Node | undefined =>
  node.parent?.children[node.parent.children.indexOf(node) + step];
export const isString = (node: Node): boolean => node.named && is(node, 'string');
export const isIdentifier = (node: Node): boolean => is(node, 'identifier');
/** Code that the grammar does not know. It is kept as it is. */
export const isOpaque = ({ type }: Node): boolean => type === 'opaque';

/** A node and all below it, in the order of the text. `enters` may keep the walk out of a node. */
export function descendants(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    found.push(node);
    if (enters(node)) node.children.forEach(visit);
  };
  visit(root);
  return found;
}

export function ancestors(node: Node): Node[] {
  const found: Node[] = [];
  for (let at = node.parent; at; at = at.parent) found.push(at);
  return found;
}

/** Caches a question's answer for each node. */
export const perNode: <T>(question: (node: Node) => T) => (node: Node) => T = perObject;

const wordPattern = /[\p{L}\p{N}_$]+/gu;
export const wordsOf = (text: string): string[] => text.match(wordPattern) ?? [];

/** A node for each word in the opaque code below a node. */
export const opaqueWordsIn: (node: Node) => readonly Node[] = perNode((node) =>
  descendants(node)
    .filter(isOpaque)
    .flatMap((parent) =>
      [...textOf(parent).matchAll(wordPattern)].map(({ 0: word, index }) => {
        const start = parent.start + index;
        return { ...parent, type: 'word', parent, start, end: start + word.length };
      }),
    ),
);

/** Of edits that overlap, the one that starts first is made. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted((left, right) => left.start - right.start)) {
    if (edit.start < at) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** Trees are walked by recursion, which a chain of thousands of operators exhausts. */
export function withinStack<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}
