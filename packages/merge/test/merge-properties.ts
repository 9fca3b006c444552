import fc from 'fast-check';
import { mergeFile } from './syntaxes';
import { histories, play } from './merge-histories';

export const describeProperties = (settings) =>
  describe.each(['java', 'csharp', 'typescript'])('in %s', (syntax) => {
    const check = (byHand, afterMerge) =>
      fc.assert(
        fc.asyncProperty(histories, async (steps) => void (await play(syntax, steps, { byHand, afterMerge }))),
        { ...settings, endOnFailure: true },
      );

    test('without hand edits a merge gives the next version', () =>
      check(false, ({ text, next }) => expect(text).toBe(next.content)));

    test('no hand edit is lost, every member of the model is there, and merging again changes nothing', () =>
      check(true, async ({ text, next, marks, model }) => {
        const names = [model, ...model.fields, ...model.methods, ...model.methods.flatMap((it) => it.parameters)].map(
          (it) => it.name,
        );
        for (const word of [...marks, ...names, ...model.literals]) expect(text).toMatch(new RegExp(`\\b${word}\\b`));
        for (const [, code, literal] of text.matchAll(/(\w*),? *\/\/ \w+ on (\w+)/g)) expect(code).toBe(literal);
        const again = await mergeFile({ path: 'f', syntax, base: next, next, edited: Buffer.from(text) });
        expect([Buffer.from(again.bytes).toString(), again.diagnostics]).toEqual([text, []]);
      }));
  });
