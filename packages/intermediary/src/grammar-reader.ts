/* eslint @typescript-eslint/no-unused-vars: ["error", { "argsIgnorePattern": "^_" }] -- Ohm checks the arity of actions */
import { createRequire } from 'node:module';
import { fail, placeInText } from '@mdakit/model';
import type * as Ohm from 'ohm-js';
import source from './intermediary.ohm';
import { syntaxError, unclosedString } from './messages';
import { closingQuote, unescaped, type Entry, type Stretch } from './stretch';

type Value = Pick<Entry, 'value' | 'qualified'>;
type Boundary = Pick<Stretch, 'boundary' | 'word' | 'offset'>;

let loaded: { grammar: Ohm.Grammar; semantics: Ohm.Semantics } | undefined;

function load(): NonNullable<typeof loaded> {
  const grammar = (createRequire(import.meta.url)('ohm-js') as typeof Ohm).grammar(source);
  const read = <T>(node: Ohm.Node): T => (node['read'] as () => T)();
  const strings = (first: Ohm.Node, rest: Ohm.Node): string | string[] => {
    const content = (node: Ohm.Node): string => unescaped(node.sourceString.slice(1, -1));
    return rest.children.length === 0 ? content(first) : [first, ...rest.children].map(content);
  };
  const named = (word: Ohm.Node): Pick<Entry, 'word' | 'offset'> => ({
    word: word.sourceString,
    offset: word.source.startIdx,
  });
  const semantics = grammar.createSemantics().addOperation<unknown>('read', {
    Stretch: (entries, boundary) => ({ entries: entries.children.map(read<Entry>), ...read<Boundary>(boundary) }),
    Boundary_open: (word, _brace): Boundary => ({ boundary: 'open', ...named(word) }),
    Boundary_close: (brace): Boundary => ({ boundary: 'close', word: '', offset: brace.source.startIdx }),
    Boundary_end: (end): Boundary => ({ boundary: 'end', word: '', offset: end.source.sourceString.length }),
    Property: (word, _equals, value): Entry => ({ ...named(word), ...read<Value>(value) }),
    Flag: (word): Entry => ({ ...named(word), value: undefined, qualified: false }),
    Value_qualified: (first, _dots, rest): Value => ({ value: strings(first, rest), qualified: true }),
    Value_list: (first, _commas, rest): Value => ({ value: strings(first, rest), qualified: false }),
  });
  return { grammar, semantics };
}

/** The offset after the next brace that stands outside strings and comments. */
function endOfStretch(text: string, from: number): { next: number; unclosed?: number } {
  const landmarks = /["#{}]/g;
  landmarks.lastIndex = from;
  for (let found = landmarks.exec(text); found; found = landmarks.exec(text)) {
    if (found[0] === '{' || found[0] === '}') return { next: found.index + 1 };
    const end = found[0] === '#' ? text.indexOf('\n', found.index) : closingQuote(text, found.index);
    if (end !== -1) landmarks.lastIndex = end + 1;
    else return found[0] === '#' ? { next: text.length } : { next: found.index, unclosed: found.index };
  }
  return { next: text.length };
}

/** A lost quote turns the text inside out, and Ohm would need gigabytes for what then looks like one stretch. */
const longestExplained = 20_000;

/** Reads one stretch with the grammar, or fails with the syntax error in it. */
export function matchStretch(text: string, from: number, file: string | undefined): Stretch {
  const { grammar, semantics } = (loaded ??= load());
  const { next, unclosed } = endOfStretch(text, from);
  for (let length = longestExplained; ; length *= 4) {
    const end = Math.min(next, from + length);
    const match = grammar.match(text.slice(from, end), 'Stretch');
    if (match.failed()) {
      const at = from + match.getRightmostFailurePosition();
      // Ohm blames the start of a string that was cut off here.
      const reached = text[at] === '"' ? closingQuote(text, at) : at;
      if (reached >= end && end < next) continue;
      if (at < end || unclosed === undefined) {
        const found = /^(?:\w{1,30}|.)/su.exec(text.slice(at, at + 30))?.[0];
        fail(syntaxError({ expected: match.getExpectedText(), found }, placeInText(text, at, file)));
      }
    }
    if (end < next) continue;
    if (unclosed !== undefined) fail(unclosedString(undefined, placeInText(text, unclosed, file)));
    const stretch = (semantics(match)['read'] as () => Omit<Stretch, 'next'>)();
    const entries = stretch.entries.map((entry) => ({ ...entry, offset: from + entry.offset }));
    return { ...stretch, entries, offset: from + stretch.offset, next };
  }
}
