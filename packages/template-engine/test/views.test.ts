import {
  association,
  cls,
  connector,
  enumeration,
  generalization,
  guidOf,
  iface,
  model,
  modelOf,
  pkg,
  realization,
} from '@mdakit/model/testing';
import { nestingFields } from '../src';
import { expanderWith } from '../src/testing';
import { text } from './running';
import { binding, generic, tables } from './small-tables';

const expanded = expanderWith({ types: { tables }, fields: [nestingFields] });

/** A template that names those of the flags which are set, and those of the fields which have a text. */
const showing = (flags, fields = '') =>
  [
    ...flags.split(' ').map((flag) => `{{#if ${flag}}} ${flag}{{/if}}`),
    ...fields
      .split(' ')
      .filter(Boolean)
      .map((field) => `{{#if ${field}}} ${field}={{${field}}}{{/if}}`),
  ].join('');
const each = (list, template, ...contents) =>
  expanded(`{{#each ${list}}}${template}\n{{/each}}`, contents)
    .split('\n')
    .slice(0, -1)
    .map((line) => line.trim());

describe('an element', () => {
  const flags =
    'isAbstract isClass isInterface isEnumeration isTable isType isUnion isClosedUnion isGeneric isBoundTwice isSelected';
  const template = showing(flags, 'kind scope purpose language filename classifierGuid');

  test.each([
    [{}, 'isClass isType isSelected kind=Class scope=Public purpose=entity'],
    [
      { abstract: true, stereotypes: ['table'], scope: 'Private', language: 'Go', filename: 'a.go' },
      'isAbstract isClass isTable isType isSelected kind=Class scope=Private purpose=entity language=Go filename=a.go',
    ],
    [
      { stereotypes: ['union'] },
      'isClass isType isUnion isClosedUnion isSelected kind=Class scope=Public purpose=union',
    ],
    [
      { kind: 'Interface', templateParameters: [{ name: 'T' }] },
      'isInterface isType isGeneric isSelected kind=Interface scope=Public purpose=service',
    ],
    [{ kind: 'Object', classifier: '{1}' }, 'isSelected kind=Object scope=Public purpose=other classifierGuid={1}'],
  ])('that states %j shows it', (stated, expected) =>
    expect(expanded(template, [cls('A', [], stated)]).trim()).toBe(expected),
  );

  test('has its annotations, and leads to what is around and inside it', () => {
    const a = cls('A', [], {
      alias: 'x',
      notes: 'n',
      stereotypes: ['s', 't'],
      tags: [{ name: 'k', value: 'v' }],
      elements: [cls('In')],
    });
    const fields =
      '{{alias}} {{notes}} {{stereotype}} {{stereotypes}} {{tags.[0].value}} {{package.name}} {{nested.[0].outer.name}} {{association.name}} {{this}}';
    expect(expanded(fields, [a, association('B', 'C', { name: 'joins', associationClass: guidOf('A') })])).toBe(
      `x n s s,t v shop A joins ${guidOf('A')}`,
    );
  });
});

