import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { association, cls, codesOf, enumeration, generalization, model } from '@mdakit/model/testing';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import { filesIn, projectWith, repository, TestProject } from './support/project';

const shop = model(
  cls('Member', ['name: string']),
  cls('Loan', [{ is: 'pin: int', stereotypes: ['secret'] }, 'due: date']),
  association('Member 1', 'Loan *'),
);

async function resultOf(project, source, ...flags) {
  const { diagnostics } = await project.json('transform', project.source(source), '-t', ...flags);
  return { diagnostics, ...(await project.results()).root.packages[0] };
}

describe('the default set', () => {
  test('copies the same in CTF as in Handlebars', async () => {
    const [plain, ctf] = [projectWith({ 'own/transformation.json': '{}' }), new TestProject()];
    cpSync(join(repository, 'templates/copy/ctf'), ctf.path('templates/own'), { recursive: true });
    expect(await resultOf(ctf, hardModel(), 'own')).toEqual(await resultOf(plain, hardModel(), 'own'));
  });

  test('runs an override of any of its templates', async () => {
    const tag = (field) => `Tag { name="seen" value="%${field}%" }`;
    const project = projectWith({
      'own/ClassBase.ctf': tag('classBaseName'),
      'own/LinkedClassBase.ctf': tag('linkParentQualName'),
      'own/LinkedAttribute.ctf': 'Attribute { name="to%linkAttName%" }',
      'own/InnerClass.ctf': 'Interface { %TRANSFORM_REFERENCE("Class")% name="I%className%" }',
      'own/Connector.ctf': '',
    });
    const source = model(
      cls('A', [], { elements: [cls('In')] }),
      cls('B'),
      generalization('A', 'B'),
      association('A', 'B'),
    );
    const { elements, connectors } = await resultOf(project, source, 'own');
    expect(connectors).toBeUndefined();
    expect(elements[0]).toMatchObject({
      tags: [{ value: 'B' }, { value: 'shop.B' }],
      attributes: [{ name: 'toB' }],
      elements: [{ kind: 'Interface', name: 'IIn' }],
    });
  });

  test.each(['Class', 'InnerClass', 'Attribute'])(
    'copies a table and nested connectors around a CTF %s',
    async (name) => {
      const project = new TestProject();
      await project.json('templates', 'new', 'own');
      await project.json('templates', 'override', 'own', name, '--language', 'ctf');
      const source = model(
        cls('T', ['id: int'], { stereotypes: ['table'], elements: [cls('A'), cls('B')] }),
        association('A', 'B'),
      );
      const { elements, diagnostics } = await resultOf(project, source, 'own');
      expect(diagnostics).toEqual([]);
      expect(elements).toMatchObject([{ stereotypes: ['table'], attributes: [{ name: 'id' }] }]);
      expect(JSON.stringify(await project.results()).match(/"Association"/g)).toHaveLength(1);
    },
  );
});

test('a CTF Attribute on a built-in is not run on association ends', async () => {
  const project = projectWith({
    'java/Attribute.ctf': 'Attribute { name="m_%attName%" type="%CONVERT_TYPE("Java", attType)%" }',
  });
  await project.transform(shop, 'java');
  expect(project.read('Loan.java')).toMatch(/int m_pin;.*private Member member;/s);
});

test("tables from CTF templates get their product's types, and keys for enumerations", async () => {
  const project = projectWith({
    'tables/Class.ctf': `### from %className%
      Table { %TRANSFORM_REFERENCE("T")% name="%className%" language="%genOptDefaultDatabase%"
      PrimaryKey { Column { name="id" type="INTEGER" } }
      Column { name="at" type="DATETIME" } Column { name="raw" type="LONG" }
      %if elemType != "Enumeration"%
      Column { name="blank" type="%CONVERT_DB_TYPE(genOptDefaultDatabase, "")%" }
      %endIf%
      }
      %list="Attribute__Key" @separator="\\n"%`,
    'tables/Attribute__Key.CS=coded.ctf': `ForeignKey { %TRANSFORM_REFERENCE("K", attGUID)%
      Source { %TRANSFORM_REFERENCE("T")% name="k" Column { name="%attName%" type="int" } }
      Target { %TRANSFORM_REFERENCE("T", attClassifierGUID)% } }`,
  });
  const source = model(cls('A', [{ is: 'state: S', stereotypes: ['coded'] }]), enumeration('S', ['on']));
  const { elements, connectors } = await resultOf(project, source, 'tables', '--db', 'oracle');
  expect(elements[0].attributes.map(({ name, type }) => `${name} ${type}`)).toEqual([
    'at DATE',
    'raw LONG',
    'blank VARCHAR2',
    'id NUMBER',
    'state NUMBER',
  ]);
  expect(connectors).toMatchObject([{ name: '(state = id)' }]);
});

