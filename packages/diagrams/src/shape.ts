/** An SVG element as data. A string child is always text, whether the page or `printShape` draws it. */
export interface Shape {
  readonly tag: 'svg' | 'style' | 'g' | 'rect' | 'path' | 'text' | 'tspan';
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly (Shape | string)[];
}

export function shape(
  tag: Shape['tag'],
  attributes: Shape['attributes'],
  children: readonly (Shape | string | undefined | false)[] = [],
): Shape {
  const rounded = Object.entries(attributes).map(([name, value]) => [
    name,
    typeof value === 'number' ? round(value) : value,
  ]);
  return { tag, attributes: Object.fromEntries(rounded), children: children.flatMap((child) => child || []) };
}

export const round = (value: number): number => Math.round(value * 10) / 10;

const notInXml = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const escaped = (text: string): string =>
  text.replace(notInXml, '\uFFFD').replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function printShape({ tag, attributes, children }: Shape): string {
  const stated = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escaped(String(value))}"`,
  );
  const content = children.map((child) => (typeof child === 'string' ? escaped(child) : printShape(child))).join('');
  return `<${tag}${stated.join('')}${content ? `>${content}</${tag}>` : '/>'}${tag === 'g' || tag === 'svg' ? '\n' : ''}`;
}
