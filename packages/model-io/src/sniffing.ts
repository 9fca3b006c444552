import { headOf } from './text/encoding';

/** The name of the first element, if the text starts as XML does. */
export function rootElementOf(head: string): string | undefined {
  if (!/^\s*</.test(head)) return undefined;
  for (const [, name] of head.matchAll(/<!--[^]*?(?:-->|$)|<([A-Za-z_][\w:.-]*)/g)) if (name) return name;
  return undefined;
}

const signatures: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'empty'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; fetch the real file with "git lfs pull"'],
  [/^%PDF/, 'a PDF document'],
  [/^(.PNG|GIF8|.{4,6}JFIF)/s, 'an image'],
  [/^\s*(<!doctype html|<html)/i, 'a web page'],
  [/^\s*[{[]/, 'JSON of another kind'],
  [/\0/, 'binary data of an unknown kind'],
];

/** Says what a file is that no reader recognizes. */
export function describeContent(bytes: Uint8Array): string {
  const head = headOf(bytes);
  const known = signatures.find(([signature]) => signature.test(head))?.[1];
  const root = rootElementOf(head);
  return known ?? (root ? `XML with the root element <${root}>` : 'text without a class or entity diagram');
}

export const plantUmlHeading = /^[ \t]*(@startuml|(```|~~~) ?(plantuml|puml)\b)/im;
export const mermaidHeading = /^[ \t]*(classDiagram|erDiagram)/m;

export function isXmi1(head: string): boolean {
  return rootElementOf(head) === 'XMI' && /xmi\.version\s*=/.test(head);
}
