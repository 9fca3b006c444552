import { model, unitOf, valueOf } from '@mdakit/model/testing';
import { expectedText, printed } from '../../src';

export const tags = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
export const marks = (...keywords) => keywords.map((name) => ({ name, value: 'true' }));
export const traits = (...names) => names.map((value) => ({ name: 'trait', value }));

/** For the tests of one language. `sources` matches the paths of its own files, and `fixtures` is a folder. */
export function outputsOf({ transformer, generator, language, sources, fixtures }) {
  return {
    /** Through the templates. */
    transformed: (contents, options) => transformer(model(...contents), generator.name, { options }),

    /** Of classes that are modelled in the language already. */
    async generated(contents, unit) {
      const source = model(...contents.map((one) => (one.source ? one : { ...one, language })));
      const result = await generator.generate({ ...unitOf(source), ...unit });
      const files = Object.fromEntries(valueOf(result).map(({ path, content }) => [path, content]));
      return { files, diagnostics: result.diagnostics, generated: valueOf(result) };
    },

    /** The warnings and the chosen files are as in the fixture NAME.txt, and hold each of the facts. */
    expectOutput(name, { files, diagnostics }, facts, chosen = sources) {
      const text = printed({
        diagnostics,
        files: Object.fromEntries(Object.entries(files).filter(([path]) => chosen.test(path))),
      });
      for (const fact of facts) expect(text).toContain(fact);
      expect(text).toBe(expectedText(`${fixtures}/${name}.txt`, text));
    },
  };
}
