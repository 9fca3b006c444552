import { join } from 'node:path';
import { cls, codesOf, model } from '@mdakit/model/testing';
import { put } from '@mdakit/project/testing';
import initSqlJs from 'sql.js';
import { exportTemplates, importTemplates, listTransformations, previewTemplate } from '../src';
import { projectWith, shop } from './projects';

const imports = (project, file, ...names) => project.call(importTemplates, { file, names });
const previewed = async (project, transformation, element) =>
  (await project.call(previewTemplate, { transformation, model: shop, element })).text;

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
const dataSet = (table, ...rows) =>
  `<DataSet name="x" table="${table}">${rows
    .map((row) => Object.entries(row).map(([name, value]) => `<Column name="${name}" value="${escaped(value)}"/>`))
    .map((columns) => `<DataRow>${columns.join('')}</DataRow>`)
    .join('\n')}</DataSet>`;
const stored = (TemplateType, TemplateName, Template, more) => ({ TemplateType, TemplateName, Template, ...more });
const referenceData = (...dataSets) => `<RefData version="1.0">${dataSets.join('')}</RefData>`;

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
    const project = projectWith();
    project.write('in.xml', bytes);
    const { diagnostics } = await imports(project, project.path('in.xml'));
    expect(project.snapshot('templates')).toEqual(imported);
    expect(diagnostics.map(({ message }) => message.split(' ')[0])).toEqual(['Java_Code_Template', 'DBMap']);
  });

  test('makes a set that writes files of a language’s code templates, with the extension that a technology gives', async () => {
    const project = projectWith();
    const rows = dataSet(
      't_template',
      stored('Toy Lang_Code_Template', 'Class Body', 'body of %className%'),
      stored('Other_Code_Template', 'File', 'x'),
    );
    const options = '<CodeOptions><CodeOption name="DefaultExtension">.toy</CodeOption></CodeOptions>';
    const file = project.source(
      `<MDG.Technology><CodeModules><CodeModule language="Toy Lang">${referenceData(rows)}${options}</CodeModule></CodeModules></MDG.Technology>`,
      'in.xml',
    );
    expect(codesOf(await imports(project, file, 'Toy Lang'))).toEqual([]);
    expect(project.files('templates')).toEqual([
      'templates/toy-lang-code/ClassBody.ctf',
      'templates/toy-lang-code/transformation.json',
    ]);
    expect(await previewed(project, 'toy-lang-code', 'Loan')).toMatch(
      /^──── .*Loan\.toy\n[^]*class Loan\nbody of Loan\n$/,
    );
    expect(codesOf(await imports(project, file))).toEqual(['extension-guessed']);
    expect(project.files('templates')).toHaveLength(4);
    expect((await project.call(exportTemplates, ['toy-lang-code'])).text.match(/"[^"]*_Template"/g)).toEqual(
      Array(2).fill('"Toy Lang_Code_Template"'),
    );
  });

  test('lays code templates over the set that prints their language', async () => {
    const project = projectWith();
    await imports(
      project,
      project.source(
        referenceData(dataSet('t_template', stored('C++_Code_Template', 'Class Notes', '// %className%'))),
        'in.xml',
      ),
    );
    expect(project.files('templates')).toEqual(['templates/cpp-code/ClassNotes.ctf']);
    const request = { transformation: 'cpp-code', model: model(cls('Loan', [], { language: 'C++' })), element: 'Loan' };
    expect((await project.call(previewTemplate, request)).text).toContain('\n// Loan\nclass Loan {\n');
  });

  test('takes named sets, which then run on the default set', async () => {
    const project = projectWith();
    const file = project.source(referenceData(storage), 'in.xml');
    expect((await imports(project, file, 'Nope')).diagnostics[0].message).toContain('It has: Storage, Java.');
    await imports(project, file, 'storage');
    expect(project.files('templates/java')).toEqual([]);
    expect((await previewed(project, 'Storage', 'Loan')).match(/(?<=name=")(pin|due)/g)).toEqual(['due']);
  });

  test('keeps a copy of each different template that it replaces', async () => {
    const project = projectWith({ 'storage/attribute.FS=Secret.hbs': 'first' });
    const file = project.source(referenceData(storage), 'in.xml');
    await imports(project, file);
    expect((await imports(project, file)).files).toEqual([]);
    for (const text of ['second', 'third']) {
      project.write('templates/storage/Attribute.FS=secret.ctf', text);
      expect(codesOf(await imports(project, file))).toContain('template-replaced');
    }
    expect(Object.values(project.snapshot('.mda/replaced-templates')).sort()).toEqual(['first', 'second', 'third']);
  });

  test('keeps any name inside the templates folder', async () => {
    const project = projectWith();
    const rows = ['../..', 'types', 'a:b', 'a/b'].map((name) => stored(`${name}_Transform_Template`, '../x', name));
    await imports(project, project.source(referenceData(dataSet('t_template', ...rows)), 'in.xml'));
    expect(project.files('', '.ctf')).toEqual(
      ['a-b-2', 'a-b', 'imported', 'types-2'].map((name) => `templates/${name}/%2E%2E%2Fx.ctf`),
    );
  });

  test('reads a repository, whose datatypes add to ours and replace none', async () => {
    const types = ['Java", "Long', 'Java", "Amount', 'Java", "Stock', 'Cobol", "string'].map(
      (pair) => `%CONVERT_TYPE("${pair}")%`,
    );
    const project = projectWith();
    const database = new (await initSqlJs()).Database();
    database.exec(`create table t_template (TemplateType, TemplateName, Style, Template);
      insert into t_template values ('Own_Transform_Template', 'Class', null, 'Class { name="%className%" notes="${types.join()}" }');
      create table t_datatypes (Type, ProductName, DataType, GenericType, User);
      insert into t_datatypes values ('Code', 'Java', 'int', 'Long', 1), ('Code', 'Java', 'Money', 'Amount', 1),
        ('Code', 'Java', 'x', 'Stock', 0), ('Code', 'Cobol', 'PIC X', 'varchar', 0), ('Code', 'Cobol', 'PIC A', 'varchar', 0)`);
    const outcome = await imports(project, put(join(project.home, 'in.qea'), database.export()));
    expect(outcome).toMatchObject({ datatypes: ['Java', 'Cobol'], diagnostics: [{ code: 'datatypes-known' }] });
    expect(await previewed(project, 'own', 'Loan')).toContain('notes="long,Money,Stock,PIC X"');
  });

  test('keeps the line breaks and tabs that a file has bare in a template, and counts what it took', async () => {
    const project = projectWith();
    const rows = [
      stored('own_transform_template', ' Class ', 'a\r\n\tb'),
      stored('OWN_Transform_Template', 'File', 'c'),
    ];
    const others = [stored('Oracle_DDL_Template', 'x', ''), stored('Oracle_DDL_Template', 'y', '')];
    const outcome = await imports(
      project,
      project.source(referenceData(dataSet('T_TEMPLATE', ...rows, ...others)), 'in.xml'),
    );
    expect([project.read('Class.ctf'), outcome.transformations]).toEqual(['a\n\tb', [{ name: 'own', templates: 2 }]]);
    expect(outcome.diagnostics).toMatchObject([
      { message: expect.stringMatching(/Oracle_DDL_Template.*generate SQL/) },
    ]);
  });

  test('adds datatypes to the table that the project has, beside one that has the file name', async () => {
    const project = projectWith({
      'types/fsharp.json': '{ "name": "Other", "types": {} }',
      'types/fsharp-2.json': '{ "name": "F#", "types": { "money": "mine" } }',
    });
    const type = (Type, ProductName, GenericType, DataType) => ({ Type, ProductName, GenericType, DataType });
    const rows = [
      type('Code', 'F#', 'Money', 'theirs'),
      type('Code', 'F#', 'Rate', 'float'),
      type('ddl', ' DB 2+ ', 'varchar', 'VC'),
      type('ddl', 'DB 2+', '', 'X'),
    ];
    await imports(project, project.source(referenceData(dataSet('t_datatypes', ...rows)), 'in.xml'));
    expect(['fsharp-2.json', 'db-2p.json'].map((name) => JSON.parse(project.read(name)))).toEqual([
      { name: 'F#', types: { money: 'mine', rate: 'float' } },
      { name: 'DB 2+', database: true, types: { varchar: 'VC', string: 'VC' } },
    ]);
  });

  test('refuses a file that has nothing for it', async () => {
    const project = projectWith();
    expect((await imports(project, project.source(referenceData(), 'in.xml'))).diagnostics).toMatchObject([
      { severity: 'error' },
    ]);
  });
});

describe('export', () => {
  const templates = {
    'Own/transformation.json': '{\n  "namespace": "Own"\n}\n',
    'Own/LinkedAttribute.CS=é.FS=b c.ctf': '\t"<&>" ü 𝒳\n',
    'Own/Class.ctf': '',
    'ddl/Attribute__X.ctf': 'x',
  };

  test('gives the CTF templates in ASCII, as import takes them back', async () => {
    const [first, second] = [projectWith({ ...templates, 'Own/File.hbs': '' }), projectWith()];
    const outcome = await first.call(exportTemplates);
    expect([outcome.templates, codesOf(outcome)]).toEqual([3, ['template-not-exported']]);
    expect(outcome.text).toMatch(
      /"Class".*"Linked Attribute".*"&#x9;&quot;&lt;&amp;&gt;&quot; &#xFC; &#x1D4B3;&#xA;".*"DDL_Transform/s,
    );
    expect(outcome.text.match(/name="Style"/g)).toHaveLength(1);
    await imports(second, second.source(outcome.text, 'out.xml'));
    expect(second.snapshot('templates')).toEqual(projectWith(templates).snapshot('templates'));
    const listed = (await second.call(listTransformations)).value.filter(({ modified }) => modified.length > 0);
    expect(listed).toMatchObject([
      { name: 'Own', own: true, modified: ['Class', 'LinkedAttribute.CS=é.FS=b c'] },
      { name: 'ddl', own: false, modified: ['Attribute__X'] },
    ]);
  });

  test('of a named transformation has only its templates, and fails where there are none', async () => {
    const project = projectWith(templates);
    expect((await project.call(exportTemplates, ['ddl'])).templates).toBe(1);
    expect((await project.call(exportTemplates, ['java'])).diagnostics[0].message).toContain('The transformation java');
    expect(codesOf(await projectWith().call(exportTemplates))).toEqual(['nothing-to-export']);
  });
});