describe('an attribute', () => {
  test.each([
    [{}, 'scope=Public'],
    [{ static: true, constant: true, isId: true, scope: 'Private' }, 'isStatic isConstant isId scope=Private'],
    [
      { notNull: true, unique: true, derived: true, autoNumber: { start: '5', increment: '1' } },
      'isNotNull isUnique isDerived scope=Public autoNumber.start=5',
    ],
    [
      { default: '[1, 2]', length: '3', precision: '4', scale: '5' },
      'scope=Public default=[1, 2] defaultItems=1,2 size=3 precision=4 scale=5',
    ],
    [{ values: ['1'], redefines: ['r'], subsets: ['s'] }, 'scope=Public values=1 redefines=r subsets=s'],
    [{ type: 'B' }, 'isDrawnAsLink scope=Public'],
  ])('that states %j shows it', (stated, expected) => {
    const flags =
      'isStatic isConstant isId isNotNull isUnique isDerived isLiteral isDrawnAsLink isAlternative isInherited isLink';
    const template = showing(
      flags,
      'scope autoNumber.start default defaultItems size precision scale values redefines subsets',
    );
    expect(
      each(
        'attributes',
        template,
        cls('A', [{ name: 'a', ...stated }]),
        cls('B'),
        association('A', 'B'),
        association('A', 'B 1 a'),
      ),
    ).toEqual([expected]);
  });

  test.each([
    ['a: int', '1..1 value commonType=integer'],
    ['a: Point [0..2]', '0..2 value isMany isOptional commonType=string'],
    ['a: B', '1..1 element typeElement.name=B classifier.name=B'],
    ['a: B?', '0..1 element isOptional typeElement.name=B'],
    ['a: T', '1..1 variable isVariable'],
    ['a: Box<B>', '1..1 element hasArguments typeElement.name=Box'],
    ['a: List<B>', '0..* element isMany isOptional isOrdered allowsDuplicates collectionKind=list typeElement.name=B'],
    ['a: Set<int>? [1..3]', '1..3 value isMany collectionKind=set commonType=integer'],
    [
      'a: Bag<Set<int>>',
      '0..* collection isMany isOptional isNested allowsDuplicates collectionKind=bag commonType=integer',
    ],
    ['a: Map<int, B>', '1..1 map isMap keyType=int valueType=B valueElement.name=B'],
    ['a: Map<B, List<B>>', '1..1 map isMap isNested keyType=B keyElement.name=B'],
    ['a: Map<int, int> [*]', '0..* map isMany isOptional isMap isNested keyType=int valueType=int'],
    [
      { is: 'a: int', collection: true, ordered: true, allowDuplicates: true },
      '0..* value isMany isOptional isOrdered allowsDuplicates commonType=integer',
    ],
    [
      { is: 'a: List<int> [1..*]', collectionKind: 'set' },
      '1..* collection isMany isNested collectionKind=set commonType=integer',
    ],
  ])('%j has the type %s', (member, expected) => {
    const flags = 'isMany isOptional isVariable hasArguments isRaw isBound isMap isNested isOrdered allowsDuplicates';
    const fields =
      'collectionKind commonType typeElement.name classifier.name keyType keyElement.name valueType valueElement.name';
    const template = `{{lowerBound}}..{{upperBound}} {{itemKind}}${showing(flags, fields)}`;
    expect(each('attributes', template, generic('A', [member], 'T'), cls('B'), generic('Box', [], 'X'))).toEqual([
      expected,
    ]);
  });

  test('of a union is an alternative, as its ends are, unless it is static or derived', () => {
    const union = cls('A', ['a', { is: 'b', static: true }, { is: 'c', derived: true }], { stereotypes: ['union'] });
    expect(each('members', '{{isAlternative}}', union, cls('B'), association('A', 'B'))).toEqual([
      'true',
      'false',
      'false',
      'true',
    ]);
  });

  test('of an enumeration is a literal, also where it is inherited', () => {
    expect(
      each(
        'literals',
        '{{name}} {{isLiteral}}',
        enumeration('A', ['a']),
        enumeration('B', ['b']),
        generalization('A', 'B'),
      ),
    ).toEqual(['a true', 'b true']);
  });

  test.each([
    ['a: int', 'item int'],
    ['a: int [0..2]', 'isCollection endsInCollection [1] item int'],
    ['a: List<Set<B>>', 'isCollection endsInCollection [1 isWrapped next.depth=2] [2 number=2] item B set'],
    [
      'a: Map<int, Map<B, string?>>',
      'isCollection [1 isWrapped key.name=key key.type=int next.depth=2] [2 isWrapped key.name=key1 key.type=B] item string',
    ],
    [
      'a: Map<int, List<Future<B>>>',
      'isCollection endsInCollection [1 isWrapped key.name=key key.type=int next.depth=2] [2] item object list',
    ],
  ])('%s has the levels %s', (member, expected) => {
    const levels = `{{#each levels}} [{{depth}}${showing('isWrapped', 'number key.name key.type next.depth')}]{{/each}}`;
    const item = '{{#with item}} item {{type}} {{#unless (eq type "int")}}{{collectionKind}}{{/unless}}{{/with}}';
    expect(
      each('attributes', showing('isCollection endsInCollection') + levels + item, cls('A', [member]), cls('B')),
    ).toEqual([expected]);
  });
});

