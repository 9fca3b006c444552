import { indexOf, parseListValue, qualifiersOf } from '@mdakit/model';
import { codesOf, valueOf } from '@mdakit/model/testing';
import { writeModel } from '../src';
import { connectorsOf, elementOf, featuresOf, pathsOf, plain, read, tryRead } from './reading';
import { eclipse, guid, rows, sqlite, umlClass } from './samples';

const uml = (...lines) => ['@startuml', ...lines, '@enduml'].join('\n');
const many = { lowerBound: '0', upperBound: '*' };
const sequence = { ...many, ordered: true, allowDuplicates: true };

const facts = uml(
  'enum Level {',
  '  LOW = 10',
  '  OPEN("In work"), CENT(1);',
  '  EARTH(5.97, "blue, mostly")',
  '}',
  'interface Store<T extends Invoice>',
  'class Invoice {',
  '  tags : string [*] = ["a","b c"]',
  '  sizes : int [1..*] = {1, 2}',
  '  labels : Set<String>',
  '  tries : int [*] {bag}',
  '  code : string [1] {redefines key, subsets names}',
  '  /names : string [*] {union}',
  '  at : Instant = now() {readOnly}',
  '  grid : List<List<int>>',
  '  main<K>(args : String[], more : int..., code : String(4)) : Set<K>',
  '}',
  'class Invoices implements Store<Invoice>',
  'Hotel [floor : int; number : int] "1" --> "0..1 room {readOnly, redefines part}" Room',
  'Playlist --> "* songs {ordered, nonunique}" Song',
);

test('a text diagram gives every fact that it states', async () => {
  const result = await tryRead(facts);
  const model = result.value;
  expect(result.diagnostics).toEqual([]);
  expect(featuresOf(model, 'Level')).toEqual([
    { name: 'LOW', default: '10' },
    { name: 'OPEN', default: '"In work"' },
    { name: 'CENT', default: '1' },
    { name: 'EARTH', values: ['5.97', '"blue, mostly"'] },
  ]);
  expect(featuresOf(model, 'Invoice')).toEqual([
    { name: 'tags', type: 'string', ...many, default: '["a","b c"]' },
    { name: 'sizes', type: 'int', upperBound: '*', default: '{1, 2}' },
    { name: 'labels', type: 'String', ...many, collectionKind: 'set' },
    { name: 'tries', type: 'int', ...many, collectionKind: 'bag', allowDuplicates: true },
    { name: 'code', type: 'string', exactlyOne: true, redefines: ['key'], subsets: ['names'] },
    { name: 'names', type: 'string', ...many, derived: true, derivedUnion: true },
    { name: 'at', type: 'Instant', default: 'now()', constant: true },
    { name: 'grid', type: 'List<List<int>>' },
  ]);
  expect(featuresOf(model, 'Invoice', 'operations')).toEqual([
    {
      name: 'main',
      type: 'K',
      ...many,
      collectionKind: 'set',
      templateParameters: [{ name: 'K' }],
      parameters: [
        { name: 'args', type: 'String', ...sequence, collectionKind: 'array' },
        { name: 'more', type: 'int', ...sequence, collectionKind: 'variadic' },
        { name: 'code', type: 'String(4)' },
      ],
    },
  ]);
  const [binding, qualified, ordered] = connectorsOf(model);
  expect(binding).toMatchObject({ kind: 'Realization', substitutions: [{ formal: 'T', actual: 'Invoice' }] });
  expect(qualifiersOf(qualified.source)).toEqual([
    { name: 'floor', type: 'int' },
    { name: 'number', type: 'int' },
  ]);
  expect(qualified.target).toMatchObject({ changeable: 'frozen', redefines: ['part'] });
  expect([ordered.source.multiplicity, ordered.target]).toMatchObject([
    undefined,
    { ordered: true, allowDuplicates: true },
  ]);
});

test.each(['json', 'xmi'])('those facts survive an export as %s', async (format) => {
  const model = await read(facts);
  expect(await read(valueOf(await writeModel(model, format)))).toEqual(model);
});

