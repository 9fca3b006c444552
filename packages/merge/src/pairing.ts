import { append } from '@mdakit/model';
import { fingerprint } from './fingerprint';
import { isAnnotation, isDoc, isMember, parameterName, parameterType, signatureKey, simpleKey } from './outline';
import { descendants, is, isComment, isIdentifier, isOperand, textOf, type Node } from './syntax-tree';

export type Pairs = Map<Node, Node>;
export type Pairing = (left: readonly Node[], right: readonly Node[]) => Pairs;

/** The model id of each generated declaration. */
export type Ids = ReadonlyMap<Node, string>;

interface Stage {
  readonly key: (node: Node, at: number, list: readonly Node[]) => string | undefined;
  /** A guess, made only when each side has one node left with the key. */
  readonly guess?: (left: Node, right: Node) => boolean;
}

/** Pairs by each stage in turn what the earlier stages have left. */
function pairBy(stages: readonly Stage[]): Pairing {
  return (left, right) => {
    const pairs: Pairs = new Map();
    const taken = new Set<Node>();
    for (const { key, guess } of stages) {
      const [ours, theirs] = [left, right].map((list) => {
        const groups = new Map<string | undefined, Node[]>();
        list.forEach((node, at) => pairs.has(node) || taken.has(node) || append(groups, key(node, at, list), node));
        return groups;
      });
      for (const [name, nodes] of ours ?? []) {
        const others = name === undefined ? [] : (theirs?.get(name) ?? []);
        if (guess && nodes.length + others.length !== 2) continue;
        nodes.forEach((node, at) => {
          const other = others[at];
          if (!other || (guess && !guess(node, other))) return;
          pairs.set(node, other);
          taken.add(other);
        });
      }
    }
    return pairs;
  };
}

const memberKey = (key: typeof simpleKey) => (node: Node) => (isMember(node) ? key(node) : undefined);

export const pairExactly = pairBy([{ key: fingerprint }, { key: memberKey(signatureKey) }]);

export const pairEdited = pairBy([
  { key: fingerprint },
  { key: memberKey(signatureKey) },
  { key: memberKey(simpleKey), guess: () => true },
]);

export function pairGenerated(ids: Ids): Pairing {
  const mayBeOne = (left: Node, right: Node): boolean => !ids.has(left) || !ids.has(right);
  return pairBy([
    { key: (node) => ids.get(node) },
    { key: fingerprint },
    { key: memberKey(signatureKey) },
    { key: memberKey(simpleKey), guess: mayBeOne },
    { key: (node) => (isMember(node) && node.role === 'type' && isTopLevel(node) ? '' : undefined), guess: () => true },
  ]);
}

export function isTopLevel({ parent }: Node): boolean {
  return !parent?.parent || is(parent.parent, 'namespace');
}

const nameKey = (node: Node): string => fingerprint((isOperand(node) && parameterName(node)) || node);

/** Parameters have no ids. One that has a new name is known by its place and type, or by being the only one left. */
export const pairParameters = pairBy([
  { key: nameKey },
  {
    key: (node, at, list) =>
      isOperand(node) ? `${list.slice(0, at).filter(isOperand).length} ${parameterType(node)}` : undefined,
  },
  { key: (node) => (isOperand(node) ? parameterType(node) : undefined), guess: () => true },
  { key: (node) => (isOperand(node) ? '' : undefined), guess: () => true },
]);

/** Pairs `List<A>` with `List<B>`, and `type A` with `A`. */
export const pairListed = pairBy([
  { key: fingerprint },
  { key: (node) => descendants(node).filter(isIdentifier).map(textOf)[0], guess: () => true },
]);

function partKey(node: Node, at: number, parts: readonly Node[]): string {
  if (isComment(node)) return isDoc(node) ? 'doc' : fingerprint(node);
  if (isAnnotation(node)) return `@${/[\p{L}_][\p{L}\d_.]*/u.exec(textOf(node))?.[0]}`;
  if (parts[at - 1]?.type === '=') return 'value';
  if (node.field) return node.field === 'returns' ? 'type' : node.field;
  if (isIdentifier(node) || is(node, 'dottedName')) return 'path';
  if (node.named && !node.type.endsWith('modifier')) return node.type;
  const word = textOf(node);
  if (/^(?:public|protected|private|internal)$/.test(word)) return 'visibility';
  return /^(?:class|interface|enum|record|struct)$/.test(word) ? 'keyword' : word === ',' ? ';' : word;
}

export const pairParts = pairBy([
  { key: (node, at, parts) => `${partKey(node, at, parts)} ${fingerprint(node)}` },
  { key: partKey },
]);
