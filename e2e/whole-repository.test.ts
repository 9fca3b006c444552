import { elementKinds, indexOf } from '@mdakit/model';
import { association, cls, connector, generalization, guidOf, model, modelOf, pkg } from '@mdakit/model/testing';
import { saveRepository, table } from '@mdakit/testing/samples/ea-repository';
import { projectWith, TestProject } from './support/project';

/** What some CTF templates write for a model, a line for each. */
async function written(file, templates, project = new TestProject()) {
  const all = {
    File: '%list="Namespace"%',
    Namespace: '%list="Class" @separator="\\n"%\n%list="Namespace"%',
    ...templates,
  };
  for (const [name, text] of Object.entries(all)) project.write(`templates/t/${name}.ctf`, text);
  const { text, diagnostics } = await project.json('transform', file, '-t', 't', '--write-only');
  return { lines: text.split('\n').flatMap((line) => line.trim() || []), diagnostics };
}

const dated = { CreatedDate: '2020-01-02 03:04:05', ModifiedDate: '2021-01-02 03:04:05' };
const shop = modelOf(
  pkg(
    'Shop',
    [
      cls(
        'Order',
        [
          { is: 'total: int', rows: { t_attributeconstraints: [{ Constraint: 'positive', Type: 'Invariant' }] } },
          { is: 'pay()', row: { Synchronized: 1 }, rows: { t_operationpres: [{ PreCondition: 'open' }] } },
          { is: 'ship()', row: { Concurrency: 'Guarded' } },
        ],
        {
          row: { ...dated, GenFile: 'src\\Order.java', Header1: 'import a.B;' },
          rows: {
            t_objectconstraint: [{ Constraint: 'total >= 0', ConstraintType: 'Invariant', Status: 'Approved' }],
            t_objectrequires: [{ Requirement: 'Is audited', ReqType: 'Functional', Notes: '<b>Every</b> change' }],
            t_objectscenarios: [{ Scenario: 'Basic', ScenarioType: 'Basic Path' }, { Scenario: 'Late' }],
            t_objecttests: [{ Test: 'Sums', TestClass: 2, CheckBy: 'QA' }],
          },
        },
      ),
      cls('Line', ['sum: int']),
      cls('Base'),
      association('Order', 'Line 0..* lines', {
        direction: 'Source -> Destination',
        row: { StyleEx: `LFSP=${guidOf('Order.total')}L;`, DestStyle: 'Union=1;Owned=0;Navigable=Navigable;' },
      }),
      association('Order', 'Base 1 owned', { direction: 'Source -> Destination', row: { DestStyle: 'Owned=1;' } }),
      { ...generalization('Order', 'Base'), row: { VirtualInheritance: 1, LinkAccess: 'Private' } },
    ],
    { row: { Abstract: 1, Complexity: 3, PDATA5: 'sales', GenType: 'Java', Phase: '2.0', Status: 'Approved' } },
  ),
);
const options = {
  t_genopt: [{ AppliesTo: 'class', Option: 'sAssocName=the$LinkClass;bConstructor=0;bDestructor=1;' }],
};
const onOrder = (text) => `%if className != "Order"%\n%endTemplate%\n${text}`;
const list = (name) => `%list="${name}" @separator="\\n"%`;
const lists = (...names) => names.map(list).join('\n');