describe('an operation', () => {
  test.each([
    ['f()', 'scope=Public'],
    ['f(): Void', 'scope=Public'],
    ['f(): int', 'returnsValue scope=Public'],
    [{ is: 'f()', classifier: '{1}' }, 'returnsValue scope=Public'],
    ['A()', 'isConstructor scope=Public'],
    ['A(): A', 'isConstructor returnsValue scope=Public'],
    ['A(): int', 'returnsValue scope=Public'],
    [{ is: 'make()', stereotypes: ['constructor'] }, 'isConstructor scope=Public'],
    [{ is: 'f(): int', returnArray: true }, 'returnsValue isMany scope=Public collectionKind=array'],
    [{ is: 'f(): T', templateParameters: [{ name: 'T' }] }, 'returnsValue isVariable scope=Public typeParameters=T'],
    [
      { is: 'f()', static: true, abstract: true, scope: 'Private', code: 'c', behavior: 'b' },
      'isStatic isAbstract scope=Private code=c behavior=b',
    ],
  ])('%j shows %s', (operation, expected) => {
    const template = showing(
      'isStatic isAbstract isConstructor returnsValue isMany isVariable',
      'scope collectionKind typeParameters code behavior',
    );
    expect(each('operations', template, cls('A', [operation]))).toEqual([expected]);
  });

  test('is the first overload of its name and scope, and has parameters with types of their own', () => {
    const out = { name: 'f', scope: 'Private', returnArray: true, parameters: [{ is: 'b: string', kind: 'out' }] };
    const template =
      '{{isFirstOverload}}{{#each parameters}} {{kind}} {{name}}: {{type}} {{upperBound}} {{default}}{{/each}}';
    expect(each('operations', template, cls('A', ['f(): date', 'f(a: int [*] = 1): date', out]))).toEqual([
      'true',
      'false in a: int * 1',
      'true out b: string 1',
    ]);
  });
});

