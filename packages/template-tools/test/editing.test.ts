import { codesOf, valueOf } from '@mdakit/model/testing';
import { openProject } from '@mdakit/pipeline';
import {
  completionsOf,
  listTemplates,
  newTransformation,
  overrideTemplate,
  previewTemplate,
  resetTemplates,
  saveTemplate,
  showTemplate,
  syntaxFaultsOf,
} from '../src';
import { projectWith, shop } from './projects';

const inJava = (name, rest = {}) => ({ transformation: 'Java', name, ...rest });

test('a new transformation extends another by its own name', async () => {
  const project = projectWith();
  expect((await project.call(newTransformation, { name: 'My C#', from: 'c#' })).written).toBe(true);
  expect(JSON.parse(project.read('templates/My C#/transformation.json'))).toEqual({
    namespace: 'My C#',
    description: '',
    extends: 'csharp',
  });
});

test('an override starts as what it replaces, a variant as the plain one, and a custom one empty', async () => {
  const project = projectWith();
  const { text } = await project.call(showTemplate, inJava('attribute'));
  for (const request of [
    inJava('attribute'),
    inJava('Attribute.CS=a', { featureStereotype: 'b' }),
    inJava('Class__Mine.ctf'),
  ])
    expect(codesOf(await project.call(overrideTemplate, request))).toEqual([]);
  expect(project.snapshot('templates')).toEqual({
    'templates/java/Attribute.hbs': text,
    'templates/java/Attribute.CS=a.FS=b.hbs': text,
    'templates/java/Class__Mine.ctf': '',
  });
  project.write('templates/java/Attribute.hbs', 'mine');
  const shown = async (original) => project.call(showTemplate, inJava('Attribute', { original }));
  expect([await shown(false), await shown(true)]).toMatchObject([
    { text: 'mine', modified: true },
    { text, modified: false },
  ]);
  const labels = (await project.call(listTemplates, 'java')).value.map(({ label }) => label);
  expect(labels).toEqual(labels.toSorted());
});

test.each([
  ['copy', 'Attribute', /%attName%|TRANSFORM_CURRENT/, []],
  ['java', 'Attribute', /%attName%|TRANSFORM_CURRENT/, ['template-not-translated']],
  ['copy', 'Class__Object', /^$/, ['template-not-translated']],
  ['copy', 'LinkedAttribute', /^$/, []],
])("an override of %s's %s in CTF starts as the default set has it", async (transformation, name, text, codes) => {
  const project = projectWith();
  expect(codesOf(await project.call(overrideTemplate, { transformation, name, language: 'ctf' }))).toEqual(codes);
  expect(project.read(`${name}.ctf`)).toMatch(text);
});

test('a reset removes one template or all, and keeps a copy of an edited one only', async () => {
  const project = projectWith({ 'java/Class.hbs': 'mine' });
  for (const name of ['Attribute', 'Attribute.FS=x']) await project.call(overrideTemplate, inJava(name));
  expect(codesOf(await project.call(resetTemplates, inJava('Attribute', { featureStereotype: 'x' })))).toEqual([]);
  expect(project.files('templates')).toEqual(['templates/java/Attribute.hbs', 'templates/java/Class.hbs']);
  expect(codesOf(await project.call(resetTemplates, inJava(undefined)))).toEqual(['template-replaced']);
  expect([project.files('templates'), project.snapshot('.mda/replaced-templates')]).toEqual([
    [],
    { '.mda/replaced-templates/java/Class.hbs': 'mine' },
  ]);
  expect((await project.call(resetTemplates, inJava('Class'))).diagnostics).toMatchObject([
    { message: expect.stringContaining('Class') },
  ]);
});

test.each([
  [newTransformation, { name: '../up' }, 'invalid-name'],
  [newTransformation, { name: 'Types' }, 'invalid-name'],
  [newTransformation, { name: 'DDL' }, 'transformation-exists'],
  [overrideTemplate, inJava('Clas'), 'unknown-template'],
  [overrideTemplate, inJava('a/b__c'), 'invalid-name'],
  [overrideTemplate, inJava('class'), 'already-overridden'],
  [resetTemplates, inJava('Clas'), 'unknown-template'],
  [resetTemplates, inJava(undefined, { classStereotype: 'x' }), 'invalid-name'],
  [resetTemplates, inJava(undefined, { featureStereotype: 'x' }), 'invalid-name'],
  [saveTemplate, inJava('a b!', { text: '' }), 'invalid-name'],
])('%p refuses %j', async (work, request, code) => {
  const project = projectWith({ 'java/Class.hbs': 'mine' });
  expect([codesOf(await project.call(work, request)), project.files()]).toEqual([[code], ['templates/java/Class.hbs']]);
});

test('a template is saved in its own file, whatever line ends the editor saw', async () => {
  const project = projectWith({ 'java/class.ctf': 'a\r\nb' });
  await project.call(saveTemplate, inJava('Class', { seen: 'a\r\nb', text: 'c' }));
  await project.call(saveTemplate, inJava('Class__New', { seen: undefined, text: 'd' }));
  expect(project.snapshot('templates')).toEqual({
    'templates/java/class.ctf': 'c',
    'templates/java/Class__New.hbs': 'd',
  });
});

test('the syntax of a text is checked without a model, and only that', async () => {
  const faultsOf = async (language, text) => (await projectWith().call(syntaxFaultsOf, { language, text })).value;
  expect(await faultsOf('hbs', 'a\n{{#if}')).toMatchObject([
    { code: 'template-syntax', place: { line: 2, file: undefined } },
  ]);
  expect(await faultsOf('ctf', 'Oops { %noSuchMacro%')).toEqual([]);
});

describe('an editor', () => {
  const address = { transformation: 'copy', name: 'Parameter' };

  test('saves only over the text that it last saw', async () => {
    const folder = projectWith();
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
    const folder = projectWith();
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
    const project = valueOf(await openProject(projectWith().folder, { extensions }));
    const namesIn = async (language) =>
      Object.values(valueOf(await completionsOf(project, { transformation: 'java', language }))).flat();
    expect(await namesIn('ctf')).toEqual(expect.arrayContaining(['MINE', 'endIf', 'attName', 'Attribute__Accessors']));
    expect(await namesIn('ctf')).not.toContain('isMany');
    expect(await namesIn('hbs')).toEqual(expect.arrayContaining(['each', 'attName', 'isMany']));
  });
});
