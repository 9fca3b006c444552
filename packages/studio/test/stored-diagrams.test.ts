import { valueOf } from '@mdakit/model/testing';
import { openProject, run } from '@mdakit/pipeline';
import { ScratchProject } from '@mdakit/project/testing';
import { diagramsOf, storedDrawing } from '../src/server/diagrams';
import { Workspace } from '../src/server/workspace';

const view = (left) => ({
  _type: 'UMLClassView',
  _id: 'v',
  model: { $ref: 'a' },
  left,
  top: 20,
  width: 150,
  height: 60,
});

function shop(left) {
  const diagram = { _type: 'UMLClassDiagram', _id: 'd', name: 'Main', ownedViews: [view(left)] };
  return JSON.stringify({
    _type: 'Project',
    _id: 'p',
    ownedElements: [{ _type: 'UMLClass', _id: 'a', name: 'Lamp' }, diagram],
  });
}

test('a source and its results have diagrams, which follow the file', async () => {
  const project = new ScratchProject();
  project.write('shop.mdj', shop(30));
  project.write('mda.config.yaml', 'models: [{ file: shop.mdj, transformations: [ddl] }]');
  valueOf(await run(valueOf(await openProject(project.folder))));
  const workspace = new Workspace({ folder: project.folder });
  const shown = async (model) => {
    const [{ guid, name }] = await diagramsOf(workspace, model);
    const { key, title, shapes } = await storedDrawing(workspace, model, guid);
    expect([key, title, name]).toEqual([guid, 'Main', 'Main']);
    return shapes[0].children[0].attributes.transform;
  };
  expect([await shown('shop.mdj'), await shown('')]).toEqual(['translate(30 20)', 'translate(30 20)']);
  project.write('shop.mdj', shop(400));
  expect([await shown('shop.mdj'), await shown('')]).toEqual(['translate(400 20)', 'translate(400 20)']);
  await expect(storedDrawing(workspace, '', 'gone')).rejects.toThrow('no longer in the model');
});
