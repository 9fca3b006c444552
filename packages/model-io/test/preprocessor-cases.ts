import { LinkedFiles } from '../src/linked-files';
import { preprocess } from '../src/plantuml/preprocessor';

export const uml = (lines) => `@startuml\n${lines}\n@enduml\n`;

export const files = {
  'audit.iuml': 'created : date\n',
  'defaults.iuml': '!$ID ?= "int"\n!$TEXT ?= "string"\n',
  'lib.iuml': '@startuml(id=ONE)\nclass One\n@enduml\n@startuml(id=TWO)\nclass Two\n@enduml\n',
  'sub.iuml': uml('!startsub PART\nclass A1\n!endsub\nclass B\n!startsub PART\nclass A2\n!endsub'),
  'loop.iuml': 'class L\n!include_many loop.iuml\n',
};

/** The lines that are not empty, and the line numbers of the warnings. */
export function preprocessed(text) {
  const warnings = [];
  const open = (path) => (Object.hasOwn(files, path) ? Buffer.from(files[path]) : undefined);
  const linked = new LinkedFiles({ name: 'm.puml', bytes: Buffer.from(text) }, { open }, (it) => warnings.push(it));
  const { lines } = preprocess(linked, () => false);
  return { text: tidied(lines.map((line) => line.text)), warnings: warnings.map(({ place }) => place.line) };
}

export const tidied = (lines) =>
  lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');

/** A diagram, and what PlantUML makes of it. */
// prettier-ignore
export const cases = [
  ['!include audit.iuml\n!include audit.iuml', 'created : date'],
  ['!include_many audit.iuml\n!include_many audit.iuml', 'created : date\ncreated : date'],
  ['!include lib.iuml', 'class One'],
  ['!include lib.iuml!TWO\n!include lib.iuml!ONE', 'class Two\nclass One'],
  ['!include lib.iuml!1', 'class Two'],
  ['!includesub sub.iuml!PART', 'class A1\nclass A2'],
  ['!startsub Q\nq\n!endsub\n!includesub Q', 'q\nq'],
  ['!$n = "audit"\n!include $n.iuml', 'created : date'],
  ['!define T int\na : T\n!undef T\nb : T', 'a : int\nb : T'],
  ['!define F(a) a!\n!undef F\nF(x)', 'x!'],
  ['!define X 1\n!define Y X\n!define X 2\n!define A B\n!define B C\nY A', '1 B'],
  ['!define caf 2\ncafé caf caf_x x.caf "caf"', 'café 2 caf_x x.2 "2"'],
  ['!define F(a,b) a : b\n!define F(a) a : int\nF(x)\nF("x, z", dec(1,2))\nF (x)', 'x : int\nx, z : dec(1,2)\nF (x)'],
  ['!define G(a, b="text") a##_id : b\nG(k)\nG(k,l)', 'k_id : text\nk_id : l'],
  ['!definelong L(a,b)\nclass a {\nx : b\n}\n!enddefinelong\nabstract L(Q, int)', 'abstract class Q {\nx : int\n}'],
  ['!definelong AUDIT\ncreated : date\n!enddefinelong\nAUDIT()', 'created : date'],
  ['!define K a \\\nb\nclass K \\\n<<x>>', 'class a b <<x>>'],
  ["!$a = 1 + 2 * 3\n!$b = 'x' + $a\n!c = $b\n!$b = 7 / 2\n$a $b c $bb", '7 3 x7 $bb'],
  ['!define A\n!ifdef A\ny\n!else\nn\n!endif\n!ifndef A\nn\n!endif\n!ifdef A && B\nn\n!endif\n!ifdef B || A\ny\n!endif', 'y\ny'],
  ['!$x = 2\n!if $x == 1\na\n!elseif ($x > 1 && $x != 5)\nb\n!elseif 1\nc\n!else\nd\n!endif', 'b'],
  ['!if 0\n!if 1\na\n!else\nb\n!endif\n!define X y\n!include audit.iuml\n!endif\nX', 'X'],
  ['!if %not(%variable_exists("$y"))\n%upper("a") %strlen("abc") %substr("abcd", 1, 2) 100%\n!endif', 'A 3 bc 100%'],
  ['!function $twice($a)\n!return $a + $a\n!endfunction\n$twice(2) $twice("x")', '4 xx'],
  ['!function $loud($a) !return $a + "!"\n$loud("k")', 'k!'],
  ['!unquoted function u($a)\nclass $a\n!endfunction\nu(a b)', 'class a b'],
  ['!function $set()\n!$v = 1\n!$w = 2\n!endfunction\n!$v = 0\n$set()\n$v $w', '1 $w'],
  ['!assert 1 == 1\n!log hello\nclass A', 'class A'],
];
