import { fontFamily } from './text';

/** Each colour on a light and on a dark ground. */
export const palette = {
  paper: ['#ffffff', '#1f242c'],
  ink: ['#1c2330', '#e4e8ef'],
  faint: ['#5a6474', '#a0aaba'],
  line: ['#66707f', '#8d98a9'],
  class: ['#fdf1d3', '#4a3f22'],
  interface: ['#e9e2fa', '#3d335e'],
  enumeration: ['#ddf2df', '#27452e'],
  table: ['#dbeafb', '#233f5e'],
  entity: ['#d6f1ef', '#1f4746'],
  package: ['#eceef2', '#333a46'],
  other: ['#eceef2', '#333a46'],
} as const;

const tones = ['class', 'interface', 'enumeration', 'table', 'entity', 'package', 'other'] as const;

type Theme = 'light' | 'dark';

/** For automatic diagrams. */
export function plainStyle(theme: Theme): string {
  const colour = (name: keyof typeof palette): string => palette[name][theme === 'light' ? 0 : 1];
  return [
    `text { font-family: ${fontFamily}; font-size: 12px; fill: ${colour('ink')} }`,
    `.title { font-size: 13px; font-weight: bold }`,
    `.heading { font-size: 16px; font-weight: bold }`,
    `.small { font-size: 11px }`,
    `.faint { fill: ${colour('faint')} }`,
    `.italic { font-style: italic }`,
    `.underlined { text-decoration: underline }`,
    `.paper { fill: ${colour('paper')} }`,
    `.stroke { fill: none; stroke: ${colour('line')}; stroke-width: 1.1 }`,
    `.stroke.hollow { fill: ${colour('paper')} }`,
    `.stroke.solid { fill: ${colour('line')} }`,
    `.dashed { stroke-dasharray: 5 4 }`,
    ...tones.map((tone) => `.tone-${tone} { fill: ${colour(tone)} }`),
  ].join('\n');
}

/** For stored diagrams too. */
export function diagramStyle(theme: Theme): string {
  return [
    plainStyle(theme),
    `.haloed { stroke: ${palette.paper[theme === 'light' ? 0 : 1]}; stroke-width: 3; stroke-opacity: 0.8; paint-order: stroke }`,
    // An author's colours are attributes. Each has a counterpart for the dark ground.
    `.tinted > .stroke { stroke: currentColor }`,
    `.tinted > .stroke.solid, .inked text, .inked tspan { fill: currentColor }`,
    ...(theme === 'dark' ? [`.tinted, .inked { color: var(--dark) }`, `.filled { fill: var(--dark) }`] : []),
  ].join('\n');
}
