import { deriveGuid } from '@mdakit/model';
import fc from 'fast-check';
import { parseLines, printLines } from '../src/state-files';

const guid = fc.string().map((text) => deriveGuid(text));
const lookalike = fc
  .tuple(fc.constantFrom('"', '\\', '\\"', '\t', ' '), guid, fc.constantFrom('', '"'))
  .map((pieces) => pieces.join(''));
const text = fc.oneof(
  guid,
  lookalike,
  guid.map((one) => one.toLowerCase()),
  fc.constant(`\t${'A'.repeat(22)}`),
);

test('records come back as they were, whatever in them looks like a GUID', () => {
  fc.assert(
    fc.property(fc.array(fc.dictionary(text, fc.oneof(text, fc.array(text)))), (records) => {
      expect(parseLines(printLines(records, { packsGuids: true }), 'a')).toEqual(records);
    }),
    { seed: 19, numRuns: 100 },
  );
});

test('the spelling of a packed GUID never changes', () => {
  const records = [{ of: '{7A1C0000-0000-4000-8000-0000000000FF}' }];
  expect(printLines(records, { packsGuids: true })).toBe('{"of":\tehwAAAAAQACAAAAAAAAA_w}\n');
});
