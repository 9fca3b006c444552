import { indexOf } from '@mdakit/model';
import { connectorsOf, elementOf, featuresOf, pathsOf, plain, read } from './reading';
import { eclipse, starProject, umlClass } from './samples';

const many = { lowerBound: '0', upperBound: '*' };
const shown = (model, name) => plain(model, elementOf(model, name));

describe('StarUML', () => {
  const ref = ($ref) => ({ $ref });
  const node = (type, name, rest) => ({ _type: `UML${type}`, _id: name, name, ...rest });
  const project = (...ownedElements) => read(starProject(node('Model', 'Model', { ownedElements })));

  test('gives the flags of classes, attributes and operations', async () => {
    const attributes = [
      node('Attribute', 'a', { isStatic: true, isReadOnly: true, isDerived: true, isID: true, defaultValue: '1' }),
      node('Attribute', 'b', { multiplicity: '1', isUnique: true, isLeaf: true }),
      node('Attribute', 'c', { multiplicity: '0..2', isUnique: true, isOrdered: true }),
    ];
    const parameters = [node('Parameter', 'p', { direction: 'out', defaultValue: '2', isReadOnly: true })];
    const flags = { isStatic: true, isAbstract: true, isQuery: true };
    const operations = [node('Operation', 'f', { ...flags, specification: 'why', parameters })];
    const templateParameters = [{ name: 'T', parameterType: 'class', defaultValue: 'int' }];
    const own = { isAbstract: true, isFinalSpecialization: true, isActive: true, visibility: 'package' };
    const model = await project(node('Class', 'A', { ...own, attributes, operations, templateParameters }));
    expect(shown(model, 'A')).toEqual({
      ...{ kind: 'Class', name: 'A', abstract: true, isLeaf: true, isActive: true, scope: 'Package' },
      templateParameters: [{ name: 'T', default: 'int' }],
      attributes: [
        { name: 'a', static: true, constant: true, derived: true, isId: true, default: '1' },
        { name: 'b', exactlyOne: true, constant: true },
        { name: 'c', lowerBound: '0', upperBound: '2', collectionKind: 'set', ordered: true },
      ],
      operations: [
        {
          ...{ name: 'f', static: true, abstract: true, isQuery: true, behavior: 'why' },
          parameters: [{ name: 'p', kind: 'out', default: '2', fixed: true }],
        },
      ],
    });
  });

  test('gives the facts of ends and bindings, and leaves out a line with one end', async () => {
    const end1 = { reference: ref('A'), navigable: 'notNavigable', aggregation: 'shared', qualifiers: [{ name: 'k' }] };
    const end2 = { reference: ref('B'), navigable: 'navigable', isOrdered: true, isDerived: true, isReadOnly: true };
    const ends = { source: ref('A'), target: ref('B') };
    const model = await project(
      ...['A', 'B'].map((name) => node('Class', name)),
      node('Association', 'x', { end1, end2 }),
      node('Association', 'half', { end1 }),
      node('Dependency', 'loose', { source: ref('A') }),
      node('TemplateBinding', 'y', { ...ends, parameterSubstitutions: [{ formal: 'T', actual: ref('A') }] }),
    );
    expect(connectorsOf(model)).toMatchObject([
      {
        source: { navigability: 'Non-Navigable', aggregation: 'shared', qualifier: 'k' },
        target: { navigability: 'Navigable', ordered: true, derived: true, changeable: 'frozen' },
      },
      { kind: 'TemplateBinding', substitutions: [{ formal: 'T', actual: 'A' }] },
    ]);
  });

  test('makes packages of its models only where two hold classes', async () => {
    const holding = (name) => node('Model', name, { ownedElements: [node('Class', name.toUpperCase())] });
    expect(pathsOf(await read(starProject(holding('a'), node('Model', 'empty'))))).toEqual(['A']);
    expect(pathsOf(await read(starProject(holding('a'), holding('b'))))).toEqual(['a.A', 'b.B']);
  });
});