test.each(['plantuml', 'mermaid'])('those facts survive an export as %s', async (format) => {
  const meaning = (model) =>
    JSON.stringify(plain(model, model.root), (key, value) => {
      if (key === 'qualifier') return qualifiersOf({ qualifier: value });
      return key === 'default' ? (parseListValue(value) ?? value) : value;
    });
  const model = await read(facts);
  expect(JSON.parse(meaning(await read(valueOf(await writeModel(model, format)))))).toEqual(JSON.parse(meaning(model)));
});

test.each([
  ['["a, b", \'c\']', ['"a, b"', "'c'"]],
  ['Set{[1, 2], f(3, 4)}', ['[1, 2]', 'f(3, 4)']],
  ['[]', []],
  ['now()', undefined],
])('the default %s has the items %j', (text, items) => expect(parseListValue(text)).toEqual(items));

test.each([
  ['class B extends Store<Map<K, V>, int>', 'Generalization', ['Map<K, V>', 'int']],
  ['Store<Set<A>> <|-- B', 'Generalization', ['Set<A>']],
  ['B ..> Store : <<bind>> <T -> List<A>>', 'TemplateBinding', ['List<A>']],
])('%s binds a template', async (line, kind, actuals) => {
  const substitutions = actuals.map((actual, at) => ({ formal: 'TU'[at], actual }));
  expect(connectorsOf(await read(uml('class Store<T, U>', line)))).toMatchObject([{ kind, substitutions }]);
});

test('UML 2 gives bindings, qualifiers, redefinition, subsetting and lists of defaults', async () => {
  const signature = `<ownedTemplateSignature xmi:id="sig"><ownedParameter xmi:id="p" constrainingClassifier="room">
    <ownedParameteredElement xmi:id="t" name="T"/></ownedParameter></ownedTemplateSignature>`;
  const model = await read(
    eclipse(
      umlClass(
        'store',
        'Store',
        `${signature}<ownedAttribute xmi:id="all" name="all" type="t" isDerivedUnion="true"/>`,
      ) +
        umlClass('room', 'Room') +
        umlClass(
          'hotel',
          'Hotel',
          `<templateBinding xmi:id="b" signature="sig"><parameterSubstitution formal="p" actual="room"/></templateBinding>
          <ownedAttribute xmi:id="r" name="room" type="room" association="a" subsettedProperty="all">
            <qualifier name="number"><type href="pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#Integer"/></qualifier>
          </ownedAttribute>
          <ownedAttribute xmi:id="s" name="stars" redefinedProperty="r"><defaultValue xmi:type="uml:Expression">
            <operand xmi:type="uml:LiteralString" value="a"/><operand xmi:type="uml:LiteralInteger"/></defaultValue>
          </ownedAttribute>`,
        ) +
        '<packagedElement xmi:type="uml:Association" xmi:id="a" memberEnd="r h"><ownedEnd xmi:id="h" type="hotel"/></packagedElement>',
    ),
  );
  expect(elementOf(model, 'Store')).toMatchObject({
    templateParameters: [{ name: 'T', type: 'Room' }],
    attributes: [{ type: 'T', derivedUnion: true }],
  });
  expect(featuresOf(model, 'Hotel')).toEqual([{ name: 'stars', redefines: ['room'], default: '["a", 0]' }]);
  expect(connectorsOf(model)).toMatchObject([
    { kind: 'TemplateBinding', target: { element: 'Store' }, substitutions: [{ formal: 'T', actual: 'Room' }] },
    { source: { element: 'Hotel', qualifier: 'number : Integer' }, target: { role: 'room', subsets: ['all'] } },
  ]);
});