describe('a link', () => {
  const flags =
    'isLink isSource isNavigable isComposite isPart isMultiplicityStated isAddOnly isStatic isConstant toParticipant isOrdered';
  const template = `{{name}}: {{type}} {{memberKind}}${showing(flags, 'role multiplicity scope documentation constraint collectionKind')}`;

  test.each([
    [association('A', 'B'), 'b: B Target isLink isNavigable scope=Public'],
    [
      association({ is: 'B 1 owner', aggregation: 'composite', notes: 'own' }, 'A', { notes: 'line' }),
      'owner: B Source isLink isSource isNavigable isComposite isMultiplicityStated role=owner multiplicity=1 scope=Public documentation=own',
    ],
    [
      association(
        { is: 'A', aggregation: 'composite' },
        { is: 'B', changeable: 'addOnly', access: 'Private' },
        { notes: 'line' },
      ),
      'b: B Target isLink isNavigable isPart isAddOnly scope=Private documentation=line',
    ],
    [
      association('A', {
        is: 'X',
        elementName: 'Ext',
        navigability: 'Non-Navigable',
        changeable: 'frozen',
        scope: 'classifier',
        constraint: 'c',
        collectionKind: 'list',
      }),
      'ext: Ext Target isLink isStatic isConstant isOrdered scope=Public constraint=c collectionKind=list',
    ],
    [
      association('B', { is: 'B', aggregation: 'composite' }, { associationClass: guidOf('A') }),
      'b: B Source isLink isSource isNavigable isMultiplicityStated toParticipant scope=Public',
    ],
  ])('number %# shows its far end', (line, expected) =>
    expect(each('links', template, cls('A'), cls('B'), line)[0]).toBe(expected),
  );

  test('leads to its element, its other end and its connector, and that to both ends', () => {
    const fields =
      '{{element.name}} {{opposite.role}} {{connector.kind}} {{connector.isOutgoing}} {{connector.source.role}} {{connector.target.role}}';
    expect(
      each('links', fields, cls('A'), cls('B'), association('A 1 a', 'B 1 b'), association('B 1 c', 'A 1 d')),
    ).toEqual(['B a Association true a b', 'B d Association false c d']);
  });

  test("has qualifiers, typed by themselves, by the far class's attribute, or as text", () => {
    const line = association({ is: 'A', qualifier: 'code; code: B; other; bare' }, 'B *');
    const fields =
      '{{#each qualifiers}}{{name}}:{{type}}:{{typeElement.name}} {{/each}}{{levels.length}} {{levels.[0].next.key.type}} {{item.type}}';
    expect(each('links', fields, cls('A'), cls('B', ['x: date', 'code: int', 'bare']), line)).toEqual([
      'code:int: code:B:B other:string: bare:string: 5 B B',
    ]);
  });

  test.each([
    ['Box<B>', 'true'],
    ['Other<B>', 'false'],
  ])('with the member type %s has arguments: %s', (memberType, expected) => {
    expect(
      each(
        'links',
        '{{hasArguments}}',
        cls('A'),
        cls('B'),
        generic('Box', [], 'T'),
        generic('Other', [], 'T'),
        association('A', { is: 'Box', memberType }),
      ),
    ).toEqual([expected]);
  });

  test.each([
    ['lines', 'line'],
    ['boxes', 'box'],
    ['copies', 'copy'],
    ['status', 'status'],
    ['staff', 'staff'],
  ])('named %s holds a %s', (role, singular) => {
    expect(each('links', '{{singular}}', cls('A'), cls('B'), association('A', `B * ${role}`))).toEqual([singular]);
  });

  test.each([
    [['f(a)', 'addLine(a)'], [], 'true'],
    [[], ['removeline(a)'], 'true'],
    [['addLine(a, b)', 'add(a)'], [], 'false'],
  ])('has its own adder with %j, or %j in an heir: %s', (own, heirs, expected) => {
    const contents = [
      cls('A', own),
      cls('B'),
      cls('C', heirs),
      generalization('C', 'A'),
      association('A', 'B * lines'),
    ];
    expect(each('links', '{{hasOwnAdder}}', ...contents)).toEqual([expected]);
  });

  const line = (far = {}, near = {}, rest = {}) =>
    association({ is: 'A 1 a', ...near }, { is: 'B * bs', ...far }, rest);
  const b = cls('B', ['other']);
  test.each([
    ['is plain', [b, line()], true],
    ['goes one way', [b, line({}, { navigability: 'Non-Navigable' })], false],
    ...[
      { changeable: 'frozen' },
      { scope: 'classifier' },
      { allowDuplicates: true },
      { memberType: 'B' },
      { collectionKind: 'bag' },
      { derived: true },
      { qualifier: 'k' },
    ].map((far) => [`states ${JSON.stringify(far)}`, [b, line(far)], false]),
    ['has a class', [b, line({}, {}, { associationClass: guidOf('C') })], false],
    ['leads to an interface', [iface('B'), line()], false],
    ['leads to a union', [cls('B', [], { stereotypes: ['union'] }), line()], false],
    ['leads to a table', [cls('B', [], { stereotypes: ['table'] }), line()], false],
    ['leads to an n-ary association', [cls('B', [], { kind: 'Association' }), line()], false],
    ['leads into a generic class', [{ ...generic('Outer', [], 'T'), elements: [b] }, line()], false],
    [
      'shares its name with a member of an heir',
      [b, line(), cls('C', ['x', 'bs: int']), generalization('C', 'A')],
      false,
    ],
    [
      'is narrowed by an heir',
      [b, line(), cls('C', [{ is: 'few: B [*]', redefines: ['bs'] }]), generalization('C', 'A')],
      false,
    ],
    [
      'narrows a member of a base',
      [b, line({ redefines: ['all'] }), cls('C', ['all: B [*]']), generalization('A', 'C')],
      false,
    ],
  ])('that %s is paired or not', (_what, contents, isPaired) =>
    expect(each('links', '{{isPaired}}', cls('A'), ...contents)).toEqual([String(isPaired)]),
  );
});

