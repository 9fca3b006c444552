/** Increments, when something changes that the text of no piece shows. */
import { association, cls, guidOf, model, modelOf, pkg } from '@mdakit/model/testing';
import { shop } from './changing-shop';
import { LibraryProject } from './library-project';
import { twins } from './twins';

describe("another set's transformation.json", () => {
  const manifest = (name, content) => (one) =>
    one.write(`templates/${name}/transformation.json`, JSON.stringify(content));

  test('gives a follower the defaults of the options that it takes', async () => {
    const templates = { 'jpa/Class__Traits.hbs': 'Tag { name="annotations" value="@{{option "provider"}}" }' };
    const { project, both, next } = await twins(shop(), ['ddl', 'jpa'], { templates });
    both(manifest('ddl', { options: { provider: { default: 'hibernate' } } }));
    await next();
    expect(project.read('Shelf.java')).toContain('@hibernate');
  });

  test('gives the reserved words of a language', async () => {
    const { project, both, next } = await twins(shop(), ['vbnet']);
    both(manifest('vbnet-code', { language: { reserved: 'Label' } }));
    await next();
    expect(project.read('Shelf.vb')).toContain('Label_');
  });
});

describe('a merge notes the package of a source', () => {
  const [a, b, c, line] = [cls('A'), cls('B'), cls('C'), association('A *', 'C 1')];
  const spread = (first, second) => modelOf(pkg('shop', [pkg('first', first), pkg('second', second)]));
  const templates = {
    'own/Namespace.hbs': '{{list "Class"}}{{list "Namespace"}}',
    'own/Class.hbs': 'Class { {{TRANSFORM_REFERENCE "Class"}} name="{{name}}" }',
  };

  test.each([
    ['class', 'own', spread([a, line], [b, c])],
    ['connector', 'ddl', spread([a, b], [c, line])],
  ])('when a %s moves and the text stays as it is', async (_, name, moved) => {
    const { project, save } = await twins(spread([a, b, line], [c]), [name], { templates });
    const before = project.snapshot('.mda/baselines');
    await save(moved);
    expect(project.snapshot('.mda/baselines')).not.toEqual(before);
  });
});

describe('a merge looks up what the text names by its GUID in the source', () => {
  const source = (name, type = 'int', size = 'int') =>
    model(cls(name, [`code: ${type}`], { id: 'Other' }), cls('Box', [`size: ${size}`]));
  const template = `Class { {{TRANSFORM_REFERENCE "Class"}} name="{{name}}" notes="{{attributes.[0].type}}"
    Attribute { name="other" classifier="${guidOf('Other')}" } }`;

  test('also after other edits were merged in part', async () => {
    const templates = { 'own/Class.hbs': `{{#if (eq name "Box")}}${template}{{/if}}` };
    const { project, save } = await twins(source('Lid'), ['own'], { templates, config: { generate: false } });
    expect(await save(source('Lid', 'int', 'long'))).toBe(true);
    expect(await save(source('Lid', 'int', 'long'))).toBe(true);
    await save(source('Cover', 'int', 'long'));
    expect(project.read('Box.json')).toContain('"type": "Cover"');
  });
});

test('a follower takes the options that are stated for its leader in one run', async () => {
  const project = new LibraryProject();
  project.write('templates/jpa/Class__Traits.hbs', 'Tag { name="annotations" value="@{{option "provider"}}" }');
  for (const provider of ['eclipselink', 'hibernate']) {
    await project.transform(shop(), 'ddl', { options: { provider, orm: 'jpa' } });
    await project.transform(shop(), 'jpa');
    expect(project.read('Shelf.java')).toContain(`@${provider}`);
  }
});

test('a result that an unchanged piece writes to as well is merged whole', async () => {
  const shared = `Class { {{TRANSFORM_REFERENCE "All" "${guidOf('A')}"}} name="All" notes="{{notes}}" }`;
  const source = (notes) => model(cls('A', [], { notes }), cls('B', [], { notes: 'same' }));
  const { save } = await twins(source('same'), ['own'], { templates: { 'own/Class.hbs': shared } });
  expect(await save(source('other'))).toBe(false);
});
