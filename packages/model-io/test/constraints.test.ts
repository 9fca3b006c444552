import { indexOf } from '@mdakit/model';
import { association, cls, enumeration, generalization, modelOf, valueOf } from '@mdakit/model/testing';
import fc from 'fast-check';
import { writeModel } from '../src';
import { connectorsOf, elementOf, read, tryRead } from './reading';
import { eaXmi, eclipse, guid, id, nativeXml, starProject, umlClass } from './samples';

/** Each constraint as `holder kind name: text`. */
function listed(model) {
  const { elements, connectors } = indexOf(model);
  const items = [
    ...elements.flatMap((one) => [one, ...(one.attributes ?? []), ...(one.operations ?? [])]),
    ...elements.flatMap(({ operations = [] }) => operations.flatMap(({ parameters = [] }) => parameters)),
    ...connectors.flatMap((one) => [one, one.source, one.target]),
  ];
  return items.flatMap(({ name, role, constraints = [] }) =>
    constraints.map((one) => `${[name ?? role, one.kind, one.name].filter(Boolean).join(' ')}: ${one.text}`),
  );
}

test('a project file has them in four tables and as objects', async () => {
  const object = (n, Name, Object_Type, Note = '') => ({
    Object_ID: n,
    ea_guid: guid(n),
    Package_ID: 1,
    Name,
    Object_Type,
    Note,
  });
  const line = (n, Connector_Type, Start_Object_ID) => ({
    Connector_ID: n,
    ea_guid: guid(n),
    Connector_Type,
    Start_Object_ID,
    End_Object_ID: 2,
  });
  const model = await read(
    nativeXml({
      t_package: [{ Package_ID: 1, ea_guid: guid(1), Name: 'shop' }],
      t_object: [
        object(2, 'A', 'Class'),
        object(3, '', 'Constraint', 'n = 3'),
        object(4, '', 'Constraint', 'Loose'),
        { ...object(9, '', 'Constraint', 'subset'), PDATA4: 'idref1=7;' },
      ],
      t_attribute: [{ ID: 1, Object_ID: 2, ea_guid: guid(5), Name: 'n' }],
      t_operation: [{ OperationID: 1, Object_ID: 2, ea_guid: guid(6), Name: 'f' }],
      t_connector: [{ ...line(7, 'Association', 2), Name: 'x', DestRole: 'next' }, line(8, 'NoteLink', 3)],
      t_objectconstraint: [
        { Object_ID: 2, Constraint: 'self.n = 1', ConstraintType: 'Process', Notes: 'Why it is so' },
        { Object_ID: 2, Constraint: 'big', Notes: 'inv: &lt;b&gt;n&lt;/b&gt; &amp;gt; 2' },
      ],
      t_attributeconstraints: [{ ID: 1, Constraint: 'positive' }],
      t_operationpres: [{ OperationID: 1, PreCondition: 'n = 4' }],
      t_connectorconstraint: [{ ConnectorID: 7, Constraint: 'xor' }],
      t_roleconstraint: [{ ConnectorID: 7, Constraint: 'n = 5', ConnectorEnd: 'Target' }],
    }),
  );
  expect(listed(model)).toEqual([
    'A: n = 3',
    'A: self.n = 1',
    'A big: inv: n > 2',
    'n: positive',
    'f precondition: n = 4',
    'x: subset',
    'x: xor',
    'next: n = 5',
  ]);
  expect(model.omitted.constraints).toBe(1);
  expect(model.repository.items[guid(2)].constraint).toHaveLength(2);
});

test("Enterprise Architect's XMI 2.1 has them in its extension, and repeats them in the standard part", async () => {
  const rule = `<ownedRule xmi:id="${id(3)}"><specification body="n = 3"/></ownedRule>`;
  const extension = `<elements>
    <element xmi:idref="${id(2)}" xmi:type="uml:Class"><constraints><constraint name="one" description="n = 1"/></constraints>
      <attributes><attribute xmi:idref="${id(5)}" name="n"><Constraints><Constraint name="two" notes="n = 2"/></Constraints></attribute></attributes>
    </element>
    <element xmi:idref="${id(3)}" xmi:type="uml:Constraint"><properties documentation="n = 3"/></element></elements>
    <connectors><connector><source xmi:idref="${id(3)}"/><target xmi:idref="${id(2)}"/><properties ea_type="NoteLink"/></connector></connectors>`;
  expect(listed(await read(eaXmi(umlClass(id(2), 'A', rule), extension)))).toEqual([
    'A one: n = 1',
    'A: n = 3',
    'n two: n = 2',
  ]);
});

test('UML 2 has them in classes, operations and packages', async () => {
  const rule = (name, body, rest = '') =>
    `<ownedRule xmi:id="${name}" name="${name}" ${rest}><specification><language>English</language><language>OCL</language><body>Words</body><body>${body}</body></specification></ownedRule>`;
  const content = `${rule('one', 'n = 1')}<ownedAttribute xmi:id="n" name="n"/>
    <ownedOperation xmi:id="f" name="f" postcondition="two">${rule('two', 'n = 2')}</ownedOperation>`;
  const model = await read(
    eclipse(rule('three', 'n = 3', 'constrainedElement="n"') + rule('loose', 'x') + umlClass('a', 'A', content)),
  );
  expect(listed(model)).toEqual(['A one: n = 1', 'n three: n = 3', 'f postcondition two: n = 2']);
  expect(model.omitted).toEqual({ constraints: 1 });
});