describe('Ecore', () => {
  const builtIn = (name) => `eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//${name}"`;
  const classifier = (type, name, rest = '', content = '') =>
    `<eClassifiers xsi:type="ecore:${type}" name="${name}" ${rest}>${content}</eClassifiers>`;
  const feature = (type, name, rest) => `<eStructuralFeatures xsi:type="ecore:${type}" name="${name}" ${rest}/>`;
  const ecore = (...content) => read(`<ecore:EPackage name="shop">${content.join('')}</ecore:EPackage>`);

  test('gives the flags of attributes, the signatures of operations and the base of a data type', async () => {
    const content = [
      feature('EAttribute', 'a', `${builtIn('EInt')} changeable="false"`),
      feature('EAttribute', 'b', `${builtIn('ELongObject')} changeable="false" derived="true" lowerBound="1"`),
      feature('EAttribute', 'c', `${builtIn('EDate')} upperBound="-1" ordered="false" unique="false"`),
      feature('EReference', 'd', builtIn('EObject')),
      `<eOperations name="f" ${builtIn('EInt')}><eParameters name="p" upperBound="-1" eType="#//Day"/></eOperations>`,
    ];
    const model = await ecore(
      classifier('EClass', 'A', 'abstract="true"', content.join('')),
      classifier('EDataType', 'Day', 'instanceClassName="java.time.LocalDate"'),
    );
    expect(shown(model, 'A')).toEqual({
      ...{ kind: 'Class', name: 'A', abstract: true },
      attributes: [
        { name: 'a', type: 'int', lowerBound: '0', constant: true },
        { name: 'b', type: 'Long', derived: true },
        { name: 'c', type: 'DateTime', ...many, allowDuplicates: true },
        { name: 'd', type: 'Object', lowerBound: '0' },
      ],
      operations: [
        { name: 'f', type: 'int', parameters: [{ name: 'p', type: 'Day', classifier: 'Day', ...many, ordered: true }] },
      ],
    });
    expect(shown(model, 'Day')).toMatchObject({ kind: 'DataType', parents: [{ name: 'LocalDate' }] });
  });

  test('gives a reference without an opposite a near end, and finds the container on either side', async () => {
    const references = [
      feature('EReference', 'a', 'eType="#//B" changeable="false"'),
      feature('EReference', 'b', 'eType="#//B" containment="true"'),
      feature('EReference', 'whole', 'eType="#//B" eOpposite="#//B/part"'),
    ];
    const part = feature('EReference', 'part', 'eType="#//A" containment="true" eOpposite="#//A/whole"');
    const model = await ecore(classifier('EClass', 'A', '', references.join('')), classifier('EClass', 'B', '', part));
    const end = (element, role) => ({ element, role, multiplicity: '0..1', navigability: 'Navigable' });
    const near = { element: 'A', navigability: 'Non-Navigable' };
    expect(connectorsOf(model).map(({ source, target }) => [source, target])).toEqual([
      [
        { ...near, multiplicity: '0..*' },
        { ...end('B', 'a'), changeable: 'frozen' },
      ],
      [{ ...near, multiplicity: '0..1', aggregation: 'composite' }, end('B', 'b')],
      [end('A', 'part'), { ...end('B', 'whole'), aggregation: 'composite' }],
    ]);
  });
});

describe('UML 2', () => {
  const attribute = (name, rest, content = '') => `<ownedAttribute name="${name}" ${rest}>${content}</ownedAttribute>`;
  const initial = (type, rest = '') => `<defaultValue xmi:type="uml:${type}" ${rest}/>`;

  test.each([
    ['isStatic="true" isReadOnly="true"', '', { static: true, constant: true }],
    ['isDerived="true" isID="true"', '', { derived: true, isId: true }],
    ['lower="2"', '', { lowerBound: '2', upperBound: '2' }],
    ['lower="0"', '', { lowerBound: '0' }],
    ['lower="-1"', '', many],
    ['upper="3" isOrdered="true"', '', { upperBound: '3', ordered: true }],
    ['upper="3" isUnique="false"', '', { upperBound: '3', allowDuplicates: true }],
    ['', '<xmi:Extension><modelExtension><lowerValue/></modelExtension></xmi:Extension>', { lowerBound: '0' }],
    ['default="7"', '', { default: '7' }],
    ['', initial('LiteralBoolean'), { default: 'false' }],
    ['', initial('LiteralReal'), { default: '0' }],
    ['', initial('Expression', 'symbol="now"'), { default: 'now' }],
    ['type="EASQL_Server_2008_money"', '', { type: 'money' }],
    ['type="EAJava__undefined_"', '', {}],
    ['', '<type href="http://www.omg.org/spec/UML/PrimitiveTypes.xmi#PrimitiveTypes-Real"/>', { type: 'Real' }],
    ['', '<type href="pathmap://LIBRARY/Types.uml#_opaque?Types/Money"/>', { type: 'Money' }],
  ])('reads an attribute with %j and %j', async (rest, content, facts) => {
    const model = await read(eclipse(umlClass('a', 'A', attribute('x', rest, content))));
    expect(featuresOf(model, 'A')).toEqual([{ name: 'x', ...facts }]);
  });

  test('makes an element of an association with three ends', async () => {
    const ends = [...'abc'].map((type) => `<ownedEnd xmi:id="to-${type}" name="${type}" type="${type}"/>`);
    const association = `<packagedElement xmi:type="uml:Association" xmi:id="x" name="X">${ends.join('')}</packagedElement>`;
    const model = await read(eclipse([...'abc'].map((it) => umlClass(it, it.toUpperCase())).join('') + association));
    expect(connectorsOf(model).map(({ source, target }) => [source.element, target.element, target.role])).toEqual([
      ['X', 'A', 'a'],
      ['X', 'B', 'b'],
      ['X', 'C', 'c'],
    ]);
  });
});

