import { isUntouched } from '../src';
import { mergeFile, syntaxes } from './syntaxes';
import {
  change,
  csharp,
  csharpStub,
  java,
  javaStub,
  merge,
  typescript,
  typescriptStub,
  upheavals,
} from './merge-cases';
import { revision } from './marked-text';

const inJava = (edits, model, rest) => merge({ syntax: 'java', base: java, edits, model, ...rest });
const inCsharp = (edits, model, rest) => merge({ syntax: 'csharp', base: csharp, edits, model, ...rest });
const inTypescript = (edits, model, rest) => merge({ syntax: 'typescript', base: typescript, edits, model, ...rest });

const body = [javaStub, 'return days + extra;'];
const addsField = ['    private LocalDate', '    private int fee; §fee\n    private LocalDate'];
const dropsGetter = [/ {4}public int getDays.*?}\n\n/gs, ''];
const addsMember = (member) => ['    public enum', `    ${member}\n\n    public enum`];
const expectAll = (text, ...parts) => parts.forEach((part) => expect(text).toContain(part));

describe('renaming, moving and re-signing', () => {
  test.each(Object.keys(upheavals))('an untouched %s file becomes the next version exactly', async (name) => {
    const { text, next, codes } = await merge({ ...upheavals[name], edits: [] });
    expect([text, codes]).toEqual([next, []]);
  });

  test('hand-written Java follows', async () => {
    const { text, codes } = await merge(upheavals.java);
    expectAll(
      text,
      'import java.math.BigDecimal;\nimport java.time.LocalDate;\nimport java.util.List;\nimport java.io.IOException;\nimport shop.Shelf;\nimport stock.Title;\n',
      '@SuppressWarnings("all")\npublic final class Rental implements java.io.Serializable, Cloneable {',
      'public synchronized int extend(long more) throws IOException {',
      '// this year\n        this.term += more + term;\n        return this.getTerm();',
      'Rental(Rental other, Title book, Shelf shelf) { term = other.term + notes.size(); }',
      'first(int days) throws IOException { return new Rental(null, null, null).extend(days) > 0 ? State.ACTIVE : null; }',
      'CLOSED,\n        LATE,\n        LOST;\n\n        boolean isOpen() { return this == ACTIVE; }',
    );
    expect([text.includes('due'), codes]).toEqual([false, ['merge-member-kept']]);
  });

  test("hand-written C# follows, and another type's property of the same name does not", async () => {
    expectAll(
      (await merge(upheavals.csharp)).text,
      'using System.Collections.Generic;\nusing Stock;\n\nnamespace Lending;',
      '[Serializable]\npublic sealed class Rental : Agreement, ICloneable',
      'new List<int> { Term };\n        return seen.Count + more + new Title { Days = 1 }.Days;',
      '#region Mine\n    public Rental() { }',
      'new Rental { Term = Extend(this.Term) + (int)State.Active };\n    #endregion',
    );
  });

  test.each(['shop/loan.ts', 'lending/rental.ts'])(
    'hand-written TypeScript at %s follows, with its relative imports',
    async (path) => {
      expectAll(
        (await merge({ ...upheavals.typescript, path })).text,
        "import type { Title } from '../stock/title.js';\nimport { rate } from '../shop/rate.js';",
        '{ extra: more, days: this.term };\n    return facts.extra * rate;',
        '(loan: Rental, book: Title) => [new Rental().extend(loan.term), book, State.Active]',
      );
    },
  );

  test('an overload, a local variable, a string and a foreign member keep their names', async () => {
    const mine = 'int renew() { int days = renew(1) + renew(); return days + "days".length() + due.days; }';
    const { text } = await inJava(
      [addsMember(mine)],
      [
        ['renew(', 'extend('],
        [/days;/g, 'term;'],
      ],
    );
    expect(text).toContain(mine.replace('renew(1)', 'extend(1)'));
  });

  test('two members that swap names take their bodies and uses along', async () => {
    const swap = [
      ['getDays()', 'renew()'],
      ['renew(int', 'getDays(int'],
    ];
    expect((await inJava([[javaStub, 'return getDays();']], swap)).text).toContain(
      'getDays(int extra) {\n        return renew();',
    );
  });

  test('a renamed parameter does not capture a field', async () => {
    expect((await inJava([body], [['int extra', 'int days']])).text).toContain('return this.days + days;');
  });

  test('a parameter renamed by hand still takes its new type, and a lost one that is used is a warning', async () => {
    expect((await inJava([['int extra', 'final int n']], [['int extra', 'long extra']])).text).toContain(
      'renew(final long n)',
    );
    expect((await inJava([body], [['int extra', '']])).codes).toEqual(['merge-parameter-gone']);
  });
});

