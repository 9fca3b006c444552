import { carryMembers } from '@mdakit/merge';
import { expectMerged, merged, syntax } from './outputs';

test.each([
  ['class A { constructor(public y: number) {}', 'y = 1;', 'also a parameter property'],
  ['class A { constructor(readonly y: number) {}', 'static y = 1;', ''],
  ['class A { constructor(y: number) {}', 'y = 1;', ''],
  ['class A { z = 1;', 'abstract f(): void;', 'is abstract in a class that is not'],
  ['abstract class A {', 'abstract f(): void;', ''],
  ['abstract class A {', 'f(): void;', 'has no body'],
  ['abstract class A {', 'f() {}', ''],
])('a type made "%s" that gains "%s" is told: %j', async (head, member, cause) => {
  const { said } = await merged(`-class A { §a\n+${head}\n«|  ${member} §new\n»}\n`);
  expect(said).toEqual(cause ? [expect.stringContaining(cause)] : []);
});

const renamedTypes = new Map([
  ['a/B.B', 'b/C.C'],
  ['a/L.L', 'a/L.L'],
  ['a/K.K', 'a/K.K'],
]);

test('imports, re-exports and dynamic imports follow a moved type', () =>
  expectMerged(
    `+import { «B|C» } from "«./B|../b/C».js";
+import { «B|C» as Mine } from "«./B|../b/C»";
+import { K } from "./K.js";
+import { B as Other } from "B";
+export { «B|C» } from "«./B|../b/C».js";
export class L { §l
+  made = [new «B|C»(), import("«./B|../b/C».js"), f("./B.js")];
}
`,
    { path: 'a/L.ts', renamedTypes },
  ));

test('the imports of a file that moves follow it', () =>
  expectMerged('+import { x } from "«./x|../a/x».js";\nexport class «B|C» { §b\n}\n', {
    path: 'b/C.ts',
    renamedTypes,
  }));

test('a name that the user has imported is not imported again', () =>
  expectMerged(
    '«|-import type { B } from "./B.js";\n»+import { B } from "./all.js";\nexport class L { §l\n«|  b!: B; §b\n»}\n',
  ));

test('accessors in place of a property follow it, as does code around what the grammar does not know', () =>
  expectMerged(
    'export class L { §l\n-  «a|b» = 1; §a\n+  get «a|b»() { return 1 }\n+  f() {\n+    const x = `${`}`}` |> g(%)\n+    return a + this.«a|b»\n+  }\n}\n',
  ));

test('code that moves to the base class takes along the imports that it needs, as values', async () => {
  const file = (name, head, before, after, edit = (text) => text) => {
    const revision = (member) => ({
      path: `${name}.ts`,
      typeName: `${name}.${name.at(-1)}`,
      content: `${head}\n${member}\n}\n`,
      symbols: member ? { [name]: 2, [`${name}f`]: 3 } : { [name]: 2 },
    });
    return { base: revision(before), next: revision(after), edited: Buffer.from(edit(revision(before).content)) };
  };
  const imports =
    'import { Fee, rate, other as spare } from "./fee.js";\nimport lib from "lib";\nimport no from "no";\nexport const own = 1;\n';
  const base = file('A', 'import type { Fee } from "./x/fee.js";\nexport class A {', '', 'f() {}');
  const heir = file(
    'x/B',
    'import { A } from "../A.js";\nexport class B extends A {',
    'f() {}',
    '',
    (text) => imports + text.replace('{}', '{ new Fee(rate, lib, own); }'),
  );
  const { prepared } = await carryMembers([base, heir], syntax);
  expect(String(prepared.get(base).edited).match(/^import.*/gm)).toEqual([
    'import { Fee } from "./x/fee.js";',
    'import lib from "lib";',
    "import { own } from './x/B.js';",
    'import { rate } from "./x/fee.js";',
  ]);
});
