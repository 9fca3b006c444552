import { readFileSync } from 'node:fs';
import { association, cls, guidOf, model, valueOf } from '@mdakit/model/testing';
import { openProject, rehearse } from '@mdakit/pipeline';
import { overrideTemplate, previewTemplate, resetTemplates, saveTemplate } from '../src';
import { projectWith } from './projects';

test('within a run, an element is written with its relations and the options in force, and no other is', async () => {
  const shop = model(
    cls('Member', ['name: string']),
    cls('Loan', ['dueOn: date']),
    association('Loan *', 'Member 1 member'),
  );
  const project = projectWith();
  const transformations = [{ name: 'ddl', options: { conventions: 'modern' } }];
  const request = { model: 'shop.json', transformations, step: { name: 'jpa' } };
  const within = valueOf(await rehearse(valueOf(await openProject(project.folder)), request, shop));
  const { value } = await project.call(previewTemplate, {
    transformation: 'jpa',
    model: shop,
    element: guidOf('Loan'),
    within,
  });
  expect(value.diagnostics).toEqual([]);
  expect(value.text).toMatch(/ManyToOne/);
  expect(value.text).toContain('due_on');
  expect(value.text).not.toContain('name="Member"');
});

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 with CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('saving keeps %s', async (_, spelled) => {
  const project = projectWith({ 'java/Class.hbs': spelled('a\nb\n') });
  await project.call(saveTemplate, { transformation: 'java', name: 'Class', seen: 'a\nb\n', text: 'a\né\nb\n' });
  expect(readFileSync(project.path('templates/java/Class.hbs'))).toEqual(spelled('a\né\nb\n'));
});

test.each(['<<entity>>', '«entity»', ' << entity >> '])('the stereotype %s is entity', async (classStereotype) => {
  const project = projectWith();
  const address = { transformation: 'java', name: 'Class', classStereotype };
  await project.call(overrideTemplate, address);
  expect(project.files('templates')).toEqual(['templates/java/Class.CS=entity.hbs']);
  await project.call(resetTemplates, address);
  expect(project.files('templates')).toEqual([]);
});
