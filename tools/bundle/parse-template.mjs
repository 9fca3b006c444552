// Stands for Handlebars' parser in the bundle. Parsing is a large part of a short run, so the build parses the built-in
// templates ahead. A tree is found by its template's text, and any other text is parsed as usual.
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse as parseAnew } from 'handlebars/dist/cjs/handlebars/compiler/base.js';

export const treeNameOf = (text) => `trees/${hash('sha1', text, 'hex')}.json`;

/** For a watch, and for the transformations that share templates. */
const trees = new Map();

export function parse(text) {
  try {
    if (!trees.has(text)) trees.set(text, JSON.parse(readFileSync(new URL(treeNameOf(text), import.meta.url), 'utf8')));
    return trees.get(text);
  } catch {
    return parseAnew(text);
  }
}
