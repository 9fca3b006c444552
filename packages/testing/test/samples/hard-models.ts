/** Situations on which generators are known to fail. Each is a package of its own, so one build can hold them all. */
import {
  association,
  cls,
  enumeration,
  generalization,
  iface,
  modelOf,
  pkg,
  realization,
  guidOf,
} from '@mdakit/model/testing';

export const awkwardText =
  'a "b" \'c\' \\ */ /* \\u0022 \\\\u -- ]]> <x> & {{y}} %z% $v ${w} `t` @deprecated\nnext\r\nline\u2028end\\';
const longName = (ending) => `${'表'.repeat(69)}${ending}`;

export const hardCases = {
  parallel: [
    cls('Flight'),
    cls('Airport'),
    association('Flight *', 'Airport 1 origin'),
    association('Flight *', 'Airport 1 destination'),
    association('Flight *', 'Airport 0..1', { id: 'first unnamed' }),
    association('Flight *', 'Airport 0..1', { id: 'second unnamed' }),
  ],
  declaredErrors: [
    cls('Jam', ['message: string'], { stereotypes: ['exception'] }),
    cls('Gridlock', ['hours: int']),
    cls('Stall', ['cause: string'], { stereotypes: ['exception'] }),
    generalization('Gridlock', 'Jam'),
    cls('Sieve', ['least: int [0..1]', 'words: string [*]'], { stereotypes: ['dto'] }),
    iface('Crane', [
      { is: 'lift(weight: int)', tags: [{ name: 'throws', value: 'Jam, Stall' }] },
      { is: 'count(sieve: Sieve): int', stereotypes: ['GET'], tags: [{ name: 'throws', value: 'Gridlock' }] },
    ]),
  ],
  selfManyToMany: [
    cls('Part'),
    association('Part *', 'Part *'),
    cls('Topic'),
    association('Topic *', 'Topic * related'),
  ],
  selfReference: [
    cls('Employee'),
    association('Employee * reports', 'Employee 0..1 manager'),
    cls('Folder', ['children: Folder [*]']),
  ],
  mutual: [
    cls('Team'),
    cls('Player'),
    association('Player *', 'Team 1 team'),
    association('Team 0..1 led', 'Player 0..1 captain'),
  ],
  tableNameTaken: [
    cls('Book', ['tags: string [*]']),
    cls('Author'),
    cls('JoinBookToAuthor'),
    cls('Book_tags'),
    association('Book *', 'Author *'),
  ],
  sameName: [
    pkg('billing', [cls('Invoice', ['total: decimal'], { id: 'billing.Invoice' })]),
    pkg('archive', [cls('Invoice', ['year: int'], { id: 'archive.Invoice' })]),
    cls('Item'),
    cls('item'),
    association({ is: 'Item *' }, { id: 'billing.Invoice', multiplicity: '1', role: 'billed' }),
    association({ is: 'Item *' }, { id: 'archive.Invoice', multiplicity: '1', role: 'archived' }),
  ],
  reserved: [
    cls('Order', [
      'OrderID: int',
      'key: string',
      'class: string',
      'default: int',
      'namespace: string',
      'xmin: double',
      'constructor: string',
    ]),
    cls('User', ['new(this: int, int: int): int', 'notify()', 'toString(): int', 'getClass(): string']),
    cls('Group', ['kind: Kind = void']),
    enumeration('Kind', ['void', 'fixed', 'value', 'null']),
  ],
  platformNames: [
    cls('String', ['text: string']),
    cls('List', ['items: Object [*]', 'names: string [*]']),
    cls('Object', ['class: string', 'Class: int', 'hashCode: string']),
    cls('System', ['run(text: string): List']),
    cls('Test', ['when: date', 'check(): boolean']),
    cls('Override', ['toString(): string']),
    cls('UnsupportedOperationException', ['fail()']),
  ],
  memberLikeType: [cls('Status', ['status: string', 'Level: Level = High']), enumeration('Level', ['Low', 'High'])],
  clashes: [
    cls('Page', [
      'url: string',
      'URL: string',
      'size: int',
      'find(a: int): int',
      'find(b: integer): string',
      'title: string',
    ]),
    cls('Home', ['size: string', 'title: string', 'find(a: int): date']),
    generalization('Home', 'Page'),
  ],
  longNames: [cls(longName('甲'), [`${longName('甲')}: int`, `${longName('乙')}: int`]), cls(longName('乙'))],
  oddNames: [
    cls('due date', [
      'first name: string',
      'a-b: int',
      'a/b: int',
      '2nd: int',
      'größe: int',
      '名前: string',
      { name: '', type: 'int' },
      'grade: Grade = n/a',
    ]),
    cls('3D model', ['do it(with what: int)']),
    cls('', [], { id: 'nameless' }),
    cls('顧客'),
    enumeration('Grade', ['1', 'n/a', 'n a', "it's", '']),
  ],
  untyped: [cls('Vague', ['bare', 'alien: Xyzzy', 'other: Xyzzy', 'run(what): Xyzzy'])],
  multiplicities: [
    cls('Hub'),
    ...['0..n', '1..', '*', '-1', '1..1', '2..* {ordered}'].flatMap((multiplicity, position) => [
      cls(`Spoke${position}`),
      association('Hub 1', { is: `Spoke${position}`, multiplicity, role: `spoke${position}` }),
    ]),
  ],
  text: [
    cls(
      'Noted',
      [
        { is: 'remark: string', default: awkwardText, notes: awkwardText },
        { is: 'count: int', default: '1); DROP TABLE x; --' },
        { name: awkwardText, type: 'int' },
        { is: 'act(how: string)', notes: awkwardText, behavior: awkwardText, code: awkwardText },
      ],
      { notes: awkwardText, header: awkwardText, alias: awkwardText },
    ),
    enumeration('Quoted', [{ name: awkwardText, notes: awkwardText }, 'plain']),
    cls('Quoting', ['quoted: Quoted']),
  ],
  paths: [
    pkg('..', [cls('CON'), cls('..', [], { id: 'dots' })]),
    pkg('a/b', [cls('a/b', [], { id: 'slash' })]),
    pkg('CON', [cls('Nul')]),
  ],
  inheritance: [
    iface('Named', ['name: string', 'describe(): string']),
    cls(
      'Shape',
      ['sides: int [0..1]', { is: 'area(): double', abstract: true }, 'copy(): Shape', 'Shape(sides: int)'],
      { abstract: true },
    ),
    cls('Printable', ['margin: int', { is: 'ink: string', scope: 'Private' }, 'print()']),
    cls('Square', ['side: double', 'copy(): Square', { is: 'describe(): string', scope: 'Private' }]),
    cls('Tile', ['glazed: boolean = true']),
    generalization('Square', 'Shape'),
    generalization('Square', 'Printable'),
    generalization('Tile', 'Square'),
    realization('Shape', 'Named'),
  ],
  associationClasses: [
    cls('Student', [
      { is: 'school: string', isId: true },
      { is: 'number: int', isId: true },
    ]),
    cls('Course', [{ is: 'code: string', isId: true }]),
    cls('Enrolment', ['mark: int [0..1]']),
    cls('Exam', ['takenOn: date']),
    association('Student *', 'Course *', { associationClass: guidOf('Enrolment') }),
    association({ is: 'Enrolment 1', aggregation: 'composite' }, 'Exam *'),
  ],
  overriding: [
    iface('Source', ['next(): Reader', 'size: int [0..1]', 'getHandle(): string', 'remove(): int']),
    iface('Stream', ['next(): Reader', 'size: int [0..1]']),
    cls(
      'Reader',
      [
        { is: 'close()', scope: 'Protected' },
        { is: 'hide()', scope: 'Private' },
        'handle: string',
        'Reader(): Reader',
        'size(): int',
      ],
      { abstract: true },
    ),
    cls('File', [
      'close()',
      'hide()',
      'next(): File',
      'size: int',
      { is: 'open(): File', static: true },
      'equals(other: object): boolean',
    ]),
    cls('FileTest', [
      { name: 'read', parameters: [{ name: 'count', type: 'int', kind: 'out' }] },
      'read(count: int)',
      'Version: Version',
      'at: time = 10:30',
      'on: date = today',
    ]),
    pkg('Version', [cls('Version'), cls('Assert', ['that()']), cls('Date', ['when: datetime = 2030-01-31'])]),
    generalization('Stream', 'Source'),
    generalization('File', 'Reader'),
    realization('Reader', 'Stream'),
  ],
  nesting: [
    cls('Outer', ['inner: Inner'], {
      elements: [cls('Inner', ['depth: int']), cls('Outer', [], { id: 'Outer.Outer' })],
    }),
    generalization('Outer', 'Inner'),
    cls('Box', ['content: T', 'index: Map<string, Outer>', 'all: List<Outer>', 'odd: Optional<int, int>'], {
      templateParameters: [{ name: 'T' }],
    }),
  ],
};

/** Some of the cases, by default all. */
export function hardModel(...names) {
  const chosen = names.length > 0 ? names : Object.keys(hardCases);
  return modelOf(
    pkg(
      'hard',
      chosen.map((name) => pkg(name, hardCases[name])),
    ),
  );
}