describe('parameters without identity', () => {
  test("one that bears a field's name is renamed with the field", async () => {
    const base = 'class A {\n    int X; §x\n    A(int x) { §c\n        X = x;\n    }\n}\n';
    const model = [
      ['int X', 'long Y'],
      ['int x', 'long y, int z'],
      ['X = x;', 'Y = y;\n        Z = z;'],
    ];
    const { text, codes } = await merge({ syntax: 'csharp', base, edits: [['X = x;', 'X = x > 0 ? x : 0;']], model });
    expect([text, codes]).toEqual([expect.stringContaining('Y = y > 0 ? y : 0;\n        Z = z;'), []]);
  });

  test('a guess among several changes is a warning', async () => {
    expect((await inJava([body], [['int extra', 'long by, int more']])).codes).toEqual(['merge-parameter-guessed']);
  });
});

describe('members that come and go', () => {
  test('a new constant goes below the comment of the last one', async () => {
    const { text } = await inJava(
      [['CLOSED\n', 'CLOSED // last\n']],
      [['CLOSED §closed', 'CLOSED, §closed\n        LATE §late']],
    );
    expect(text).toContain('CLOSED, // last\n        LATE\n');
  });

  test('both sides may extend a union', async () => {
    const base = "export type S = 'a' | 'b';\n";
    const { text } = await merge({
      syntax: 'typescript',
      base,
      edits: [[';', " | 'mine';"]],
      model: [
        ["'a'", "'z'"],
        [';', " | 'c';"],
      ],
    });
    expect(text).toBe("export type S = 'z' | 'b' | 'c' | 'mine';\n");
  });

  test('one that left the model goes if untouched, and stays with a warning if edited', async () => {
    expect((await inJava([body], [dropsGetter])).text).not.toContain('getDays');
    const { text, diagnostics } = await inJava([['return days;', 'return 7;']], [dropsGetter]);
    expect(text).toContain('return 7;');
    expect(diagnostics).toMatchObject([{ code: 'merge-member-kept', place: { file: 'File', line: 12 } }]);
  });

  test('one deleted by hand stays deleted, even when the model changes it', async () => {
    expect((await inJava([dropsGetter], [['int getDays', 'long getTerm']])).text).not.toMatch(/getDays|getTerm/);
  });

  test('one that the user has written already is not duplicated', async () => {
    const { text, edited } = await inJava(
      [addsMember('int fee() { return 1; }')],
      [addsMember(`public int fee() { ${javaStub} } §fee`)],
    );
    expect(text).toBe(edited);
  });

  test('an import deleted by hand comes back only when new code needs it', async () => {
    const edits = [
      ['import java.util.List;\n', ''],
      ['    private List<String> notes;\n', ''],
    ];
    expect((await inJava(edits, [addsField])).text).not.toContain('List');
    expect((await inJava(edits, [['int days;', 'List<Long> days;']])).text).toContain('import java.util.List;');
  });

  test('names imported by hand from a generated module stay when the generated ones go', async () => {
    const model = [
      ["import type { Book } from './book.js';\n\n", ''],
      ['  book?: Book; §book\n', ''],
    ];
    const { text } = await inTypescript([['{ Book }', '{ Book, Shelf }']], model);
    expect(text).toMatch(/^import type { Shelf } from '.\/book.js';\n\n\/\*\*/);
  });

  test('a supertype added by hand stays when the generated one goes', async () => {
    const base = change(java, ['class Loan', 'class Loan implements A']);
    expect((await inJava([['implements A', 'implements A, B']], [[' implements A', '']], { base })).text).toContain(
      'class Loan implements B {',
    );
  });

  test('statements added on both sides of a generated body are both kept', async () => {
    const { text } = await inJava(
      [['return days;', 'log();\n        return days;']],
      [['return days;', 'return days * 2;']],
    );
    expect(text).toContain('log();\n        return days * 2;');
  });

  test('a comment takes both changes where it can, and otherwise keeps the edit', async () => {
    const both = await inJava([['Extends it.', 'Mine.']], [['more days', 'further days']]);
    expectAll(both.text, '* Mine.', 'further days');
    expect(await inJava([['A loan.', 'Mine.']], [['A loan.', 'Theirs.']])).toMatchObject({
      text: expect.stringContaining('Mine.'),
      codes: ['merge-comment-kept'],
    });
  });

  test.each([
    [
      'java',
      '@Test\n    @Disabled("renew")\n    void testRenew() { §t\n        fail("renew");',
      '    @Disabled("renew")\n',
      'fail("renew");',
    ],
    [
      'csharp',
      '[Test]\n    [Ignore("renew")]\n    void testRenew() { §t\n        Assert.Inconclusive("renew");',
      '    [Ignore("renew")]\n',
      'Assert.Inconclusive("renew");',
    ],
    [
      'csharp',
      '[Test, Ignore("renew")]\n    void testRenew() { §t\n        // To do: renew',
      ', Ignore("renew")',
      '// To do: renew',
    ],
  ])(
    'a %s test that was enabled and written stays so when its operation is renamed',
    async (syntax, method, off, stub) => {
      const base = `class T {\n    ${method}\n    }\n}\n`;
      const { text, edited } = await merge({
        syntax,
        base,
        edits: [
          [off, ''],
          [stub, 'check();'],
        ],
        model: [['enew', 'eturn']],
      });
      expect(text).toBe(edited.replace('testRenew', 'testReturn'));
    },
  );
});

