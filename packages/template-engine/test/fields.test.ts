import {
  association,
  cls,
  codesOf,
  connector,
  enumeration,
  generalization,
  guidOf,
  iface,
  model,
  realization,
} from '@mdakit/model/testing';
import { run, text } from './running';

/** Enterprise Architect's fields, or calls of macros, for one item of the first class. */
function read(item, names, contents, { items, options } = {}) {
  const fields = names
    .split(', ')
    .map((name) => `{{${name}}}`)
    .join('|');
  const templates = { 'File.hbs': `{{#with packages.[0].elements.[0]}}{{#with ${item}}}${fields}{{/with}}{{/with}}` };
  return text(templates, { ...model(...contents), repository: { items } }, { options });
}
const storing = (guid, fields) => ({ items: { [guid]: { fields } } });

describe('the fields of a class', () => {
  const structure =
    'classHasConstructor, classHasCopyConstructor, classHasDestructor, classHasParent, classIsInstantiated, classIsAssociationClass, elemType';
  test.each([
    [[cls('A', ['f(a: A)'], { parents: [{ name: 'I', implements: true }] })], '||||||Class'],
    [[cls('A', ['A(a: int)', 'A(a: A, b: A)', 'f()', '~A()']), cls('B'), generalization('A', 'B')], 'T||T|T|||Class'],
    [
      [
        cls('A', [
          'A()',
          { is: 'copy(a: A)', stereotypes: ['constructor'] },
          { is: 'end()', stereotypes: ['destructor'] },
        ]),
      ],
      'T|T|T||||Class',
    ],
    [
      [
        cls('A', ['A()'], { arguments: 'T', parents: [{ name: 'I', implements: true }, { name: 'P' }] }),
        association('B', 'C', { associationClass: guidOf('A') }),
      ],
      'T|||T|T|T|Association',
    ],
  ])('tell of its structure, case %#', (contents, expected) =>
    expect(read('this', structure, contents)).toBe(expected),
  );

  test.each([
    [{}, 'Public||||||'],
    [
      { scope: 'Private', cardinality: '2', header: 'h', filename: 'x\\y/a.b.go' },
      'Private|2|h|h|x\\\\y/a.b.go|a.b.go|.go',
    ],
    [{ multiplicity: '1', cardinality: '2', import: 'i', header: 'h' }, 'Public|1|i|h|||'],
  ])('tell of %j', (stated, expected) => {
    expect(
      read('this', 'classScope, classMultiplicity, classImports, fileHeaders, filePath, fileName, fileExtension', [
        cls('A', [], stated),
      ]),
    ).toBe(expected);
  });

  test('include what the repository keeps of its package and its bases', () => {
    const names = 'packageAbstract, packageScope, packageStatus, packageIsOutermost';
    expect(read('this', names, [cls('A')])).toBe('|Public||');
    expect(read('this', names, [cls('A')], storing(guidOf('package shop'), { abstract: '1', status: 'new' }))).toBe(
      'T|Public|new|',
    );
    const line = generalization('A', 'C');
    const source = {
      ...model(cls('A'), cls('B'), cls('C'), association('A', 'C'), generalization('A', 'B'), line),
      repository: storing(line.guid, { access: 'Private', virtual: '1' }),
    };
    const templates = {
      Class: '%list="ClassBase"%',
      ClassBase: '%classBaseName% %classBaseScope% %classBaseVirtual%;',
    };
    expect(text(templates, source)).toBe('B Public ;C Private T;');
  });

  test('give the database of its package where that has its own', () => {
    const options = (name) => ({
      genOptDefaultDatabase: 'MySQL',
      dbByPackage: `{1}=DB2,${guidOf(`package ${name}`)}=Oracle`,
    });
    expect(
      ['shop', 'other'].map((name) => read('this', 'genOptDefaultDatabase', [cls('A')], { options: options(name) })),
    ).toEqual(['Oracle', 'MySQL']);
  });

  test('read true and false in options as flags, and warn of what has no value', () => {
    expect(
      read('this', 'genOptA, genOptB, genOptC', [cls('A')], {
        options: { genOptA: 'true', genOptB: 'false', genOptC: 'x' },
      }),
    ).toBe('T||x');
    expect(codesOf(run('%genOptNone%%classMacros%%importFileName%'))).toEqual(Array(3).fill('macro-without-value'));
  });
});

