import { quoted } from '../escaping';
import { nameClash } from '../messages';
import { namedInScope } from '../named-item';
import type { Macro, NameKind } from '../run';

const patterns = new Map([
  ['camel case', 'aa()Aa'],
  ['pascal case', 'Aa()Aa'],
  ['spaced', '--( )--'],
  ['underscored', '--(_)--'],
]);

function splitWords(name: string, format: string): string[] {
  const known = format.toLowerCase();
  if (known === 'camel case' || known === 'pascal case') return name.split(/(?=\p{Lu})/u);
  const delimiters = known === 'spaced' ? ' ' : known === 'underscored' ? '_' : format;
  const words = [''];
  for (const character of name) {
    if (delimiters.includes(character)) words.push('');
    else words[words.length - 1] += character;
  }
  return words;
}

function inCaseOf(sample: string | undefined, text: string): string {
  if (/\p{Lu}/u.test(sample ?? '')) return text.toUpperCase();
  return /\p{Ll}/u.test(sample ?? '') ? text.toLowerCase() : text;
}

export const CONVERT_NAME: Macro = {
  run([name = '', from = '', to = '']) {
    const pattern = /^(..)\((.*)\)(..)$/s.exec(patterns.get(to.toLowerCase()) ?? to);
    if (!pattern) throw new Error(`"${to}" is neither a name format nor a pattern such as Aa(_)Aa.`);
    const [, first = '', delimiter, others = ''] = pattern;
    return splitWords(name, from)
      .filter((word) => word !== '')
      .map(([initial = '', ...rest], position) => {
        const cases = position === 0 ? first : others;
        return inCaseOf(cases[0], initial) + inCaseOf(cases[1], rest.join(''));
      })
      .join(delimiter);
  },
};

export const REMOVE_PREFIX: Macro = {
  run([name = '', prefixes = '']) {
    const prefix = prefixes.split(';').find((candidate) => candidate !== '' && name.startsWith(candidate));
    return name.slice(prefix?.length ?? 0);
  },
};

export const DB_CONSTRAINT_NAME: Macro = { run: (parts) => parts.filter((part) => part !== '').join('_') };

export const CAPITALIZE: Macro = { run: ([text = '']) => text.charAt(0).toUpperCase() + text.slice(1) };

const kinds: readonly NameKind[] = ['package', 'type', 'member', 'literal', 'operation', 'parameter'];

/** The legal and unique name in a language of the item in scope; or, given a text and its kind, that made legal. */
export const LEGAL_NAME: Macro = {
  run([target = '', text, kindOfText], scope, run) {
    const naming = run.naming(target);
    if (!naming) throw new Error(`no generator knows the names of "${target}".`);
    if (text !== undefined) return naming.legal(text, kinds.find((kind) => kind === kindOfText) ?? 'member');
    const { id, name, kind } = namedInScope(scope, run);
    const renamed = naming.of(id) ?? naming.legal(name, kind);
    if (naming.clashed(id))
      run.report({
        ...nameClash({ name, renamed, target }, { element: run.placeOf(scope).element }),
        targets: [target],
      });
    return renamed;
  },
};

/** `name="..."` with the item's legal name, and its own name as the alias where the two differ. */
export const TRANSFORM_NAME: Macro = {
  writesIntermediary: true,
  run(args, scope, run) {
    const legal = LEGAL_NAME.run(args, scope, run);
    const { name } = namedInScope(scope, run);
    return legal === name ? `name=${quoted(legal)}` : `name=${quoted(legal)} alias=${quoted(name)}`;
  },
};