describe.each(['qea', 'xmi', 'json'])('in a model saved as %s', (format) => {
  async function saved() {
    const project = new TestProject();
    const file = await saveRepository(project, shop, 'model.qea', options);
    return format === 'qea'
      ? file
      : project.source((await project.json('export', file, '--format', format)).text, `model.${format}`);
  }

  test('fields give what the repository holds', async () => {
    const { lines } = await written(await saved(), {
      Class:
        onOrder(`# %packageAbstract%|%packageComplexity%|%packageKeywords%|%packageLanguage%|%packagePhase%|%packageStatus%
# %classCreated%|%classModified%|%fileName%|%fileExtension%|%classImports%
# %genOptDefaultAssocAttName%|%genOptGenConstructor%|%genOptGenDestructor%
${lists('Operation', 'LinkedAttribute', 'ClassBase', 'Connector')}`),
      Operation: '# %opName%|%opSynchronized%',
      LinkedAttribute: '# %linkAttRole%|%linkAttOwnedByClass%|%linkAttOwnedByAssociation%',
      ClassBase: '# %classBaseName%|%classBaseScope%|%classBaseVirtual%',
      Connector:
        '# %connectorSourceFeatureType%|%connectorSourceFeatureName%|%connectorDestDerivedUnion%|%connectorDestOwned%',
    });
    expect(lines.map((line) => line.slice(2))).toEqual([
      'T|3|sales|Java|2.0|Approved',
      '2020-01-02 03:04:05|2021-01-02 03:04:05|Order.java|.java|import a.B;',
      'the$LinkClass||T',
      ...['pay|T', 'ship|', 'lines||T', 'owned|T|', 'Base|Private|T', 'Attribute|total|T|', '|||T', '|||'],
    ]);
  });

  test('lists run over constraints, requirements, scenarios and tests', async () => {
    const { lines } = await written(await saved(), {
      Class: onOrder(lists('Constraint', 'Requirement', 'Scenario', 'Test', 'Risk', 'Attribute', 'Operation')),
      Attribute: list('Constraint'),
      Operation: list('Constraint'),
      Constraint: '# %attName%%opName%|%constraintName%|%constraintType%|%constraintStatus%',
      Requirement: '# %requirementName%|%requirementType%|%requirementNotes%',
      Scenario: '# %className%|%scenarioName%|%scenarioType%',
      Test: '# %testName%|%testClass%|%testCheckedBy%',
    });
    expect(lines.map((line) => line.slice(2))).toEqual([
      '|total >= 0|Invariant|Approved',
      'Is audited|Functional|Every change',
      ...['Order|Basic|Basic Path', 'Order|Late|', 'Sums|Integration|QA'],
      ...['total|positive|Invariant|', 'pay|open|Pre-condition|'],
    ]);
  });
});

test('an option on the command line wins over that of the repository', async () => {
  const project = projectWith({ 't/File.ctf': '# %genOptDefaultAssocAttName%' });
  const file = await saveRepository(project, shop, 'model.qea', options);
  const flags = ['-t', 't', '--write-only', '--option', 'genOptDefaultAssocAttName=my'];
  expect((await project.json('transform', file, ...flags)).text.trim()).toBe('# my');
});

test('a list of attributes, bases or interfaces goes on with its linked template, once', async () => {
  const file = new TestProject().source(
    '@startuml\nclass Order {\n total : int\n}\ninterface Audited\nOrder --> "1" Customer : buyer\nOrder --|> Base\nOrder ..|> Audited\n@enduml',
  );
  const templates = {
    Attribute: '# %attName%',
    ClassBase: '',
    ClassInterface: '',
    LinkedAttribute: '# to %linkAttName%',
    LinkedClassBase: '# is %linkParentName%',
    LinkedClassInterface: '# does %linkParentName%',
  };
  for (const more of [[], ['LinkedAttribute']]) {
    const Class = onOrder(lists('Attribute', ...more, 'ClassBase', 'ClassInterface'));
    expect((await written(file, { ...templates, Class })).lines).toEqual([
      '# total',
      '# to Customer',
      '# is Base',
      '# does Audited',
    ]);
  }
});

