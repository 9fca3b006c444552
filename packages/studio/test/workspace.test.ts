import { indexOf } from '@mdakit/model';
import { ScratchProject } from '@mdakit/project/testing';
import { calls } from '../src/server/calls';
import { Workspace } from '../src/server/workspace';

function workspaceOf(files) {
  const project = new ScratchProject();
  for (const [path, text] of Object.entries(files)) project.write(path, text);
  const workspace = new Workspace({ folder: project.folder });
  return { workspace, ask: (name, request) => calls[name](request, workspace, () => undefined) };
}

const config = (...files) =>
  JSON.stringify({ models: files.map((file) => ({ file, transformations: ['ddl', 'jpa'] })) });

test('a problem in an included file leads to that file, and one of a member to the member', async () => {
  const { workspace, ask } = workspaceOf({
    'mda.config.yaml': config('design/shop.puml'),
    'design/shop.puml': '@startuml\n!include parts/sale.puml\n@enduml\n',
    'design/parts/sale.puml': 'package shop {\nclass Sale {\n  total : int\n}\n}\nclas Fine\n',
  });
  const [{ place }] = await ask('sources/problems', { model: 'design/shop.puml' });
  const { text } = await ask('sources/text', { file: place.file });
  expect(text.split('\n')[place.line - 1]).toBe('clas Fine');

  const [sale] = indexOf(await workspace.model('design/shop.puml', () => undefined)).elements;
  const guidAt = async (element) => (await ask('results/place', { element })).item?.guid;
  expect([await guidAt('Sale.total'), await guidAt('Sale.gone'), await guidAt('Gone')]).toEqual([
    sale.attributes[0].guid,
    sale.guid,
    undefined,
  ]);
});

test('the live output has the relations to the classes of another source', async () => {
  const ecore = (name, type, content = '') =>
    `<ecore:EPackage name="${name}" nsURI="urn:${name}"><eClassifiers xsi:type="ecore:EClass" name="${type}">${content}</eClassifiers></ecore:EPackage>`;
  const reference = '<eStructuralFeatures xsi:type="ecore:EReference" name="book" eType="urn:books#//Book"/>';
  const { workspace, ask } = workspaceOf({
    'mda.config.yaml': config('loans.ecore', 'books.ecore'),
    'loans.ecore': ecore('loans', 'Loan', reference),
    'books.ecore': ecore('books', 'Book'),
  });
  const [{ guid }] = indexOf(await workspace.model('loans.ecore', () => undefined)).elementsNamed('Loan');
  const unsaved = { name: 'Class__Unused', language: 'hbs', text: '' };
  const { text } = await ask('sources/expand', { model: 'loans.ecore', guid, transformation: 'jpa', unsaved });
  expect(text).toContain('ManyToOne');
});
