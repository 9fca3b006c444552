import { change, csharp, csharpStub, java, javaStub, merge, typescript, typescriptStub } from './merge-cases';

const bases = { java, csharp, typescript };
const inBody = (stub) => (code) => [stub, code];
const [javaBody, csharpBody, typescriptBody] = [javaStub, csharpStub, typescriptStub].map(inBody);
const atEnd = (code) => [/\}\n$/g, `}\n\n${code}\n`];
const asMember = (code) => [/\n(?= +(?:public )?(?:int )?(?:[rR]enew|[eE]xtend)\()/g, `\n    ${code}\n\n`];

/** Renames the operation, and adds a member before it. */
const changes = {
  java: [
    ['int renew(', 'int extend('],
    ['    private LocalDate', '    private int fee; §fee\n    private LocalDate'],
  ],
  csharp: [
    ['int Renew(', 'int Extend('],
    [/\n(?=.* Days .*§)/g, '\n    public int Fee { get; set; } §fee\n'],
  ],
  typescript: [
    ['renew(', 'extend('],
    [/\n(?= +days)/g, '\n  fee = 0; §fee\n'],
  ],
};

test.each([
  ['csharp', csharpBody('int[] a = [1]; int[] b = extra > 0 ? [] : a; return b.Length;')],
  ['csharp', csharpBody('var b = new Exception(); b?.Source = "}"; return 1;')],
  [
    'csharp',
    csharpBody(
      'if (extra > 0) { b?.Source = x; } else { c?.Source = $"{y["}"]}"; }\n#if A\nd?.E = 1;\n#endif\nreturn 1;',
    ),
  ],
  ['csharp', asMember('int Sum(params ReadOnlySpan<int> all) => all.Length;')],
  ['csharp', asMember('int[] Some(bool c, int[] a) => c ? [] : a;')],
  ['csharp', atEnd('static class More { extension(string text) { public bool IsEmpty => text == ""; } }')],
  ['csharp', atEnd('static class More { extension<T>(List<T> all) where T : class { public T Head => all[0]; } }')],
  ['csharp', atEnd('public union Pet(Cat, Dog);')],
  ['csharp', ['public class Loan', 'public closed class Loan']],
  ['java', javaBody('Object o = null; return o instanceof Q.P(int x, var y) ? x : 0;')],
  ['java', javaBody('switch (o) { case final String s: f(); break; default: g(); } return 1;')],
  [
    'java',
    javaBody('return switch (o) { case final String s -> 1; case Q.P(int x, var y) -> { yield x; } default -> 0; };'),
  ],
  ['java', ['import java.util.List;', 'import java.util.List;\nimport module java.sql;']],
  ['java', ['public class Loan', 'public value class Loan']],
  ['java', asMember('int @@ halfTyped +;')],
  ['typescript', ['class Loan {', 'class Loan<in out T> {']],
  ['typescript', atEnd('export interface Box<in out T> { value: T }')],
  ['typescript', atEnd("export type * from './book.js'\nexport type * as all from './book.js'\nconst brace = /[{]/")],
  ['typescript', typescriptBody('const a = `${`}`}`\nreturn extra |> f(%)')],
])('%s that the grammar does not know stays, and the merge goes around it: %s', async (syntax, edit) => {
  const { text, next, codes } = await merge({ syntax, base: bases[syntax], edits: [edit], model: changes[syntax] });
  expect([text, codes]).toEqual([change(next, edit), []]);
});

test('a use inside opaque code is reported when its name changes, and one beside it follows', async () => {
  const { text, diagnostics } = await merge({
    syntax: 'java',
    base: java,
    edits: [javaBody('int a = days;\n        return o instanceof Q.P(int days, var y) ? days : 0;')],
    model: [[/days;/g, 'term;']],
  });
  expect(text).toContain('int a = term;\n        return o instanceof Q.P(int days, var y) ? days : 0;');
  expect(diagnostics).toMatchObject([{ code: 'merge-use-unclear', place: { line: 23 } }]);
});

test('what only opaque code uses is kept', async () => {
  const { text, codes } = await merge({
    syntax: 'java',
    base: java,
    edits: [asMember('future Object mine() yields { due, LocalDate } !;')],
    model: [[/.*LocalDate.*\n/g, '']],
  });
  expect(text).toContain('import java.time.LocalDate;');
  expect([text.includes('private LocalDate due;'), codes]).toEqual([true, ['merge-member-kept']]);
});

test.each([
  ['the markers of a conflict', [javaStub, '\n<<<<<<< ours\nreturn 1;\n=======\nreturn 2;\n>>>>>>> theirs']],
  ['a change to a declaration that has become unreadable', ['int renew(int extra)', 'int renew(int extra) ## !']],
])('%s leave the file as it is', async (_, edit) => {
  expect(await merge({ syntax: 'java', base: java, edits: [edit], model: changes.java })).toMatchObject({
    outcome: 'left',
    codes: ['merge-unparsable'],
  });
});

test('a template that is left open is a syntax error, however many holes it has', async () => {
  const edit = typescriptBody(`return (\`${'${a}'.repeat(60)};`);
  const { codes } = await merge({ syntax: 'typescript', base: typescript, edits: [edit], model: changes.typescript });
  expect(codes).toEqual(['merge-unparsable']);
});