test("notes and boundaries do not reach templates in Enterprise Architect's language, nor do their links", async () => {
  const project = projectWith({
    't/Class.ctf': `Table { %TRANSFORM_REFERENCE()% name="%className%" }\n${list('Connector')}`,
  });
  const source = model(
    cls('Order'),
    cls('', [], { kind: 'Note', id: 'note' }),
    cls('Sales', [], { kind: 'Boundary' }),
    connector('NoteLink', 'note', 'Order'),
  );
  const { diagnostics } = await project.json('transform', await saveRepository(project, source), '-t', 't');
  expect(indexOf(await project.results()).elements.map(({ name }) => name)).toEqual(['Order']);
  expect(diagnostics).toEqual([]);
});

test('a package that holds only notes and states gives no package of code', async () => {
  const project = new TestProject();
  const drawn = pkg('Flow', [cls('', [], { kind: 'Note', id: 'note' }), cls('Open', [], { kind: 'State' })]);
  const file = await saveRepository(project, model(pkg('Sales', [cls('Order')]), drawn));
  await project.json('transform', file, '-t', 'java,csharp,typescript,xsd,openapi');
  const names = indexOf(await project.results()).packages.map(({ name }) => name.toLowerCase());
  expect(names.filter((name) => name === 'sales')).toHaveLength(5);
  expect(names).not.toContain('flow');
});

test('a macro without a value is named once, with all its places', async () => {
  const project = projectWith({ 't/Class.ctf': 'Class { name="%className%%classMacros%%genOptNone%%classMacros%" }' });
  const { diagnostics } = await project.json(
    'transform',
    project.source(model(cls('A'), cls('B'), cls('C'))),
    '-t',
    't',
  );
  expect(diagnostics.map(({ code, message, also }) => [code, message.split(' ')[2], also.length + 1])).toEqual([
    ['macro-without-value', 'classMacros', 3],
    ['macro-without-value', 'genOptNone', 3],
  ]);
});

test('a language or database without a generator is named once with a count, and the rest is generated', async () => {
  const project = new TestProject();
  const code = (name, language) => cls(name, ['x: int'], { language });
  const source = model(
    code('A', 'Java'),
    code('B', 'Ada'),
    code('C', 'Ada'),
    table('T', 'DB2', ['x: INT']),
    table('U', 'SQLite', ['x: INT']),
  );
  const { diagnostics } = await project.json('generate', await saveRepository(project, source));
  expect(diagnostics.map(({ message }) => message)).toEqual([
    '2 elements are not generated: there is no generator for the language Ada.',
    '1 element is not generated: there is no generator for the database DB2.',
  ]);
  expect(project.read('A.java')).toContain('class A');
  expect(project.read('schema.sql')).toContain('CREATE TABLE "U"');
});

test('the absolute filenames of classes that were read from source code are named once', async () => {
  const project = new TestProject();
  const read = (name, GenFile) => cls(name, [], { language: 'Java', row: { GenFile } });
  const source = model(read('A', 'C:\\src\\A.java'), read('B', '/src/B.java'), read('C', '\\\\share\\C.java'));
  const { diagnostics } = await project.json('generate', await saveRepository(project, source));
  expect(diagnostics.map(({ code, also }) => [code, also.length + 1])).toEqual([['filename-ignored', 3]]);
  expect(project.read('model/shop/C.java')).toContain('class C');
});

