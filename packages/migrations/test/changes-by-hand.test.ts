import { changesByHand } from '../src/history/changes-by-hand';
import { markOf } from '../src/history/migration-files';

const written = '-- Fill it here.\nADD a;\nADD b;\nDROP c;\n';

test('line ends, order, our comments and the last line are no changes', () => {
  expect(changesByHand(written, `ADD b;\r\n  ADD a;\r\nDROP c;\r\n${markOf('0123456789ab')}`)).toBe('');
});

test('lines that were removed, added or repeated are', () => {
  expect(changesByHand(written, 'ADD a;\nUPDATE t;\nADD b;\nADD b;\n')).toBe('\n- DROP c;\n+ UPDATE t;\n+ ADD b;');
});