describe('layout', () => {
  const allman = (text) =>
    text.replace(/^( *)(.*\S) \{$/gm, '$1$2\n$1{').replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4));
  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const addsMethod = addsMember(`public void end() { §end\n        ${javaStub}\n    }`);

  test('new members take the line ends, indentation and braces of the file, and a reformatted one is untouched', async () => {
    const format = (text) => windows(allman(text));
    const { text, next, codes } = await inJava([body], [addsField, addsMethod, dropsGetter], { format });
    expect([text, codes]).toEqual([
      format(change(next, ['int extra) {\n        ' + javaStub, 'int extra) {\n        ' + body[1]])),
      [],
    ]);
  });

  test('a wrapped signature stays wrapped when it changes', async () => {
    const { text } = await inJava(
      [['renew(int extra)', 'renew(\n            int extra)']],
      [['public int renew(int', 'public long renew(long']],
    );
    expect(text).toContain('public long renew(\n            long extra) {');
  });

  test('a file-scoped namespace may have become a block, and back', async () => {
    const block = (text) =>
      `${text.replace(/(namespace \w+);\n\n(.*)/s, (_, head, rest) => `${head}\n{\n${rest.replace(/^(?=.)/gm, '    ')}`)}}\n`;
    const model = [
      ['namespace Shop', 'namespace Lending'],
      ['Closed, §closed', 'Closed, §closed\n        Late, §late'],
    ];
    const edit = [csharpStub, 'return 1;'];
    const { text, next } = await inCsharp([edit], model, { format: block });
    expect(text).toBe(block(change(next, edit)));
    const back = await inCsharp([], model, {
      base: block(csharp).replace(/(Closed, §closed)/, '$1'),
      format: () => revision(csharp).content,
    });
    expect(back.text).toContain('namespace Lending;\n\n/// <summary>');
  });

  test("a formatter's quotes and missing semicolons are respected", async () => {
    const format = (text) => text.replaceAll("'", '"').replaceAll(';', '');
    const { text, next } = await inTypescript(
      [],
      [
        [/(?<!§)renew/g, 'extend'],
        ["  Closed = 'closed', §closed\n", ''],
      ],
      { format },
    );
    expect(text).toBe(format(next));
  });

  test.each([
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('a file in %s stays so', async (_, encode) => {
    const [base, next] = [revision(java), revision(change(java, ['A loan.', 'Für 5 €.']))];
    const edited = (text) => encode(change(text, [javaStub, 'return 1; // é']));
    const { bytes } = await mergeFile({ path: 'f', syntax: 'java', base, next, edited: edited(base.content) });
    expect(Buffer.from(bytes)).toEqual(edited(next.content));
  });

  test('only layout leaves a file untouched', async () => {
    const untouched = (text, syntax = 'java', base = java) =>
      isUntouched(revision(base), Buffer.from(revision(text).content), syntaxes[syntax]);
    const reordered = change(
      java,
      [/(import .*\n)(import .*\n)/g, '$2$1'],
      ['/** A loan. */', '/**\n * A\n * loan.\n */'],
    );
    expect(await untouched(windows(allman(revision(reordered).content)))).toBe(true);
    for (const edit of [
      ['A loan.', 'Mine.'],
      ['"renew"', '"renew "'],
      ['days;\n', 'days; // n\n'],
      ['OPEN,', 'OPEN,,'],
    ]) {
      expect(await untouched(change(java, edit))).toBe(false);
    }
    expect(
      await untouched(change(typescript, [typescriptStub, 'throw new Error("renew")']), 'typescript', typescript),
    ).toBe(true);
  });
});

test.each([
  ['a bracket left open', [['return days;', 'return (days;']], [addsField], 'merge-unparsable', 13],
  ['two new types for a field', [['int days', 'long days']], [['int days', 'short days']], 'merge-conflict', 8],
  [
    'a written body of what became abstract',
    [body],
    [[` { §renew\n        ${javaStub}\n    }`, '; §renew']],
    'merge-conflict',
    21,
  ],
  ['a renaming to a hand-written name', [addsMember('int term;')], [[/days;/g, 'term;']], 'merge-conflict', 25],
  [
    'a parameter renamed to a local name',
    [[javaStub, 'int n = 1; return n + extra;']],
    [['int extra', 'int n']],
    'merge-conflict',
    22,
  ],
  ['an endless expression', [[javaStub, `return ${'1 + '.repeat(30_000)}1;`]], [addsField], 'merge-unparsable', 1],
  ['a class renamed by hand', [['class Loan', 'class Mine']], [addsField], 'merge-conflict', 1],
])('%s leaves the file, with a warning that names the line', async (_, edits, model, code, line) => {
  expect(await inJava(edits, model)).toMatchObject({
    outcome: 'left',
    diagnostics: [{ code, severity: 'warning', place: { file: 'File', line } }],
  });
});
