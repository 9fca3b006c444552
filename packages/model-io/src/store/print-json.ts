/** Prints models as JSON for people: a line for each feature and connector, properties in one fixed order. */

// prettier-ignore
const order = [
  '$schema', 'format', 'kind', 'namespace', 'name', 'position', 'element', 'elementName', 'role', 'value', 'type',
  'lowerBound', 'upperBound', 'multiplicity', 'length', 'precision', 'scale', 'default', 'scope', 'stereotypes',
  'start', 'increment', 'formal', 'actual', '*', 'source', 'target', 'parameters', 'alias', 'notes', 'tags',
  'constraints', 'classifier', 'origin', 'guid', 'attributes', 'operations', 'elements', 'connectors', 'packages', 'root',
];
const ranks = new Map(order.map((key, rank) => [key, rank]));
const otherRank = order.indexOf('*');
const blocks = new Set(['attributes', 'operations', 'elements', 'connectors', 'packages']);

const needsEscape = /[^ !#-[\]-\uD7FF]/;

function byRank(a: string, b: string): number {
  return (ranks.get(a) ?? otherRank) - (ranks.get(b) ?? otherRank) || (a < b ? -1 : 1);
}

type Part = Readonly<Record<string, unknown>>;

/** Most parts have the same keys as many others, so the sorted order is found by walking a tree of the keys seen. */
interface Shape {
  readonly next: Map<string, Shape>;
  sorted?: readonly { readonly key: string; readonly label: string }[];
}

export class JsonPrinter {
  readonly #shapes: Shape = { next: new Map() };

  /** A part with a line for each property, in pieces, since the whole can be very large. */
  *document(part: object, indent = ''): Generator<string> {
    const inner = `${indent}  `;
    let separator = '{\n';
    for (const { key, label } of this.labelled(part)) {
      const value = (part as Part)[key];
      yield separator + inner + label;
      separator = ',\n';
      if (key === 'root') yield* this.document(value as object, inner);
      else if (blocks.has(key) && Array.isArray(value)) yield* this.#block(key, value as object[], inner);
      else yield this.inline(value);
    }
    yield `\n${indent}}`;
  }

  *#block(key: string, parts: readonly object[], indent: string): Generator<string> {
    const inner = `${indent}  `;
    const separator = `,\n${inner}`;
    yield `[\n${inner}`;
    for (const [at, part] of parts.entries()) {
      if (at > 0) yield separator;
      if (key === 'packages') yield* this.document(part, inner);
      else yield this.#member(key, part, inner);
    }
    yield `\n${indent}]`;
  }

  #member(key: string, part: object, indent: string): string {
    return key === 'elements' ? this.#element(part, indent) : this.inline(part);
  }

  #value(key: string, value: unknown, indent: string): string {
    if (!blocks.has(key) || !Array.isArray(value)) return this.inline(value);
    const inner = `${indent}  `;
    const lines = (value as object[]).map((part) => this.#member(key, part, inner));
    return `[\n${inner}${lines.join(`,\n${inner}`)}\n${indent}]`;
  }

  /** An element's own properties share a line. */
  #element(element: object, indent: string): string {
    const inner = `${indent}  `;
    const own: string[] = [];
    const members: string[] = [];
    for (const { key, label } of this.labelled(element)) {
      (blocks.has(key) ? members : own).push(label + this.#value(key, (element as Part)[key], inner));
    }
    return `{\n${inner}${[own.join(', '), ...members].join(`,\n${inner}`)}\n${indent}}`;
  }

  inline(value: unknown): string {
    if (typeof value === 'string' && !needsEscape.test(value)) return `"${value}"`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    let text = '';
    if (Array.isArray(value)) {
      for (const item of value) text += (text === '' ? '' : ', ') + this.inline(item);
      return `[${text}]`;
    }
    for (const { key, label } of this.labelled(value)) {
      text += (text === '' ? '{ ' : ', ') + label + this.inline((value as Part)[key]);
    }
    return text === '' ? '{}' : `${text} }`;
  }

  /** A part's keys in the order of printing, each with the text that goes before its value. */
  labelled(part: object): NonNullable<Shape['sorted']> {
    let shape = this.#shapes;
    for (const key in part) {
      if ((part as Part)[key] === undefined) continue;
      let next = shape.next.get(key);
      if (!next) shape.next.set(key, (next = { next: new Map() }));
      shape = next;
    }
    return (shape.sorted ??= Object.keys(part)
      .filter((key) => (part as Part)[key] !== undefined)
      .sort(byRank)
      .map((key) => ({ key, label: `${JSON.stringify(key)}: ` })));
  }
}
