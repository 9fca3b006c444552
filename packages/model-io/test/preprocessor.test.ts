import { codesOf } from '@mdakit/model/testing';
import { cases, files, preprocessed, uml } from './preprocessor-cases';
import { featuresOf, pathsOf, tryRead } from './reading';

/** What the PlantUML of the toolchain test is too old for, or does not show. */
const furtherCases = [
  ['!$ID = "guid"\n!include defaults.iuml\n$ID $TEXT', 'guid string'],
  ['!procedure $p($a, $b="int", $c="")\n$a : $b$c\n!endprocedure\n$p("x")\n$p("y", $c="?")', 'x : int\ny : int?'],
  [
    '!define X x\nX\n!include audit.iuml\n@enduml\n@startuml\nX\n!include audit.iuml',
    'x\ncreated : date\nX\ncreated : date',
  ],
  ['!theme plain\n!pragma layout smetana\n!important', '!important'],
];

test.each([...cases, ...furtherCases])('%j is read as PlantUML reads it', (lines, text) => {
  expect(preprocessed(uml(lines))).toEqual({ text, warnings: [] });
});

test.each([
  ['!include lib.iuml!THREE', '', 2],
  ['!includesub sub.iuml!B', '', 2],
  ['!include_once audit.iuml\n!include_once audit.iuml', 'created : date', 3],
  ['!include_many loop.iuml', 'class L', 2],
  ['!definelong AUDIT\ncreated : date\n!enddefinelong\nAUDIT', 'created : date', 5],
  ['!while 1\n!foreach $a in $b\na\n!endfor\nb\n!endwhile\nc', 'c', 2],
  ['!$data = {\n"a": ["}"]\n}\nc', 'c', 2],
  ['!if %getenv("A") == "b"\na\n!else\nb\n!endif', 'b', 2],
  ['!$t = varchar(20)\n$t', 'varchar(20)', 2],
  ['class %filename()', 'class %filename()', 2],
  ['!define F(a) a\nF(1, 2)', 'F(1, 2)', 3],
  ['!if 1\na', 'a', 2],
  ['!endif', '', 2],
  ['!startsub A\n!return 1\na\n!endsub\n!includesub A', 'a\na', 3],
  ['!enddefinelong', '', 2],
  ['!assert 1 == 2 : "no"', '', 2],
  ['!import lib.zip', '', 2],
])('%j gets a warning', (lines, text, line) => {
  expect(preprocessed(uml(lines))).toEqual({ text, warnings: [line] });
});

test('directives work inside a class, and a title may call what it likes', async () => {
  const lines = 'title %date()\nclass A {\n!include_many audit.iuml\n!ifdef X\nx : int\n!endif\n!pragma a b\n}';
  const result = await tryRead(uml(lines), { files });
  expect([codesOf(result), pathsOf(result.value)]).toEqual([[], ['A']]);
  expect(featuresOf(result.value, 'A')).toEqual([{ name: 'created', type: 'date' }]);
});

test.each([
  ['!define pk(x) <b>x</b> : int\npk(code)', '<<pk>> <b>code</b> : int'],
  ['!procedure $pk($x)\n<u>$x</u>\n!endprocedure\n* $pk("code") : int', '* <<pk>> code : int'],
  ['!define PK <&key>\ncode PK', 'code PK'],
  ['!define PK bigint\ncode : PK', 'code : bigint'],
])('a macro that is named after a key marks it, and keeps what else it says: %j', (lines, text) => {
  expect(preprocessed(uml(lines))).toEqual({ text, warnings: [] });
});