test('a fault in the intermediary text names the template, line and element that wrote it', async () => {
  const project = projectWith({
    'own/Attribute.ctf': '$COMMENT="x"\n%if attName == "due"%\nAtribute { name="x" }\n%endIf%',
  });
  const { status, err } = await project.mda('transform', project.source(shop), '-t', 'own');
  expect(status).toBe(1);
  expect(err).toContain('at templates/own/Attribute.ctf:3, in shop.Loan.due');
});

test('a template in a code page is refused with the setting that reads it', async () => {
  const project = projectWith({ 'own/Class.ctf': Buffer.from('Class { name="Prêt" }', 'latin1') });
  expect((await project.mda('templates', 'show', 'own', 'Class')).err).toContain('templateEncoding');
  project.write('mda.config.yaml', 'templateEncoding: windows-1252\n');
  expect((await project.mda('templates', 'show', 'own', 'Class')).out).toContain('Prêt');
});

test("a folder with a built-in's other name is laid over it", async () => {
  const { transformations } = await projectWith({ 'C#/Class__Mine.ctf': '' }).json('templates', 'list');
  expect(transformations.filter(({ modified }) => modified.length > 0)).toMatchObject([
    { name: 'csharp', own: false },
    { name: 'efcore', own: false },
  ]);
});

test('one template in two languages is refused', async () => {
  const project = projectWith({ 'own/Class.ctf': '', 'own/class.hbs': '' });
  expect((await project.mda('templates', 'list', 'own')).err).toMatch(/Class\.ctf is the same template/);
});

describe('override, list, show and reset', () => {
  test('go round, and keep a copy of an edit only', async () => {
    const project = new TestProject();
    const original = (await project.mda('templates', 'show', 'Java', 'attribute')).out;
    await project.json('templates', 'override', 'Java', 'attribute');
    await project.json('templates', 'override', 'java', 'Attribute', '--feature-stereotype', 'a:b');
    expect(project.read('templates/java/Attribute.FS=a%3Ab.hbs')).toBe(original);
    project.write('templates/java/Attribute.hbs', 'mine');
    expect((await project.mda('templates', 'override', 'java', 'Attribute')).status).toBe(1);
    expect((await project.mda('templates', 'list')).out).toMatch(/^java +modified +Attribute, Attribute\.FS=a%3Ab$/m);
    expect((await project.mda('templates', 'list', 'java')).out).toMatch(
      /^Attribute +modified +templates\/java.*^Class +mdakit/ms,
    );
    expect((await project.mda('templates', 'show', 'java', 'Attribute')).out).toBe('mine');
    expect((await project.mda('templates', 'show', 'java', 'Attribute', '--original')).out).toBe(original);

    expect(codesOf(await project.json('templates', 'reset', 'java'))).toEqual(['template-replaced']);
    expect(project.files('templates')).toEqual([]);
    expect(project.snapshot('.mda/replaced-templates')).toEqual({
      '.mda/replaced-templates/java/Attribute.hbs': 'mine',
    });
  });

  test.each([
    ['new ../up', 'invalid-name'],
    ['new types', 'invalid-name'],
    ['new DDL', 'transformation-exists'],
    ['new own --from nope', 'unknown-transformation'],
    ['override java Clas', 'unknown-template'],
    ['override java a/b__c', 'invalid-name'],
    ['reset java Clas', 'unknown-template'],
    ['export', 'nothing-to-export'],
    ['import absent.xml', 'file-unreadable'],
  ])('%s is refused', async (command, code) => {
    const project = new TestProject();
    expect((await project.mda('templates', ...command.split(' '))).err).toContain(`error ${code}:`);
    expect(project.files()).toEqual([]);
  });
});

describe('import', () => {
  test('gives back what was exported', async () => {
    const templates = {
      'Own/transformation.json': '{\n  "namespace": "Own"\n}\n',
      'Own/LinkedAttribute.CS=é.FS=b c.ctf': '\t"<&>" ü € 𝒳\n\n ',
      'Own/Class.ctf': '',
      'ddl/Attribute__X.ctf': "'x'",
    };
    const [first, second] = [projectWith({ ...templates, 'Own/File.hbs': '' }), new TestProject()];
    const file = join(first.home, 'out.xml');
    expect(codesOf(await first.json('templates', 'export', '-o', file))).toEqual(['template-not-exported']);
    expect(readFileSync(file, 'utf8')).toMatch(/"Linked Attribute".*"DDL_Transform_Template"/s);
    await second.json('templates', 'import', file);
    expect(second.snapshot('templates')).toEqual(projectWith(templates).snapshot('templates'));
  });
});

test('no line of a built-in template is longer than 120 characters', () => {
  const templates = filesIn(join(repository, 'templates')).filter((path) => /\.(hbs|ctf)$/.test(path));
  expect(templates.filter((path) => /.{121}/.test(readFileSync(path, 'utf8')))).toEqual([]);
});