test('in UML 2 a property means the same as a child element and as an attribute', async () => {
  const properties = { visibility: 'private', isID: 'true', isUnique: 'false', isReadOnly: 'true', upper: '*' };
  const spelled = (spell) => Object.entries(properties).map(spell).join('');
  const classWith = (attributes, children) =>
    eclipse(umlClass('c', 'A', `<ownedAttribute xmi:id="a" name="a"${attributes}>${children}</ownedAttribute>`));
  const asChildren = await read(
    classWith(
      '',
      spelled(([name, value]) => `<${name}>${value}</${name}>`),
    ),
  );
  expect(asChildren).toEqual(
    await read(
      classWith(
        spelled(([name, value]) => ` ${name}="${value}"`),
        '',
      ),
    ),
  );
  expect(featuresOf(asChildren, 'A')).toMatchObject([{ scope: 'Private', isId: true, allowDuplicates: true }]);
});

test('Ecore gives generics, the values of literals and a default that is the text of one', async () => {
  const model = await read(`<ecore:EPackage name="s">
    <eClassifiers xsi:type="ecore:EClass" name="Store"><eTypeParameters name="T"><eBounds eClassifier="#//A"/></eTypeParameters></eClassifiers>
    <eClassifiers xsi:type="ecore:EClass" name="A">
      <eGenericSuperTypes eClassifier="#//Store"><eTypeArguments eClassifier="#//A"/></eGenericSuperTypes>
      <eStructuralFeatures xsi:type="ecore:EAttribute" name="e" defaultValueLiteral="hi" eType="#//E"/>
      <eStructuralFeatures xsi:type="ecore:EReference" name="stores" upperBound="-1" unique="false">
        <eGenericType eClassifier="#//Store"><eTypeArguments eClassifier="#//E"/></eGenericType></eStructuralFeatures>
    </eClassifiers>
    <eClassifiers xsi:type="ecore:EEnum" name="E"><eLiterals name="High" value="1" literal="hi"/><eLiterals name="Low"/></eClassifiers>
  </ecore:EPackage>`);
  expect(elementOf(model, 'Store').templateParameters).toEqual([{ name: 'T', type: 'A' }]);
  expect(featuresOf(model, 'A')).toMatchObject([{ default: 'High' }]);
  expect(featuresOf(model, 'E').map((literal) => literal.default)).toEqual(['1', '0']);
  expect(connectorsOf(model)).toMatchObject([
    { target: { element: 'Store', memberType: 'Store<E>', ordered: true, allowDuplicates: true } },
    { kind: 'Generalization', substitutions: [{ formal: 'T', actual: 'A' }] },
  ]);
});

test("Enterprise Architect's cross references give qualifiers, bindings and subsetting, and a tag gives notes", async () => {
  const connector = (number, Connector_Type, DestRole) => ({
    Connector_Type,
    DestRole,
    Start_Object_ID: 7,
    End_Object_ID: 7,
    ea_guid: guid(number),
  });
  const xref = (number, Name, Type, Behavior, Description) => ({
    Name,
    Type,
    Behavior,
    Description,
    Client: guid(number),
  });
  const model = await read(
    await sqlite({
      t_package: rows.t_package,
      t_object: [{ Object_ID: 7, Object_Type: 'Class', Name: 'Node', Package_ID: 1, ea_guid: guid(2) }],
      t_objectproperties: [
        { Object_ID: 7, Property: 'description', Value: 'Second best.', Notes: '' },
        { Object_ID: 7, Property: 'Definition', Value: '<memo>', Notes: 'A point of a graph.' },
      ],
      t_connector: [
        connector(3, 'Association', 'all'),
        connector(4, 'Association', 'near'),
        connector(5, 'TemplateBinding', ''),
      ],
      t_xref: [
        xref(4, 'MOFProps', 'connectorDestEnd property', 'subsettedProperty', guid(3)),
        xref(
          4,
          'OwnedMembers',
          'connectorSrcEnd property',
          '',
          '@ELEMENT;Name=side;Type=Qualifier;TypeName=int;@ENDELEMENT;',
        ),
        xref(
          5,
          'OwnedMembers',
          'connector property',
          '',
          '@ELEMENT;Type=TemplateParameterSubstitution;FormalName=T;ActualName=int;@ENDELEMENT;',
        ),
      ],
    }),
  );
  expect(elementOf(model, 'Node').notes).toBe('A point of a graph.');
  expect(connectorsOf(model).slice(1)).toMatchObject([
    { source: { qualifier: 'side : int' }, target: { subsets: ['all'] } },
    { substitutions: [{ formal: 'T', actual: 'int' }] },
  ]);
});