describe('UML 1', () => {
  const owned = (content) => `<UML:Namespace.ownedElement>${content}</UML:Namespace.ownedElement>`;
  const classes = [...'ABC'].map((name) => `<UML:Class xmi.id="${name}" name="${name}"/>`).join('');
  const xmi1 = (content) =>
    read(
      `<XMI xmi.version="1.2"><XMI.content><UML:Model xmi.id="m" name="shop">${owned(classes + content)}</UML:Model></XMI.content></XMI>`,
    );
  const association = (type, ...ends) =>
    `<UML:${type} xmi.id="x" name="X"><UML:Association.connection>${ends.map((it) => `<UML:AssociationEnd ${it}/>`).join('')}</UML:Association.connection></UML:${type}>`;
  const linesOf = (model) => connectorsOf(model).map((it) => `${it.kind} ${it.source.element} ${it.target.element}`);

  test('gives each kind of relation, and none for one without a far end', async () => {
    const model = await xmi1(
      `<UML:Generalization xmi.id="g" child="A" parent="B"/><UML:Abstraction xmi.id="r" client="B" supplier="C"/>
       <UML:Dependency xmi.id="d" client="C" supplier="A"/><UML:Dependency xmi.id="e" client="C"/>`,
    );
    expect(linesOf(model)).toEqual(['Generalization A B', 'Realization B C', 'Dependency C A']);
  });

  test('gives an association class with the facts of its ends', async () => {
    const far = 'participant="B" name="b" ordering="ordered" changeability="frozen" visibility="private"';
    const model = await xmi1(association('AssociationClass', 'type="A" aggregation="aggregate"', far));
    expect(connectorsOf(model)).toMatchObject([
      {
        ...{ kind: 'Association', name: '', associationClass: 'X', source: { element: 'A', aggregation: 'shared' } },
        target: { element: 'B', role: 'b', ordered: true, changeable: 'frozen', access: 'Private' },
      },
    ]);
  });

  test('makes an element of an association with three ends', async () => {
    const model = await xmi1(association('Association', 'type="A"', 'type="B"', 'type="C"'));
    expect([elementOf(model, 'X').kind, ...linesOf(model)]).toEqual([
      'Association',
      ...[...'ABC'].map((name) => `Association X ${name}`),
    ]);
  });

  test('gives packages, flags and template parameters', async () => {
    const parameter =
      '<UML:ModelElement.templateParameter><UML:TemplateParameter name="T"/></UML:ModelElement.templateParameter>';
    const inner = `<UML:Class xmi.id="D" name="D" isAbstract="true" isLeaf="true">${parameter}</UML:Class>`;
    const model = await xmi1(`<UML:Subsystem xmi.id="s" name="s">${owned(inner)}</UML:Subsystem>`);
    expect([model.root.name, indexOf(model).pathOf(elementOf(model, 'D')), shown(model, 'D')]).toEqual([
      'shop',
      's.D',
      { kind: 'Class', name: 'D', abstract: true, isLeaf: true, templateParameters: [{ name: 'T' }] },
    ]);
  });
});