describe('what a class inherits', () => {
  const owned = '{{owner.name}}.{{name}}';
  const lines = [generalization('A', 'B'), generalization('A', 'C'), realization('A', 'I')];

  test.each([
    ['x: int', 'x: int', ['B.x']],
    ['x: int = 1', 'x: int', ['A.x']],
    [{ is: 'x: int', redefines: ['x'] }, 'x: int', ['A.x']],
    ['x: int', 'x: int [0..1]', ['A.x']],
    ['x: int', { is: 'x: int', derived: true }, ['A.x']],
    [{ is: 'x: int', derived: true }, 'x: int', ['B.x']],
    [{ is: 'y: int', redefines: ['x'] }, 'x: int', ['A.y']],
    ['x: string', 'x: int', ['B.x', 'A.x']],
    [{ is: 'x: int', static: true }, { is: 'x: int', static: true }, ['B.x']],
  ])('with %j over %j, its members are %j', (own, inherited, members) => {
    expect(each('allMembers', owned, cls('A', [own]), cls('B', [inherited]), lines[0])).toEqual(members);
  });

  test('it declares the members of its other bases and interfaces, each once', () => {
    const contents = [
      cls('A', ['a', { is: 'narrow: int', redefines: ['wide'] }]),
      cls('B', ['b']),
      cls('C', ['a', 'b', 'c', 'wide: int', { is: 's', static: true }]),
      iface('I', ['c', 'i']),
      ...lines,
    ];
    expect(each('declaredMembers', `${owned} {{isInherited}}`, ...contents)).toEqual([
      'A.a false',
      'A.narrow false',
      'C.c true',
      'I.i true',
    ]);
    expect(each('ancestors', '{{name}}{{../superclass.name}}{{../supertypes.length}}', ...contents)).toEqual([
      'BB3',
      'CB3',
      'IB3',
    ]);
  });

  test.each([
    [{}, { abstract: true }, 'A.f C.c I.i B.todo B.more J.j'],
    [{ abstract: true }, { abstract: true }, 'A.f C.c I.i'],
    [{}, {}, 'A.f C.c I.i'],
  ])('as %j below %j, it declares the operations %s', (own, base, expected) => {
    const abstract = (is) => ({ is, abstract: true });
    const contents = [
      cls('A', ['f(a: int)'], own),
      cls('B', [abstract('f(b: int)'), abstract('todo()'), abstract('more()'), 'done()'], base),
      cls('C', ['C()', 'c()']),
      iface('I', ['done()', 'c()', 'i()']),
      iface('J', ['j()']),
      realization('B', 'J'),
      ...lines,
    ];
    expect(each('declaredOperations', owned, ...contents).join(' ')).toBe(expected);
  });

  test('its operations are its own, and those that it does not override with the bound types', () => {
    const returning = { name: 'g', parameters: [{ is: 'r: int', kind: 'return' }] };
    const contents = [
      cls('A', ['f(a: int)', 'g()']),
      generic('B', ['B()', 'f(a: T)', 'f(a: string)', returning], 'T'),
      binding('A', 'B', { T: 'int' }),
    ];
    expect(each('allOperations', `${owned}({{parameters.[0].type}})`, ...contents)).toEqual([
      'A.f(int)',
      'A.g()',
      'B.f(string)',
    ]);
  });

  test("a base's variables have the types that the class gives them", () => {
    const contents = [
      generic('A', ['own: V'], 'V'),
      generic('B', ['t: T', 'ts: List<T>', 'u: U', 'n: int'], 'T', 'U'),
      binding('A', 'B', { T: 'date', U: 'V' }),
    ];
    expect(each('allMembers', `{{type}}${showing('isBound isVariable')}`, ...contents)).toEqual([
      'date isBound',
      'List<date>',
      'V isVariable',
      'int',
      'V isVariable',
    ]);
  });

  test.each([
    ['passes on what it is given', [], ['K', 'V'], { K: 'int' }, 'Pair<int, Object>'],
    ["passes on the heir's variable", ['V'], ['K', 'V'], { K: 'int' }, 'Pair<int, V>'],
    ['is given nothing', [], ['K', 'V'], {}, 'Pair'],
    ['lacks a variable that the heir has', ['K', 'V'], ['K'], { K: 'int' }, 'Pair isRaw'],
    ['lacks a variable, as the heir does', ['V'], ['K'], { K: 'int' }, 'Pair'],
  ])('a generic type without arguments keeps its meaning when the base %s', (_what, own, ofBase, actuals, expected) => {
    const contents = [
      generic('A', [], ...own),
      generic('B', ['p: Pair'], ...ofBase),
      generic('Pair', [], 'K', 'V'),
      binding('A', 'B', actuals),
    ];
    const [shown] = each('allMembers', `{{TRANSFORM_TYPE "Java"}}${showing('isRaw')}`, ...contents);
    expect(shown.replace(/type=|"/g, '')).toBe(expected);
  });

  test('a member knows what it narrows, and which base holds its value', () => {
    const contents = [
      cls('A', ['x: int', 'd: int', 'mixed: int', 'own: int']),
      cls('B', ['x: int', { is: 'd: int', derived: true }]),
      cls('C', ['mixed: int']),
      cls('D', ['x: int']),
      ...lines,
      generalization('B', 'D'),
      association('A', 'D 1 end'),
      association('B', 'D 1 end'),
    ];
    const template = '{{name}} {{redefined.owner.name}}/{{original.owner.name}}/{{holder.owner.name}}';
    expect(each('members', template, ...contents)).toEqual(['x B/D/D', 'd B/B/', 'mixed C/C/', 'own //', 'end B/B/B']);
  });
});

test('bases, type parameters and substitutions have views', () => {
  const a = cls('A', [], {
    parents: [{ name: 'P' }, { name: 'Q', implements: true }],
    templateParameters: [
      { name: 'T', type: 'B' },
      { name: 'U', type: 'class' },
    ],
  });
  const line = {
    ...generalization('A', 'B'),
    substitutions: [{ formal: 'X', actual: 'I', actualClassifier: guidOf('I') }],
  };
  const part = `[{{name}}${showing('isInterface hasBound guid', 'element.name bound.name actual')}]`;
  const lists =
    '{{list "ClassBase"}}{{list "ClassInterface"}}{{list "ClassParameter"}}{{#each connectors.[0].substitutions}}{{> ClassBase}}{{/each}}';
  expect(
    expanded(lists, [a, cls('B'), iface('I'), line, realization('A', 'I')], {
      ClassBase: part,
      ClassInterface: part,
      ClassParameter: part,
    }),
  ).toBe(
    '[B guid element.name=B][P][I isInterface guid element.name=I][Q isInterface][T hasBound bound.name=B][U][X element.name=I actual=I]',
  );
});

describe('a package', () => {
  const ofPackages = (template, source) =>
    text({ 'Namespace.hbs': `${template};{{#each packages}}{{> Namespace}}{{/each}}` }, source)
      .split(';')
      .slice(0, -1);

  test('has a namespace that starts below the nearest root', () => {
    const source = modelOf(pkg('a', [pkg('b', [pkg('c', [pkg('d', [])])], { namespaceRoot: true })]));
    expect(
      ofPackages('{{isOutermost}} {{namespaceRoot.name}} {{#each namespacePath}}{{name}}{{/each}}', source),
    ).toEqual(['true  ', 'false  a', 'false b ', 'false b c', 'false b cd']);
  });

  test('counts what no template reaches', () => {
    const source = model(
      cls('A', [], { elements: [cls('In')] }),
      pkg('full', [pkg('deep', [cls('B')])]),
      pkg('empty', [pkg('void', [])]),
      connector('Dependency', 'In', { id: 'package full' }),
      connector('Dependency', { id: 'package void' }, 'X'),
      connector('Dependency', 'A', 'X'),
      connector('Dependency', 'A', 'B'),
      association('A', 'X'),
    );
    expect(ofPackages('{{emptyPackages}} {{connectorsToPackages}} {{connectorsToOutside}}', source)[0]).toBe('2 2 1');
  });
});
