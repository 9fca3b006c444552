/** Regular expressions, brought to a form that every engine reads alike. */
import { createRequire } from 'node:module';
import type * as Regexpp from '@eslint-community/regexpp';
import { unsupported, wrong } from './faults';

/** The first and the last code point. */
export type Range = readonly [number, number];

/** It matches a whole text. */
export type Pattern =
  | { readonly kind: 'characters'; readonly ranges: readonly Range[]; readonly isNegated: boolean }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  /** `max` may be `Infinity`. */
  | { readonly kind: 'repeat'; readonly part: Pattern; readonly min: number; readonly max: number }
  | { readonly kind: 'lookahead'; readonly part: Pattern; readonly isNegated: boolean };

const rangesOf = (...pairs: string[]): Range[] =>
  pairs.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(pair.length - 1)]);

/** Engines differ on what these mean beyond ASCII. */
const classes = {
  digit: rangesOf('09'),
  word: rangesOf('09', 'AZ', '_', 'az'),
  space: rangesOf('\t\r', ' '),
  any: rangesOf('\n', '\r'),
};

/** PostgreSQL repeats no more often. */
const mostRepeats = 255;

class PatternReader {
  constructor(private readonly at: number) {}

  choice(alternatives: readonly Regexpp.AST.Alternative[], isOutermost = false): Pattern {
    const parts = alternatives.map(({ elements }): Pattern => {
      // The whole text must match, so anchors at its two ends say nothing.
      const isNeedless = (one: Regexpp.AST.Element, position: number): boolean =>
        isOutermost && ((one.raw === '^' && position === 0) || (one.raw === '$' && position === elements.length - 1));
      const kept = elements.filter((one, position) => !isNeedless(one, position)).map((one) => this.#element(one));
      return kept[0] && kept.length === 1 ? kept[0] : { kind: 'sequence', parts: kept };
    });
    return parts[0] && parts.length === 1 ? parts[0] : { kind: 'choice', parts };
  }

  #refuse({ raw }: Regexpp.AST.Node): never {
    return unsupported(`"${raw}" in a pattern, on which engines differ,`, this.at);
  }