describe('the fields of a feature', () => {
  const flags = 'attAllowDuplicates, attCollection, attOrderedMultiplicity, attStatic, attIsEnumLiteral, attProperty';
  const bounds = 'attLowerBound, attUpperBound, attScope, attContainment';
  const getter = { is: 'get()', tags: [{ name: 'attribute_name', value: 'a' }] };
  test.each([
    [cls('A', ['a', { is: 'PK(a)', stereotypes: ['PK'] }]), flags, '|||||'],
    [
      cls('A', [
        {
          is: 'a',
          allowDuplicates: true,
          collection: true,
          ordered: true,
          static: true,
          stereotypes: ['enum', 'property'],
        },
      ]),
      flags,
      'T|T|T|T|T|T',
    ],
    [enumeration('A', ['a', 'f()', getter]), flags, '||||T|T'],
    [
      cls(
        'A',
        [{ is: 'a', notNull: true, unique: true }, ...['x(b)', 'y(a)'].map((is) => ({ is, stereotypes: ['FK'] }))],
        { stereotypes: ['table'] },
      ),
      flags,
      'T|T||T||',
    ],
    [cls('A', ['a']), bounds, '1|1|Public|Not Specified'],
    [cls('A', [{ is: 'a: int [0..*]', scope: 'Private', containment: 'Value' }]), bounds, '0|*|Private|Value'],
    [
      cls('A', [{ is: 'a', autoNumber: { start: '2', increment: '3' }, tags: [{ name: 'Increment', value: 'own' }] }]),
      'attTag "StartNum", attTag "Increment"',
      '2|own',
    ],
  ])('tell of attribute %#', (element, names, expected) =>
    expect(read('attributes.[0]', names, [element])).toBe(expected),
  );

  test.each([
    ['f(n: int, a: A)', 'T|Sequential|Public'],
    ['f(a: A *)', 'T|Sequential|Public'],
    [{ is: 'f(n: int, b: B)', concurrency: 'Guarded', scope: 'Private' }, '|Guarded|Private'],
  ])('tell of the operation %j', (operation, expected) => {
    expect(read('operations.[0]', 'opHasSelfRefParam, opConcurrency, opScope', [cls('A', [operation]), cls('B')])).toBe(
      expected,
    );
  });

  test.each([
    ['p: E', 'T|in|shop.E|shop::E'],
    [{ is: 'p: A', kind: 'out' }, '|out|shop.A|shop::A'],
    ['p', '|in||void'],
  ])('tell of the parameter %j', (parameter, expected) => {
    const names = 'paramIsEnum, paramKind, paramQualType, RESOLVE_QUALIFIED_TYPE "::" "void"';
    expect(
      read('operations.[0].parameters.[0]', names, [
        cls('A', [{ name: 'f', parameters: [parameter] }]),
        enumeration('E', ['x']),
      ]),
    ).toBe(expected);
  });
});

describe('the fields of a connector', () => {
  const classes = [cls('A', ['x', 'a: int']), cls('B', ['g()', 'f()'])];
  const ofEnd = ['Access', 'Aggregation', 'Changeable', 'Containment', 'Navigability', 'Scope', 'ElemName']
    .map((name) => `connectorDest${name}`)
    .join(', ');
  const stated = {
    is: 'X',
    elementName: 'Ext',
    access: 'Private',
    aggregation: 'shared',
    changeable: 'frozen',
    containment: 'Value',
    navigability: 'Navigable',
    scope: 'classifier',
  };

  test.each([
    [association('A', 'B'), 'Unspecified||Public|none|none|Unspecified|Unspecified|instance|B'],
    [
      association('A', stated, { direction: 'Bi-Directional', associationClass: guidOf('B') }),
      'Bi-Directional|T|Private|shared|frozen|Value|Navigable|classifier|Ext',
    ],
  ])('have defaults, case %#', (line, expected) =>
    expect(
      read('connectors.[0]', `connectorDirection, connectorIsAssociationClass, ${ofEnd}`, [...classes, line]),
    ).toBe(expected),
  );

  test('tell of the features that its ends are attached to', () => {
    const line = connector('Dependency', 'A', 'B');
    const names =
      'connectorSourceFeatureType, connectorSourceFeatureName, connectorDestFeatureType, connectorDestFeatureName';
    expect(
      read(
        'connectors.[0]',
        names,
        [...classes, line],
        storing(line.guid, { sourceFeature: guidOf('A.a'), targetFeature: guidOf('B.B.f()') }),
      ),
    ).toBe('Attribute|a|Operation|f');
    expect(read('connectors.[0]', names, [...classes, line])).toBe('|||');
  });

  test.each([
    ['B 1', {}, {}, '|T||||||'],
    ['B 0..2', { targetOwned: '0', sourceOwned: '1', virtual: '1' }, { associationClass: '{1}' }, 'List<B>||T|T|T|T||'],
    [
      { is: 'B *', memberType: 'Set<#TYPE#>' },
      {},
      { substitutions: [{ actual: 'x' }, { actual: 'y' }] },
      'Set<B>|T|||||T|x, y',
    ],
  ])('tell of the link to %j', (far, fields, rest, expected) => {
    const line = association('A', far, rest);
    const names =
      'COLLECTION_CLASS, linkAttOwnedByClass, linkAttOwnedByAssociation, connectorSourceOwned, linkVirtualInheritance, linkIsAssociationClass, linkIsBound, linkParamSubs';
    expect(
      read('links.[0]', names, [...classes, line], {
        ...storing(line.guid, fields),
        options: { genOptDefaultCollectionClass: 'List<#TYPE#>' },
      }),
    ).toBe(expected);
  });
});