describe('copy', () => {
  function outlineOf(whole) {
    const index = indexOf(whole);
    const nameOf = (guid) => index.element(guid)?.name;
    return {
      elements: index.elements.map((it) => [
        it.kind,
        it.name,
        it.notes,
        it.tags,
        index.outerOf(it.guid)?.name,
        nameOf(it.classifier),
      ]),
      connectors: index.connectors
        .map((it) => [it.kind, it.stereotypes, nameOf(it.source.element), nameOf(it.target.element), it.tags])
        .sort(),
    };
  }
  async function copied(source, more) {
    const project = new TestProject();
    const file = await saveRepository(project, source, 'model.qea', more);
    const { diagnostics } = await project.json('transform', file, '-t', 'copy');
    const read = outlineOf(JSON.parse((await project.json('export', file, '--format', 'json')).text));
    expect(outlineOf(await project.results())).toEqual(read);
    return { ...read, diagnostics };
  }
  const of = (kind, name, rest) => cls(name, [], { kind, ...rest });

  test('gives every kind of element that intermediary text can state', async () => {
    const { elements } = await copied(model(...elementKinds.map((kind) => of(kind, `a ${kind}`))));
    expect(elements.map(([kind]) => kind).sort()).toEqual([...elementKinds].sort());
  });

  test('gives a state model with its triggers, guards and effects', async () => {
    const states = [of('StateNode', '', { id: 'start', row: { NType: 3 } }), of('State', 'Open'), of('State', 'Paid')];
    const flow = (from, to, row, id) => connector('StateFlow', { id: from }, { id: to }, { row, id });
    const source = model(
      of('StateMachine', 'Life', { elements: states }),
      of('Trigger', 'refund'),
      flow('start', 'Open'),
      flow('Open', 'Paid', { PDATA1: 'pay', PDATA2: 'total > 0', PDATA3: 'ship("now")' }),
      flow('Paid', 'Open', {}, 'back'),
    );
    const t_xref = [{ Name: 'MOFProps', Behavior: 'trigger', Description: guidOf('refund'), Client: guidOf('back') }];
    const { elements, connectors } = await copied(source, { t_xref });
    expect(elements).toContainEqual([
      'StateNode',
      '',
      undefined,
      [{ name: 'kind', value: 'initial' }],
      'Life',
      undefined,
    ]);
    expect(
      connectors.map(([kind, , from, , tags]) => [kind, from, ...(tags ?? []).map((it) => `${it.name} ${it.value}`)]),
    ).toEqual([
      ['Transition', ''],
      ['Transition', 'Open', 'effect ship("now")', 'guard total > 0', 'trigger pay'],
      ['Transition', 'Paid', 'trigger refund'],
    ]);
  });

  test('says that connectors between packages stay behind', async () => {
    const project = new TestProject();
    const packages = ['A', 'B'].map((name) => pkg(name, [cls(`In${name}`)], { row: {} }));
    const file = await saveRepository(
      project,
      model(
        ...packages,
        connector('Dependency', { id: 'package A' }, { id: 'package B' }),
        connector('NoteLink', { id: 'package A' }, 'InA'),
        connector('NoteLink', { id: 'package A' }, 'InB'),
      ),
    );
    expect((await project.json('transform', file, '-t', 'copy')).diagnostics).toMatchObject([
      { message: expect.stringContaining('lead to a package are not copied: 3.') },
    ]);
  });

  test('counts the packages without elements, and the connectors between them', async () => {
    const project = new TestProject();
    const drawn = pkg('A', [pkg('B', []), connector('Nesting', { id: 'package B' }, { id: 'package A' })]);
    const { diagnostics } = await project.json('transform', project.source(model(cls('Order'), drawn)), '-t', 'copy');
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'Packages without elements are not copied: 2.',
      'Connectors that lead to a package are not copied: 1.',
    ]);
  });

  test('names each connector that leads out of the model once', async () => {
    const project = new TestProject();
    const out = (kind, name) => connector(kind, 'Order', { id: name, elementName: name });
    const source = model(
      cls('Order'),
      out('Dependency', 'Log'),
      out('NoteLink', 'Hint'),
      out('Realization', 'Audited'),
    );
    const { diagnostics } = await project.json('transform', project.source(source), '-t', 'copy');
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'Its realization with Audited is left out, since that element is not in the model.',
      'Dependencies, note links and their like that lead out of the model are not copied: 2.',
    ]);
  });

  test('gives a use-case model, and says that scenarios stay behind', async () => {
    const { connectors, diagnostics } = await copied(
      model(
        of('Actor', 'Clerk'),
        of('Boundary', 'Till'),
        of('UseCase', 'Sell', { rows: { t_objectscenarios: [{ Scenario: 'Basic' }] } }),
        of('UseCase', 'Pay'),
        of('Note', '', { id: 'note', notes: 'Cash only' }),
        connector('UseCase', 'Clerk', 'Sell'),
        connector('UseCase', 'Sell', 'Pay', { stereotypes: ['include'] }),
        connector('NoteLink', 'note', 'Pay'),
      ),
    );
    expect(connectors).toHaveLength(3);
    expect(diagnostics).toMatchObject([
      { message: expect.stringContaining('"scenario"'), place: { element: 'Model.shop.Sell' } },
    ]);
  });
});