test("Umbrello's literals stand directly below their enumeration", async () => {
  const model = await read(`<XMI xmi.version="1.2"><XMI.content><UML:Model xmi.id="m"><UML:Namespace.ownedElement>
    <UML:Enumeration xmi.id="e" name="Leaf"><UML:EnumerationLiteral xmi.id="l" name="needle" value="3"/></UML:Enumeration>
    </UML:Namespace.ownedElement></UML:Model></XMI.content></XMI>`);
  expect(featuresOf(model, 'Leaf')).toEqual([{ name: 'needle', default: '3' }]);
});

test('keywords without a property of their own become tags, and what has no place is reported', async () => {
  const lines = ['async load() throws Timeout', '@Column(name) transient x : int', 'y : int {abstract}', 'log(...)'];
  const result = await tryRead(uml('-struct A {', ...lines, '}'));
  const tagsOf = (list) => featuresOf(result.value, 'A', list)[0].tags.map(({ name, value }) => `${name}=${value}`);
  expect(elementOf(result.value, 'A')).toMatchObject({ scope: 'Private', stereotypes: ['struct'] });
  expect([tagsOf('operations'), tagsOf('attributes')]).toEqual([
    ['async=true', 'throws=Timeout'],
    ['Column=name', 'transient=true'],
  ]);
  expect(result.diagnostics.map(({ code, place }) => `${code} ${place.line}`)).toEqual([
    'mark-not-used 5',
    'mark-not-used 6',
  ]);
});

test("PlantUML's keywords ignore case, and a class may still bear the name of one", async () => {
  const lines = [
    'Abstract Class Party',
    'ENUM State',
    'Class Entity EXTENDS Party',
    'Entity -UP-> State',
    'Note Left Of State : x',
  ];
  const result = await tryRead(uml(...lines));
  expect([result.diagnostics, pathsOf(result.value)]).toEqual([[], ['Party', 'State', 'Entity']]);
  expect(indexOf(result.value).elements).toMatchObject([{ abstract: true }, { kind: 'Enumeration', notes: 'x' }, {}]);
  expect(connectorsOf(result.value).map(({ kind }) => kind)).toEqual(['Generalization', 'Association']);
});

test('a number in brackets is the length of a VARCHAR, and the count of other values', async () => {
  expect(featuresOf(await read(uml('class A {', 'email VARCHAR[120]', 'lines : String[3]', '}')), 'A')).toMatchObject([
    { name: 'email', type: 'VARCHAR', length: '120' },
    { type: 'String', lowerBound: '3', upperBound: '3', collectionKind: 'array' },
  ]);
});

test('an association class that lists the two classes as attributes has each once', async () => {
  const model = await read(uml('Shift : plot : Plot', 'Shift : worker : Gardener', '(Gardener, Plot) .. Shift'));
  expect([elementOf(model, 'Shift').attributes, connectorsOf(model)[0].source.role]).toEqual([undefined, 'worker']);
});

test('in Mermaid a namespace takes in a class that was declared before', async () => {
  const model = await read('classDiagram\nclass Order {\n+int total\n}\nnamespace shop {\nclass Order\n}');
  expect([pathsOf(model), featuresOf(model, 'Order').length]).toEqual([['shop.Order'], 1]);
});

test('a class that is its own base costs only that line', async () => {
  const result = await tryRead(uml('Kite --|> Kite', 'Kite --|> Toy'));
  expect([codesOf(result), connectorsOf(result.value).length]).toEqual([['own-base'], 1]);
});
