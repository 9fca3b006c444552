import { merge } from './merge-cases';

const literals = ['ONE', 'TWO', 'THREE'];
const enumeration = (names, end = '') =>
  `enum S { §s\n${names.map((name, at) => `  ${name}${at < names.length - 1 ? ',' : end} §${name}\n`).join('')}}\n`;

/** Merges an enumeration that has an edit into one with other literals. */
const merged = (syntax, edit, names, end) => {
  const base = enumeration(literals, end);
  return merge({ syntax, base, edits: [edit], model: [[base, enumeration(names, end)]] });
};

describe.each(['java', 'csharp', 'typescript'])('a comment on a %s literal', (syntax) => {
  test.each([
    ['TWO,', 'TWO, // mine'],
    ['TWO,', 'TWO, /* mine */'],
    ['TWO,', 'TWO /* mine */,'],
    ['TWO,', '/* mine */ TWO,'],
    ['TWO,', '// mine\n  TWO,'],
    ['THREE', 'THREE // mine'],
  ])('keeps it when it leaves the model: %j as %j', async (old, commented) => {
    const others = literals.filter((name) => !old.startsWith(name));
    const { text, edited, codes } = await merged(syntax, [old, commented], others);
    expect([text, codes]).toEqual([edited, ['merge-member-kept']]);
  });

  test.each([
    ['TWO, // mine', ['THREE', 'ONE', 'TWO'], 'THREE,\n  ONE,\n  TWO // mine'],
    ['TWO, // mine', ['TWO', 'NEW', 'ONE', 'THREE'], 'TWO, // mine\n  NEW,\n  ONE,\n  THREE'],
    ['TWO /* mine */,', ['ONE', 'TWO', 'NEW'], 'ONE,\n  TWO /* mine */,\n  NEW'],
    ['TWO, // mine', ['TWO'], 'TWO // mine'],
  ])('moves with it: %j among %j', async (commented, names, expected) => {
    const { text, codes } = await merged(syntax, ['TWO,', commented], names);
    expect([text, codes]).toEqual([`enum S {\n  ${expected}\n}\n`, []]);
  });
});

test('a comment behind the semicolon is about the last literal', async () => {
  const withMethod = ';\n\n  void run() {}';
  const after = async (names) => {
    const [base, next] = [literals, names].map((it) =>
      enumeration(it, ';').replace(/}\n$/, `${withMethod.slice(2)}\n}\n`),
    );
    return (await merge({ syntax: 'java', base, edits: [['THREE;', 'THREE; // mine']], model: [[base, next]] })).text;
  };
  expect(await after([...literals, 'NEW'])).toContain(`THREE, // mine\n  NEW${withMethod}`);
  expect(await after(['ONE', 'THREE'])).toContain('ONE,\n  THREE; // mine\n');
  expect(await after(['ONE', 'TWO'])).toContain('TWO,\n  THREE; // mine\n');
});

describe.each([
  ['java', 'interface A { §a\n  void run(int a,\n    long b,\n    byte c); §run\n}\n', 'long b'],
  ['csharp', 'interface A { §a\n  void Run(int a,\n    long b,\n    byte c); §run\n}\n', 'long b'],
  ['typescript', 'interface A { §a\n  run(a: number,\n    b: string,\n    c: Date): void; §run\n}\n', 'b: string'],
  ['java', 'class A implements X, §a\n    Y,\n    Z {\n}\n', 'Y'],
  ['csharp', 'class A : X, §a\n    Y,\n    Z {\n}\n', 'Y'],
  ['typescript', 'class A implements X, §a\n    Y,\n    Z {\n}\n', 'Y'],
])('in %s, a comment in the list of %j', (syntax, base, item) => {
  test('is kept and reported when its item leaves the model', async () => {
    const edits = [[`${item},`, `${item}, // mine`]];
    const { text, codes } = await merge({ syntax, base, edits, model: [[`    ${item},\n`, '']] });
    expect([text.includes('// mine\n'), codes]).toEqual([true, ['merge-comment-orphaned']]);
  });

  test('stays in front of its comma', async () => {
    const edits = [[`${item},`, `${item} /* mine */,`]];
    const added = item.replace(/\bb\b|Y/, 'N');
    const { text, codes } = await merge({ syntax, base, edits, model: [[`${item},`, `${item},\n    ${added},`]] });
    expect([text, codes]).toEqual([expect.stringContaining(`${item} /* mine */,\n    ${added},`), []]);
  });
});