  #element(node: Regexpp.AST.Element): Pattern {
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        return node.type === 'Group' && node.modifiers ? this.#refuse(node) : this.choice(node.alternatives);
      case 'Quantifier': {
        const { min, max } = node;
        if (Math.max(min, max === Infinity ? 0 : max) > mostRepeats) this.#refuse(node);
        return { kind: 'repeat', part: this.#element(node.element), min, max };
      }
      case 'Assertion':
        if (node.kind !== 'lookahead') return this.#refuse(node);
        return { kind: 'lookahead', part: this.choice(node.alternatives), isNegated: node.negate };
      case 'CharacterClass': {
        if (node.elements.length === 0 || /\[:|&&|-\[/.test(node.raw.slice(1))) this.#refuse(node);
        return {
          kind: 'characters',
          ranges: node.elements.flatMap((one) => this.#ranges(one)),
          isNegated: node.negate,
        };
      }
      case 'CharacterSet':
        if (node.kind === 'property') return this.#refuse(node);
        return { kind: 'characters', ranges: classes[node.kind], isNegated: node.kind === 'any' || node.negate };
      default:
        return { kind: 'characters', ranges: this.#ranges(node), isNegated: false };
    }
  }

  #ranges(node: Regexpp.AST.Node): readonly Range[] {
    if (node.type === 'CharacterClassRange') return [[this.#character(node.min), this.#character(node.max)]];
    if (node.type === 'Character') return [[this.#character(node), node.value]];
    const isPlain = node.type === 'CharacterSet' && node.kind !== 'any' && node.kind !== 'property' && !node.negate;
    return isPlain ? classes[node.kind] : this.#refuse(node);
  }

  /** JavaScript takes `\p` and `\A` for letters, where others give them a meaning. */
  #character(node: Regexpp.AST.Character): number {
    const { raw, value } = node;
    const isOtherEscape = /^\\[a-z\d]/i.test(raw) && !/^\\([tnrf]$|[xu].)/.test(raw);
    return isOtherEscape || value === 0 || (value >= 0xd800 && value <= 0xdfff) ? this.#refuse(node) : value;
  }
}

/** Throws a `RuleFault`, at the offset `at` of its rule, for what is no pattern or not one that all engines share. */
export function parsePattern(text: string, at = 0): Pattern {
  const { RegExpParser } = createRequire(import.meta.url)('@eslint-community/regexpp') as typeof Regexpp;
  let parsed: Regexpp.AST.Pattern;
  try {
    parsed = new RegExpParser().parsePattern(text);
  } catch (error) {
    const isOfOthers = /\(\?[a-z>]|[*+?}]\+/.test(text);
    if (isOfOthers) unsupported('A flag or a possessive part in a pattern', at);
    return wrong(`"${text}" is no pattern: ${(error as Error).message.replace(/^.*: /s, '').toLowerCase()}.`, at);
  }
  return new PatternReader(at).choice(parsed.alternatives, true);
}

/** `common` serves Java, JavaScript with the flag u, PostgreSQL and MySQL. `plain` has no `(?`, as XSD and Oracle need. */
export type PatternSyntax = 'common' | 'dotnet' | 'plain';

function characterText(code: number, isInClass: boolean, syntax: PatternSyntax): string {
  const character = String.fromCharCode(code);
  const escape = { '\t': '\\t', '\n': '\\n', '\r': '\\r' }[character];
  if (escape) return escape;
  // Some engines join or subtract classes with these.
  const isRisky = /\p{C}/u.test(character) || (isInClass && /[&:]/.test(character));
  if (isRisky && syntax !== 'plain') return `\\u${code.toString(16).padStart(4, '0')}`;
  if (character === '$' && !isInClass) return '[$]';
  return (isInClass ? /[\\^[\]-]/ : /[\\^.|?*+()[\]{}]/).test(character) ? `\\${character}` : character;
}

function classText({ ranges, isNegated }: Pattern & { kind: 'characters' }, syntax: PatternSyntax): string {
  const [first, other] = ranges;
  if (first && !other && !isNegated && first[0] === first[1]) return characterText(first[0], false, syntax);
  const listed = ranges
    .map((range) => [...new Set(range)].map((code) => characterText(code, true, syntax)).join('-'))
    .join('');
  // .NET sees the two halves of a character beyond U+FFFF.
  if (isNegated && syntax === 'dotnet') return `(?:[^${listed}\\ud800-\\udfff]|[\\ud800-\\udbff][\\udc00-\\udfff])`;
  return `[${isNegated ? '^' : ''}${listed}]`;
}

export function looksAhead(pattern: Pattern): boolean {
  if (pattern.kind === 'characters') return false;
  return 'parts' in pattern ? pattern.parts.some(looksAhead) : pattern.kind === 'lookahead' || looksAhead(pattern.part);
}

/** Without anchors, and safe to stand between them. The `plain` syntax cannot say a pattern that `looksAhead`. */
export function patternText(pattern: Pattern, syntax: PatternSyntax): string {
  const text = (part: Pattern): string => patternText(part, syntax);
  const grouped = (inner: string): string => `(${syntax === 'plain' ? '' : '?:'}${inner})`;
  switch (pattern.kind) {
    case 'characters':
      return classText(pattern, syntax);
    case 'sequence':
      return pattern.parts.map(text).join('');
    case 'choice':
      return grouped(pattern.parts.map(text).join('|'));
    case 'lookahead':
      return `(?${pattern.isNegated ? '!' : '='}${text(pattern.part)})`;
    case 'repeat': {
      const { part, min, max } = pattern;
      const bounds = min === max ? `{${min}}` : `{${min},${max === Infinity ? '' : max}}`;
      const short = { '{0,}': '*', '{1,}': '+', '{0,1}': '?' }[bounds];
      return (
        (part.kind === 'characters' || part.kind === 'choice' ? text(part) : grouped(text(part))) + (short ?? bounds)
      );
    }
  }
}
