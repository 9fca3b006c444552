/** The lines of Mermaid's `erDiagram` outside the bodies, in the terms of a class diagram. */
import type { Declaration, Statement } from '../class-diagram/statements';

/** Each spelling of a cardinality, with the crow's foot that it means. */
const cardinalities: readonly (readonly [pattern: string, head: string])[] = [
  [String.raw`\|o|o\||one or zero|zero or one`, 'o|'],
  [String.raw`\}o|o\{|zero or more|zero or many|many\(0\)|0\+|many(?!\()`, 'o{'],
  [String.raw`\}\||\|\{|one or more|one or many|many\(1\)|1\+`, '|{'],
  [String.raw`\|\||only one|one|1|u`, '||'],
];
const cardinality = cardinalities.map(([pattern]) => pattern).join('|');
const name = String.raw`("[^"]+"|[\p{L}\d_*][\p{L}\p{M}\d_.*-]*)(?:\s*\["?(.*?)"?\])?(?::::[\w,-]+)?`;
const relation = new RegExp(
  String.raw`^${name}\s*(?<![\p{L}\d_](?=[\p{L}\d]))(${cardinality})\s*(?:[-.]{2}|optionally to|to)\s*(${cardinality})\s*${name}\s*(?::\s*(.*))?$`,
  'iu',
);
const entity = new RegExp(String.raw`^${name}\s*(\{.*)?$`, 'su');

const unquoted = (text: string): string => text.replace(/^"(.*)"$/s, '$1');
const headOf = (written = ''): string =>
  cardinalities.find(([pattern]) => new RegExp(`^(?:${pattern})$`, 'i').test(written))?.[1] ?? '';

function declaration(key = '', label?: string, body?: string): Declaration {
  return { is: 'declaration', keyword: 'table', key: unquoted(key), label, details: [], body };
}

export function erStatements(text: string): Statement[] | undefined {
  const [, key, label, body] = entity.exec(text) ?? [];
  if (key !== undefined) return [declaration(key, label, body)];
  const [, from, fromLabel, near, far, to, toLabel, verb] = relation.exec(text) ?? [];
  if (from === undefined) return undefined;
  const [left, right] = [declaration(from, fromLabel), declaration(to, toLabel)];
  const ends = { left: { key: left.key, head: headOf(near) }, right: { key: right.key, head: headOf(far) } };
  return [left, right, { is: 'relation', ...ends, shaft: '--', label: verb }];
}
