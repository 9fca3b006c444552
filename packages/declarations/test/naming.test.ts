import { namingOf } from '../src';

test.each([
  [{ reserved: 'end if' }, 'end', 'member', 'end_'],
  [{ reserved: 'end if' }, 'End', 'member', 'End'],
  [{ reserved: 'End', ignoresCase: true }, 'END', 'member', 'END_'],
  [{}, 'Größe 1', 'type', 'Größe1'],
  [{ ascii: true }, 'Größe 名', 'type', 'Grosseu540d'],
  [{ ascii: true }, '1st', 'member', 'x_1st'],
  [{ reservedForTypes: 'time' }, 'time', 'member', 'time'],
  [{ reservedForTypes: 'time' }, 'time', 'package', 'time_'],
  [{ capitalizes: 'types' }, 'loan', 'type', 'Loan'],
  [{ capitalizes: 'types' }, 'due', 'member', 'due'],
  [{ capitalizes: 'all' }, '_due', 'member', 'Due'],
  [{ capitalizes: 'all' }, 'due', 'parameter', 'due'],
  [{ capitalizes: 'all' }, 'due', 'literal', 'due'],
  [{ namespace: 'm' }, 'com.a b', 'package', 'com.aB'],
  [{}, 'com.a b', 'package', 'comAB'],
  [{}, 'nul', 'type', 'nul_'],
  [{}, 'in use', 'literal', 'in_use'],
])('in the language %j, %s as a %s is %s', (language, text, kind, expected) => {
  expect(namingOf(language).legal(text, kind)).toBe(expected);
});
