import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cls, codesOf, model, valueOf } from '@mdakit/model/testing';
import { openProject } from '@mdakit/pipeline';
import { listTemplates, overrideTemplate, previewTemplate, resetTemplates, saveTemplate, showTemplate } from '../src';

const rows = { transformation: 'efcore', name: 'code/Rows.cs' };
let folder, project, file;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'mda-code-files-'));
  project = valueOf(await openProject(folder));
  file = join(folder, 'templates/efcore/code/Rows.cs');
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a code file is overridden under its own name, and reset without a copy while it is unchanged', async () => {
  const original = valueOf(await showTemplate(project, rows));
  expect(original).toMatchObject({
    label: 'code/Rows.cs',
    file: 'mdakit/templates/efcore/code/Rows.cs',
    modified: false,
  });
  valueOf(await overrideTemplate(project, { ...rows, language: 'ctf' }));
  expect(readFileSync(file, 'utf8')).toBe(original.text);
  expect(codesOf(await resetTemplates(project, rows))).toEqual([]);
  expect(existsSync(file)).toBe(false);
});

test('an edited code file is listed as modified, and a reset keeps a copy', async () => {
  const seen = valueOf(await showTemplate(project, rows)).text;
  valueOf(await saveTemplate(project, { ...rows, text: 'mine', seen }));
  const modified = valueOf(await listTemplates(project, 'efcore')).filter((one) => one.modified);
  expect(modified).toMatchObject([{ label: 'code/Rows.cs', text: 'mine' }]);
  expect(codesOf(await resetTemplates(project, { transformation: 'efcore' }))).toEqual(['template-replaced']);
  expect(readFileSync(join(folder, '.mda/replaced-templates/efcore/code/Rows.cs'), 'utf8')).toBe('mine');
});

test("a project's template includes its code file, and an editor's leftovers are not read", async () => {
  mkdirSync(join(folder, 'templates/own/code'), { recursive: true });
  const files = {
    'File.hbs': 'Class { name="A" notes="{{include "code/a.txt"}}" }',
    'code/a.txt': '"{{a}}"\n',
    'code/.a.txt.swp': Buffer.from([0xff, 0]),
    'code/a.txt~': Buffer.from([0xff, 0]),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, 'templates/own', name), content);
  const request = { transformation: 'own', model: model(cls('Loan')), element: 'Loan' };
  expect(valueOf(await previewTemplate(project, request))).toEqual({
    text: 'Class { name="A" notes="\\"{{a}}\\"" }',
    diagnostics: [],
  });
});

test('a code file that no layer has cannot be overridden', async () => {
  const [{ message }] = (await overrideTemplate(project, { ...rows, name: 'code/Rws.cs' })).diagnostics;
  expect(message).toContain('code/Rws.cs');
  expect(existsSync(join(folder, 'templates'))).toBe(false);
});
