/** A pattern as a regular expression, and for the products that have none, as wildcards where those say the same. */
import { looksAhead, parsePattern, patternText, type Pattern } from '@mdakit/expressions';
import type { Term } from '@mdakit/sql';
import { and, apply, cases, is, not, nothing, number, or, unknown } from './logic';

type Characters = Pattern & { kind: 'characters' };

/** So many of some characters. */
interface Run {
  readonly of: Characters;
  readonly min: number;
  readonly max: number;
}

const mostAlternatives = 32;
const mostRuns = 300;

/** Each is a sequence of runs. Nothing for a pattern that repeats a group without end, or has too many. */
function alternativesOf(pattern: Pattern): Run[][] | undefined {
  if (pattern.kind === 'characters') return [[{ of: pattern, min: 1, max: 1 }]];
  if (pattern.kind === 'lookahead') return undefined;
  if (pattern.kind === 'repeat') {
    const { part, min, max } = pattern;
    if (part.kind === 'characters') return [[{ of: part, min, max }]];
    if (max - min > mostAlternatives) return undefined;
    const times = (length: number): Pattern => ({ kind: 'sequence', parts: Array.from({ length }, () => part) });
    return alternativesOf({ kind: 'choice', parts: Array.from({ length: max - min + 1 }, (_, at) => times(min + at)) });
  }
  let all: Run[][] = pattern.kind === 'choice' ? [] : [[]];
  for (const part of pattern.parts) {
    const own = alternativesOf(part);
    if (!own) return undefined;
    all = pattern.kind === 'choice' ? [...all, ...own] : all.flatMap((head) => own.map((tail) => [...head, ...tail]));
    if (all.length > mostAlternatives || all.some(({ length }) => length > mostRuns)) return undefined;
  }
  return all;
}

const any: Term = ['any'];

function wildcardOf({ ranges, isNegated }: Characters, isOpposite = false): Term {
  return [isNegated === isOpposite ? 'among' : 'beside', String.fromCodePoint(...ranges.flat())];
}

const fixed = (runs: readonly Run[]): Term[] => runs.flatMap(({ of, min }) => Array<Term>(min).fill(wildcardOf(of)));

const slice = (text: Term, start: Term, length: Term): Term =>
  cases([['atLeast', length, number(0)], apply('substring', text, start, length)]);

const less = (term: Term, count: number): Term => (count === 0 ? term : ['minus', term, number(count)]);

/** The one run whose length varies stands at `at`. */
function withOneOpenRun(text: Term, runs: readonly Run[], at: number, { of, min, max }: Run): Term {
  const [head, tail, length] = [fixed(runs.slice(0, at)), fixed(runs.slice(at + 1)), apply('length', text)];
  const around = head.length + tail.length;
  const middle = around === 0 ? text : slice(text, number(head.length + 1), less(length, around));
  return and(
    ...(around > 0 ? [['fits', text, ...head, any, ...tail] as const] : []),
    ...(min > 0 ? [['atLeast', length, number(around + min)] as const] : []),
    ...(max < Infinity ? [['atMost', length, number(around + max)] as const] : []),
    not(['fits', middle, any, wildcardOf(of, true), any]),
  );
}

const holds = ({ ranges, isNegated }: Characters, code: number): boolean =>
  ranges.some(([first, last]) => first <= code && code <= last) !== isNegated;

const isOpen = ({ min, max }: Run): boolean => min !== max;

/** The first single character that nothing before it can be. A text is split where it first has that. */
function separatorIn(runs: readonly Run[]): { at: number; character: string } | undefined {
  for (const [at, { of, min, max }] of runs.entries()) {
    const [[first, last] = [0, -1], other] = of.ranges;
    const isSingle = min === 1 && max === 1 && !of.isNegated && !other && first === last;
    if (isSingle && runs.slice(0, at).every((run) => !holds(run.of, first)))
      return { at, character: String.fromCodePoint(first) };
  }
  return undefined;
}

function fitting(text: Term, runs: readonly Run[], splitsLeft = 4): Term | undefined {
  const [open, second] = runs.filter(isOpen);
  if (!open) return ['fits', text, ...fixed(runs)];
  if (!second) return withOneOpenRun(text, runs, runs.indexOf(open), open);
  const separator = splitsLeft > 0 ? separatorIn(runs) : undefined;
  if (!separator) return spelledOut(text, runs, splitsLeft);
  const position: Term = ['position', text, ['text', separator.character]];
  const head = fitting(slice(text, number(1), less(position, 1)), runs.slice(0, separator.at), splitsLeft - 1);
  const rest = apply('substring', text, ['plus', position, number(1)], apply('length', text));
  const tail = fitting(rest, runs.slice(separator.at + 1), splitsLeft - 1);
  return head && tail && and(['greater', position, number(0)], head, tail);
}

/** Tries each length of the run that has fewest. */
function spelledOut(text: Term, runs: readonly Run[], splitsLeft: number): Term | undefined {
  const [run] = runs
    .filter((one) => isOpen(one) && one.max - one.min < 6)
    .sort((a, b) => a.max - a.min - b.max + b.min);
  if (!run || splitsLeft === 0) return undefined;
  const choices = Array.from({ length: run.max - run.min + 1 }, (_, more) =>
    fitting(text, runs.with(runs.indexOf(run), { ...run, min: run.min + more, max: run.min + more }), splitsLeft - 1),
  );
  return choices.every((one) => one !== undefined) ? or(...choices) : undefined;
}

export function matching(text: Term, written: string): Term {
  if (is(text, nothing)) return unknown;
  const pattern = parsePattern(written);
  const plain = looksAhead(pattern) ? '' : patternText(pattern, 'plain');
  const regular: Term = ['matches', text, patternText(pattern, 'common'), plain];
  const choices = alternativesOf(pattern)?.map((runs) => fitting(text, runs));
  return choices?.every((one) => one !== undefined) ? ['either', regular, or(...choices)] : regular;
}