describe('a project’s own ways to print code', () => {
  const stored = (TemplateType) => ({ TemplateType, TemplateName: 'Class', Template: 'toy %className%' });

  test('give Java its prefixes, unless an option states others', async () => {
    const project = new TestProject();
    const rows = { t_genopt: [{ AppliesTo: 'class', Option: 'sJGetPrefix=read;sJSetPrefix=write;' }] };
    const file = await saveRepository(project, model(cls('Order', ['total: int'])), 'model.qea', rows);
    await project.transform(file, 'java', '--option', 'setPrefix=put');
    expect(project.read('Order.java')).toMatch(/readTotal\(\)[^]*putTotal\(/);
  });

  test('are named until they are imported, and then print their classes', async () => {
    const project = new TestProject();
    const rows = { t_template: ['Toy_Code_Template', 'Java_Code_Template', 'MySQL_DDL_Template'].map(stored) };
    const source = model(cls('Order', [], { language: 'Java' }), cls('Top', [], { language: 'Toy' }));
    const file = await saveRepository(project, source, 'model.qea', rows);
    const named = async () =>
      (await project.json('generate', file)).diagnostics.flatMap(({ code, message }) =>
        code === 'project-templates-not-run' ? /\w+_Template/.exec(message)[0] : [],
      );
    expect(await named()).toEqual(['Java_Code_Template', 'MySQL_DDL_Template', 'Toy_Code_Template']);
    await project.json('templates', 'import', file);
    expect(await named()).toEqual(['Java_Code_Template', 'MySQL_DDL_Template']);
    expect(project.read('Top.toy')).toBe('toy Top\n');
  });
});

test('states and actions keep their kind in the part of an XMI file that any tool reads', async () => {
  const project = new TestProject();
  const nodes = Object.entries({ Open: 'State', Paid: 'State', Pack: 'Action', Ship: 'Action' });
  const source = model(
    ...nodes.map(([name, kind]) => cls(name, [], { kind })),
    connector('Transition', 'Open', 'Paid'),
    connector('ControlFlow', 'Pack', 'Ship'),
  );
  const { text } = await project.json('export', project.source(source), '--format', 'xmi');
  expect(
    text
      .slice(0, text.indexOf('</uml:Model>'))
      .match(/(?<=xmi:type="uml:)\w+/g)
      .slice(2),
  ).toEqual([
    ...['StateMachine', 'Region', 'State', 'State', 'Transition'],
    ...['Activity', 'OpaqueAction', 'OpaqueAction', 'ControlFlow'],
  ]);
  const again = JSON.parse((await project.json('export', project.source(text, 'again.xmi'), '--format', 'json')).text);
  expect([indexOf(again).elements.map(({ kind }) => kind), again.omitted]).toEqual([
    nodes.map(([, kind]) => kind),
    undefined,
  ]);
});

test('a stored @Override among other annotations is not written again', async () => {
  const project = new TestProject();
  const run = (tags = []) => ({ is: 'run(): void', tags });
  const heir = cls('B', [run([{ name: 'annotations', value: '@Deprecated@Override' }])], { language: 'Java' });
  await project.json(
    'generate',
    project.source(model(cls('A', [run()], { language: 'Java' }), heir, generalization('B', 'A'))),
  );
  expect(project.read('B.java').match(/@Override/g)).toHaveLength(1);
});
