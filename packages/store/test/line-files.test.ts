import { PendingFiles } from '@mdakit/project';
import { ScratchProject } from '@mdakit/project/testing';
import { linesFor, readLines } from '../src';

const records = [{ of: 'a', home: 1 }, { of: 'b' }];
const printed = '{"of":"a","home":1}\n{"of":"b"}\n';

function rewritten(text, next) {
  const project = new ScratchProject();
  project.write('notes.jsonl', text);
  const files = new PendingFiles(project.folder);
  const read = readLines(files, 'notes.jsonl');
  const content = linesFor(files, 'notes.jsonl', next);
  return { read, text: content.toString(), isKept: content === files.read('notes.jsonl') };
}

test('a file that holds the same records is not printed again', () =>
  expect(rewritten(printed, structuredClone(records))).toEqual({ read: records, text: printed, isKept: true }));

test.each([
  ['another value', printed.replace('1', '2')],
  ['a record more', `${printed}{"of":"b"}\n`],
  ['the marks of a merge', printed.replace('\n', '\n=======\n')],
  ['no last line break', printed.trim()],
])('one with %s is', (_, text) => expect(rewritten(text, records)).toMatchObject({ text: printed, isKept: false }));
