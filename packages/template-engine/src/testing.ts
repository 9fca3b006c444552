/** For the tests of a target's fields and macros. */
import { model, valueOf, type Content } from '@mdakit/model/testing';
import { expand } from './expand';
import type { ExpandInput } from './expansion';

/**
 * Gives a function that expands a text for the first element of a model, beside other templates. `input` is what
 * `expand` takes besides, such as a target's `fields`.
 */
export function expanderWith(
  input: Omit<ExpandInput, 'model' | 'set'>,
): (text: string, contents: readonly Content[], others?: Readonly<Record<string, string>>) => string {
  return (text, contents, others = {}) => {
    const templates = Object.entries({ File: `{{#with packages.[0].elements.[0]}}${text}{{/with}}`, ...others }).map(
      ([name, source]) => ({ name, language: 'hbs' as const, file: `${name}.hbs`, text: source }),
    );
    return valueOf(expand({ model: model(...contents), set: { namespace: 'Test', templates }, ...input })).text;
  };
}