test('UML 1 has them in their element, or refers to them', async () => {
  const holding = (content) => `<UML:ModelElement.constraint>${content}</UML:ModelElement.constraint>`;
  const model = await read(`<XMI xmi.version="1.2"><XMI.content><UML:Model xmi.id="m"><UML:Namespace.ownedElement>
    <UML:Class xmi.id="a" name="A">${holding('<UML:Constraint name="n = 1"/><UML:Constraint xmi.idref="c"/>')}
      <UML:Classifier.feature><UML:Attribute name="n">${holding('<UML:Constraint name="n = 3"/>')}</UML:Attribute></UML:Classifier.feature>
    </UML:Class>
    <UML:Constraint xmi.id="c" name="two" constrainedElement="a"><UML:Constraint.body><UML:BooleanExpression body="n = 2"/></UML:Constraint.body></UML:Constraint>
    </UML:Namespace.ownedElement></UML:Model></XMI.content></XMI>`);
  expect(listed(model)).toEqual(['A: n = 1', 'A two: n = 2', 'n: n = 3']);
});

test('Ecore has them in annotations of two styles', async () => {
  const note = (source, key, value) =>
    `<eAnnotations source="http://www.eclipse.org/${source}"><details key="${key}" value="${value}"/></eAnnotations>`;
  const model = await read(`<ecore:EPackage name="shop"><eClassifiers xsi:type="ecore:EClass" name="A">
    ${note('emf/2002/Ecore', 'constraints', 'one inJava')}${note('emf/2002/Ecore/OCL/Pivot', 'one', 'n = 1')}
    <eOperations name="two">${note('emf/2002/Ecore/OCL', 'body', 'n = 2')}<eParameters name="d" eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EDiagnosticChain"/><eParameters name="c"/></eOperations>
    <eOperations name="f">${note('OCL/1.0.0/pre', 'pre', 'true')}</eOperations>
    <eStructuralFeatures xsi:type="ecore:EAttribute" name="n">${note('OCL/1.0.0/derive', 'derive', '3')}</eStructuralFeatures>
    <eStructuralFeatures xsi:type="ecore:EReference" name="next" eType="#//A">${note('emf/2002/Ecore/OCL', 'initial', 'self')}</eStructuralFeatures>
    </eClassifiers></ecore:EPackage>`);
  expect(listed(model)).toEqual([
    'A one: n = 1',
    'A two: n = 2',
    'A: inJava',
    'n derivation: 3',
    'f precondition: true',
    'next initial: self',
  ]);
  expect(elementOf(model, 'A').attributes[0].tags).toBeUndefined();
});

test('StarUML has them in their owner, or in a package', async () => {
  const rule = (name, specification, rest) => ({ _type: 'UMLConstraint', _id: name, name, specification, ...rest });
  const owner = {
    ...{ _type: 'UMLClass', _id: 'a', name: 'A', ownedElements: [rule('one', 'n = 1')] },
    attributes: [{ _id: 'n', name: 'n', ownedElements: [rule('two', 'n = 2')] }],
    operations: [{ _id: 'f', name: 'f', preconditions: [rule('three', 'n = 3')] }],
  };
  const apart = rule('four', 'n = 4', { constrainedElements: [{ $ref: 'a' }] });
  const model = await read(starProject({ _type: 'UMLModel', _id: 'm', ownedElements: [owner, apart] }));
  expect(listed(model)).toEqual(['A one: n = 1', 'A four: n = 4', 'n two: n = 2', 'f precondition three: n = 3']);
  expect(model.omitted).toBeUndefined();
});

describe.each(['json', 'xmi', 'plantuml', 'mermaid'])('exported as %s', (format) => {
  const again = async (model) => {
    const outcome = await tryRead(valueOf(await writeModel(model, format)));
    expect(outcome.diagnostics).toEqual([]);
    return outcome.value;
  };
  const pieces = [
    ...`"'\\{}[]()<>,;:=%$&#~/*«» \n\ta😀`,
    "/'",
    "'/",
    '%%',
    '%date()',
    '&#65;',
    '&lt;',
    '\\n',
    '[[',
    ']]',
    '<<',
    '--',
    '//',
    'inv: ',
    'context B ',
    '@enduml',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 }).map((parts) => parts.join(''));
  const kind = fc.constantFrom('derivation', 'initial', 'body', 'precondition', 'postcondition');
  const constraint = fc.record(
    { name: fc.oneof(fc.constant(''), text), text, kind },
    { requiredKeys: ['name', 'text'] },
  );
  const stated = fc.record({ constraints: fc.array(constraint, { minLength: 1, maxLength: 2 }) });

  test('any constraint and any pattern reads back the same', () =>
    fc.assert(
      fc.asyncProperty(fc.array(stated, { minLength: 9, maxLength: 9 }), text, async (on, value) => {
        const model = modelOf(
          cls(
            'A',
            [
              { is: 'n: int', ...on[0], tags: [{ name: 'pattern', value }] },
              { is: 'f()', ...on[1], parameters: [{ is: 'p: int', ...on[2] }] },
              { is: 'g(): int', ...on[3] },
            ],
            on[4],
          ),
          cls('B'),
          enumeration('E', [{ name: 'e', ...on[5] }]),
          association('A', { is: 'B * bs', ...on[6] }, { name: 'x', ...on[7] }),
          { ...generalization('B', 'A'), ...on[8] },
        );
        const copy = await again(model);
        expect(listed(copy)).toEqual(listed(model));
        expect(elementOf(copy, 'A').attributes[0].tags).toEqual([{ name: 'pattern', value }]);
        expect(connectorsOf(copy).map(({ name }) => name)).toEqual(['x', '']);
      }),
      { numRuns: 40 },
    ));

  test('the rules of a diagram read back the same', async () => {
    const model = await read(
      '@startuml\nclass A {\n{inv big: n > 1}\nn : int {n < 9}\n/m : int {derive="n + 1"}\n}\n@enduml',
    );
    expect(listed(await again(model))).toEqual(listed(model));
  });
});
