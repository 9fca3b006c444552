/** Increments, when something changes that the text of no piece shows. */
import { association, cls, guidOf, model, modelOf, pkg } from '@mdakit/model/testing';
import { shop } from './changing-shop';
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

  test.each([
    ['class', spread([a, line], [b, c])],
    ['connector', spread([a, b], [c, line])],
  ])('when a %s moves and the tables stay as they are', async (_, moved) => {
    const { project, save } = await twins(spread([a, b, line], [c]), ['ddl']);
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
