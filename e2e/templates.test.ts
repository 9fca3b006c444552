import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { association, cls, codesOf, enumeration, generalization, model, valueOf } from '@mdakit/model/testing';
import { openProject } from '@mdakit/pipeline';
import { completionsOf, listTemplates, previewTemplate, saveTemplate, showTemplate } from '@mdakit/template-tools';
import initSqlJs from 'sql.js';
import { hardModel } from './support/hard-models';
import { filesIn, projectWith, put, repository, TestProject } from './support/project';

const shop = model(
  cls('Member', ['name: string']),
  cls('Loan', [{ is: 'pin: int', stereotypes: ['secret'] }, 'due: date']),
  association('Member 1', 'Loan *'),
);

async function resultOf(project, source, ...flags) {
  const { diagnostics } = await project.json('transform', project.source(source), '-t', ...flags);
  return { diagnostics, ...(await project.results()).root.packages[0] };
}

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
const dataSet = (table, ...rows) =>
  `<DataSet name="x" table="${table}">${rows
    .map((row) => Object.entries(row).map(([name, value]) => `<Column name="${name}" value="${escaped(value)}"/>`))
    .map((columns) => `<DataRow>${columns.join('')}</DataRow>`)
    .join('\n')}</DataSet>`;
const stored = (TemplateType, TemplateName, Template, more) => ({ TemplateType, TemplateName, Template, ...more });
const referenceData = (...dataSets) => `<RefData version="1.0">${dataSets.join('')}</RefData>`;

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
  const storage = dataSet(
    't_template',
    stored('Storage_Transform_Template', 'Attribute', '$COMMENT="not stored"\n', { Style: 'FS=secret;' }),
    { TemplateType: 'Storage_Transform_Template', TemplateName: 'Linked Attribute' },
    stored('Java_Transform_Template', 'Class__Extra', 'é\r\n\tx', { Style: 'TechID=T;CS=a.b;' }),
    stored('Java_Code_Template', 'Class', 'x'),
    stored('DBMap', 'x', 'x'),
  );
  const imported = {
    'templates/Storage/Attribute.FS=secret.ctf': '$COMMENT="not stored"\n',
    'templates/Storage/LinkedAttribute.ctf': '',
    'templates/Storage/transformation.json': '{\n  "namespace": "Storage"\n}\n',
    'templates/java/Class__Extra.CS=a%2Eb.ctf': 'é\n\tx',
  };
  const technology = `<MDG.Technology><Transforms><MDAModule><TransformTemplates>${referenceData(storage)}</TransformTemplates></MDAModule></Transforms></MDG.Technology>`;

  test.each([
    ['windows-1252', Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${referenceData(storage)}`, 'latin1')],
    ['UTF-16', Buffer.from(`\uFEFF${referenceData(storage)}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${referenceData(storage)}`, 'utf16le').swap16()],
    ['an MDG technology', Buffer.from(technology)],
  ])('reads %s, and says what is not a transformation', async (_title, bytes) => {
    const project = new TestProject();
    project.write('in.xml', bytes);
    const { diagnostics } = await project.json('templates', 'import', project.path('in.xml'));
    expect(project.snapshot('templates')).toEqual(imported);
    expect(diagnostics.map(({ message }) => message.split(' ')[0])).toEqual(['Java_Code_Template', 'DBMap']);
  });

  test('takes named sets, which then run on the default set', async () => {
    const project = new TestProject();
    const file = project.source(referenceData(storage), 'in.xml');
    expect((await project.mda('templates', 'import', file, 'Nope')).err).toContain('It has: Storage, Java.');
    await project.json('templates', 'import', file, 'storage');
    expect(project.files('templates/java')).toEqual([]);
    expect((await resultOf(project, shop, 'Storage')).elements[1].attributes).toMatchObject([{ name: 'due' }]);
  });

  test('keeps a copy of each different template that it replaces', async () => {
    const project = projectWith({ 'storage/attribute.FS=Secret.hbs': 'first' });
    const file = project.source(referenceData(storage), 'in.xml');
    await project.json('templates', 'import', file);
    expect((await project.json('templates', 'import', file)).files).toEqual([]);
    for (const text of ['second', 'third']) {
      project.write('templates/storage/Attribute.FS=secret.ctf', text);
      expect(codesOf(await project.json('templates', 'import', file))).toContain('template-replaced');
    }
    expect(Object.values(project.snapshot('.mda/replaced-templates')).sort()).toEqual(['first', 'second', 'third']);
  });

  test('keeps any name inside the templates folder', async () => {
    const project = new TestProject();
    const rows = ['../..', 'types', 'a:b', 'a/b'].map((name) => stored(`${name}_Transform_Template`, '../x', name));
    await project.json('templates', 'import', project.source(referenceData(dataSet('t_template', ...rows)), 'in.xml'));
    expect(project.files('', '.ctf')).toEqual(
      ['a-b-2', 'a-b', 'imported', 'types-2'].map((name) => `templates/${name}/%2E%2E%2Fx.ctf`),
    );
  });

  test('reads a repository, whose datatypes add to ours and replace none', async () => {
    const types = ['Java", "Long', 'Java", "Amount', 'Java", "Stock', 'Cobol", "string'].map(
      (pair) => `%CONVERT_TYPE("${pair}")%`,
    );
    const project = new TestProject();
    const database = new (await initSqlJs()).Database();
    database.exec(`create table t_template (TemplateType, TemplateName, Style, Template);
      insert into t_template values ('Own_Transform_Template', 'Class', null, 'Class { name="%className%" notes="${types.join()}" }');
      create table t_datatypes (Type, ProductName, DataType, GenericType, User);
      insert into t_datatypes values ('Code', 'Java', 'int', 'Long', 1), ('Code', 'Java', 'Money', 'Amount', 1),
        ('Code', 'Java', 'x', 'Stock', 0), ('Code', 'Cobol', 'PIC X', 'varchar', 0), ('Code', 'Cobol', 'PIC A', 'varchar', 0)`);
    const outcome = await project.json('templates', 'import', put(join(project.home, 'in.qea'), database.export()));
    expect(outcome).toMatchObject({ datatypes: ['Java', 'Cobol'], diagnostics: [{ code: 'datatypes-known' }] });
    expect((await resultOf(project, shop, 'own')).elements[0].notes).toBe('long,Money,Stock,PIC X');
  });

  test('gives back what was exported', async () => {
    const templates = {
      'Own/transformation.json': imported['templates/Storage/transformation.json'].replace('Storage', 'Own'),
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

describe('an editor', () => {
  const address = { transformation: 'copy', name: 'Parameter' };

  test('saves only over the text that it last saw', async () => {
    const folder = new TestProject();
    const project = valueOf(await openProject(folder.folder));
    const { text: seen } = valueOf(await showTemplate(project, address));
    valueOf(await saveTemplate(project, { ...address, seen, text: 'one' }));
    expect(codesOf(await saveTemplate(project, { ...address, seen, text: 'two' }))).toEqual(['template-changed']);
    valueOf(await saveTemplate(project, { ...address, seen: 'one', text: 'two', language: 'ctf' }));
    expect(valueOf(await listTemplates(project, 'copy')).filter(({ modified }) => modified)).toMatchObject([
      { file: 'templates/copy/Parameter.ctf', language: 'ctf', text: 'two' },
    ]);
  });

  test('previews one element with unsaved text, faults included, and writes nothing', async () => {
    const folder = new TestProject();
    const project = valueOf(await openProject(folder.folder));
    const unsaved = { name: 'Attribute', language: 'ctf', text: '\nOops { name="%attName%" }' };
    const { text, diagnostics } = valueOf(
      await previewTemplate(project, { transformation: 'copy', model: shop, element: 'Member', unsaved }),
    );
    expect(text.match(/Oops.*/g)).toEqual(['Oops { name="name" }']);
    expect(diagnostics).toMatchObject([
      { severity: 'error', place: { file: 'templates/copy/Attribute.ctf', line: 2 } },
    ]);
    expect(folder.files()).toEqual([]);
  });

  test('is offered the names of each language', async () => {
    const extensions = [{ macros: { MINE: { run: () => '' } } }];
    const project = valueOf(await openProject(new TestProject().folder, { extensions }));
    const namesIn = async (language) =>
      Object.values(valueOf(await completionsOf(project, { transformation: 'java', language }))).flat();
    expect(await namesIn('ctf')).toEqual(expect.arrayContaining(['MINE', 'endIf', 'attName', 'Attribute__Accessors']));
    expect(await namesIn('ctf')).not.toContain('isMany');
    expect(await namesIn('hbs')).toEqual(expect.arrayContaining(['each', 'attName', 'isMany']));
  });
});

test('no line of a built-in template is longer than 120 characters', () => {
  const templates = filesIn(join(repository, 'templates')).filter((path) => /\.(hbs|ctf)$/.test(path));
  expect(templates.filter((path) => /.{121}/.test(readFileSync(path, 'utf8')))).toEqual([]);
});