describe('copying properties', () => {
  const tags = [
    { name: 'A', value: '1' },
    { name: 'b', value: '2', notes: 'n' },
  ];
  const a = cls('A', [{ is: 'a: A', isId: true, notes: 'n' }, 'f(p)'], {
    tags,
    templateParameters: [{ name: 'T', default: 'int' }],
    parents: [{ name: 'P' }],
  });
  const line = association({ is: 'A 1 r', tags }, 'A', { name: 'line' });

  test.each([
    ['attributes.[0]', 'TRANSFORM_STATED "NOTES"', `name="a" type="A" isId="true" classifier="${guidOf('A')}"`],
    ['attributes.[0]', 'TRANSFORM_STATED "classifier" "name"', 'type="A" isId="true" notes="n"'],
    [
      'operations.[0].parameters.[0]',
      'TRANSFORM_CURRENT',
      'name="p"\nnotes=""\ntype=""\nclassifier=""\ndefault=""\nkind="in"\nstereotype=""\nfixed="false"',
    ],
    ['connectors.[0]', 'TRANSFORM_STATED, TRANSFORM_STATED "SOURCE"', 'name="line"|multiplicity="1" role="r"'],
    ['this', 'TRANSFORM_TAGS "Source"', 'Tag{name="A" value="1"}\nTag{name="b" value="2" notes="n"}'],
    ['connectors.[0]', 'TRANSFORM_TAGS, TRANSFORM_TAGS "Source" "a"', '|Tag{name="b" value="2" notes="n"}'],
    [
      'package',
      'TRANSFORM_REFERENCE "" of=this, TRANSFORM_REFERENCE "N" "" "S"',
      `XRef{namespace="Test" name="File" source="${guidOf('package shop')}"}|XRef{namespace="S" name="N" source=""}`,
    ],
  ])('of %s, %s', (item, calls, expected) => expect(read(item, calls, [a, line])).toBe(expected));

  test('of a base and a type parameter takes their own', () => {
    const templates = {
      Class: '%list="ClassBase"% %list="ClassParameter"%',
      ClassBase: '%TRANSFORM_STATED()%',
      ClassParameter: '%TRANSFORM_STATED()%',
    };
    expect(text(templates, model(a))).toBe('name="P" name="T" default="int"');
  });
});

test.each([
  ['CAPITALIZE "éa"', 'Éa'],
  ['REMOVE_PREFIX "a_b" ";b;a_"', 'b'],
  ['REMOVE_PREFIX "ab" "b"', 'ab'],
  ['DB_CONSTRAINT_NAME "a" "" "b"', 'a_b'],
  ['CONVERT_NAME "a b_c" "Spaced" "Aa(.)--"', 'A.b_c'],
  ['TRIM "  "', ''],
  ['TRIM_LEFT " a "', 'a '],
  ['TRIM "-a-b-" "-"', 'a-b'],
  ['RIGHT "ab" 5', 'ab'],
  ['LEFT "abc" "1.9"', 'a'],
  ['MATH_ADD " 2.9 " "0.0"', '2'],
  ['REPLACE "a--b--c" "--" "+"', 'a+b+c'],
  ['REMOVE_LAST_SEPARATOR " " "xy"', ' '],
  ['REMOVE_LAST_SEPARATOR "a, " ", "', 'a'],
  ['WRAP_LINES "a b" 1', 'a\nb'],
  ['WRAP_LINES "a b" 0', 'a b'],
  ['WRAP_LINES "a b" 2', 'a\nb'],
  ['WRAP_LINES "" 5 "<"', ''],
  ['JAVADOC_COMMENT 9', ''],
  ['DELPHI_PROPERTIES "Private"', 'property P: int read GetP write SetP;'],
])('%s gives %j', (call, expected) => {
  const operations = [
    { is: 'P(): int', scope: 'Private', stereotypes: ['property'] },
    { is: 'f()', scope: 'Private' },
    { is: 'Q()', stereotypes: ['property'] },
  ];
  expect(read('this', call, [cls('A', operations)])).toBe(expected);
});

test.each([
  ['VB.Net', 'Friend|Public'],
  ['Java', '|public'],
  ['Go', 'package|public'],
])("%s's scopes are %s, whatever the class's language", (language, expected) => {
  expect(
    read('this', 'CONVERT_SCOPE "Package", CONVERT_SCOPE "Public"', [cls('A', [], { language: 'C#' })], {
      options: { language },
    }),
  ).toBe(expected);
});

test('an operation that two interfaces declare is named after its own', () => {
  const contents = [
    cls('A'),
    iface('I', ['both(a: int)', 'one()']),
    iface('J', ['other()', 'both()']),
    realization('A', 'I'),
    realization('A', 'J'),
  ];
  const templates = {
    'Class.hbs': '{{#if isClass}}{{RESOLVE_OP_NAME}}{{#each declaredOperations}}{{RESOLVE_OP_NAME}} {{/each}}{{/if}}',
  };
  expect(text(templates, model(...contents))).toBe('I.both one other J.both ');
});
