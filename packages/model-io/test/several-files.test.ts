import { basesOf, indexOf, isLinked, linkedElementsNeededBy } from '@mdakit/model';
import { codesOf, valueOf } from '@mdakit/model/testing';
import { joinModels, refersTo, withReferencedModels, writeModel } from '../src';
import { connectorsOf, elementOf, featuresOf, pathsOf, read, tryRead } from './reading';
import { id, mdzip, umlClass } from './samples';

const basesIn = (model, name) => basesOf(indexOf(model), elementOf(model, name)).map((it) => it.name);
const linkedIn = (model) => indexOf(model).elements.flatMap((it) => (isLinked(indexOf(model), it) ? it.name : []));
const from = (name, files, options) => tryRead(files[name], { name, files, ...options });

describe('UML 2', () => {
  const file = (name, content) => `<uml:Model xmi:id="${name}" name="${name}">${content}</uml:Model>`;
  const files = {
    'garden.uml': file(
      'garden',
      umlClass('tree', 'Tree', '<generalization xmi:id="g"><general href="lib/base.uml#thing"/></generalization>') +
        `<packagedElement xmi:type="uml:Association" xmi:id="a"><memberEnd href="lib/base.uml#trees"/>
          <ownedEnd xmi:id="e" type="lib/base.uml#wood"/></packagedElement>`,
    ),
    'lib/base.uml': file(
      'base',
      umlClass('thing', 'Thing', '<ownedAttribute xmi:id="t" name="tag"><type href="tags.uml#tag"/></ownedAttribute>') +
        umlClass(
          'wood',
          'Wood',
          '<ownedAttribute xmi:id="trees" name="trees"><type href="../garden.uml#tree"/><association href="../garden.uml#a"/></ownedAttribute>',
        ) +
        umlClass('other', 'Unused'),
    ),
    'lib/tags.uml': file('tags', umlClass('tag', 'Tag')),
  };

  test('bases, types and association ends are followed from file to file', async () => {
    const { value: model, diagnostics } = await from('garden.uml', files);
    expect([diagnostics, basesIn(model, 'Tree')]).toEqual([[], ['Thing']]);
    expect(pathsOf(model)).toEqual(['Tree', 'base.Thing', 'base.Wood', 'base.Unused', 'tags.Tag']);
    expect(connectorsOf(model)).toContainEqual(
      expect.objectContaining({ target: expect.objectContaining({ role: 'trees' }) }),
    );
    expect(elementOf(model, 'Wood').attributes).toBeUndefined();
    const needed = linkedElementsNeededBy(indexOf(model), [elementOf(model, 'Tree').guid]);
    expect(needed.map(({ name }) => name).sort()).toEqual(['Tag', 'Thing', 'Wood']);
    for (const format of ['json', 'xmi']) expect(await read(valueOf(await writeModel(model, format)))).toEqual(model);
  });

  test('a file that is missing or damaged is named once, and leaves nothing behind', async () => {
    const missing = await from('garden.uml', { 'garden.uml': files['garden.uml'] });
    expect(missing.diagnostics).toMatchObject([
      { code: 'referenced-file-missing', message: expect.stringContaining('lib/base.uml') },
    ]);
    const damaged = await from('garden.uml', { ...files, 'lib/base.uml': files['lib/base.uml'].slice(0, -5) });
    expect([codesOf(damaged), pathsOf(damaged.value)]).toEqual([['referenced-file-unreadable'], ['Tree']]);
  });

  test('joined files whose packages have one name each keep a package of their own', async () => {
    const withTypes = (name) =>
      read(
        file(
          name,
          `<packagedElement xmi:type="uml:Package" xmi:id="p" name="types">${umlClass('c', 'Item')}</packagedElement>`,
        ),
        { name },
      );
    expect(pathsOf(joinModels(await withTypes('a'), await withTypes('b')))).toEqual(['a.types.Item', 'b.types.Item']);
  });

  test('joined with a file that it links, each class stands once, where its own file has it', async () => {
    const [garden, tags] = [
      valueOf(await from('garden.uml', files)),
      await read(files['lib/tags.uml'], { name: 'tags.uml' }),
    ];
    expect([refersTo(garden, tags), refersTo(tags, garden)]).toEqual([true, false]);
    expect(pathsOf(joinModels(garden, tags))).toEqual(['Tree', 'Tag', 'base.Thing', 'base.Wood', 'base.Unused']);
  });
});

describe('Ecore', () => {
  const file = (name, content) =>
    `<ecore:EPackage name="${name}" nsURI="http://example.org/${name}/1.0">${content}</ecore:EPackage>`;
  const eClass = (name, more = '', content = '') =>
    `<eClassifiers xsi:type="ecore:EClass" name="${name}" ${more}>${content}</eClassifiers>`;

  test.each([
    ['base.ecore', 'base.ecore'],
    ['platform:/resource/core/model/base.ecore', '../../core/model/base.ecore'],
    ['platform:/plugin/core/model/base.ecore', 'base.ecore'],
    ['../../core/model/base.ecore', 'listed/core/model/base.ecore'],
    ['http://example.org/base/1.0', 'base.ecore'],
    ['http://example.org/base/1.0', 'listed/other.ecore'],
  ])('%s is found at %s', async (address, path) => {
    const files = {
      'a.ecore': file('a', eClass('Tree', `eSuperTypes="${address}#//Thing"`)),
      [path]: file('base', eClass('Thing')),
    };
    const { value: model, diagnostics } = await from('a.ecore', files, {
      companions: ['listed', 'listed/other.ecore'],
    });
    expect([diagnostics, basesIn(model, 'Tree'), linkedIn(model)]).toEqual([[], ['Thing'], ['Thing']]);
    expect(codesOf(await from('a.ecore', { 'a.ecore': files['a.ecore'] }))).toEqual(['referenced-file-missing']);
  });

  test('opposites in two files are one association, the same from either', async () => {
    const reference = (name, type, opposite) =>
      `<eStructuralFeatures xsi:type="ecore:EReference" name="${name}" eType="ecore:EClass ${type}" eOpposite="${type}/${opposite}"/>`;
    const files = {
      'a.ecore': file('a', eClass('A', '', reference('b', 'b.ecore#//B', 'a'))),
      'b.ecore': file('b', eClass('B', '', reference('a', 'a.ecore#//A', 'b'))),
    };
    const [one, other] = await Promise.all(
      Object.keys(files).map(async (name) => indexOf(valueOf(await from(name, files))).connectors),
    );
    expect([one.length, one]).toEqual([1, other]);
  });
});

describe('XMI 1', () => {
  const owning = (content) => `<UML:Namespace.ownedElement>${content}</UML:Namespace.ownedElement>`;
  const file = (
    exporter,
    content,
  ) => `<XMI xmi.version="1.1"><XMI.header><XMI.documentation><XMI.exporter>${exporter}</XMI.exporter>
    </XMI.documentation></XMI.header><XMI.content><UML:Model xmi.id="${exporter.startsWith('Enterprise') ? 'MX_1' : 'm'}" name="m">${owning(content)}</UML:Model></XMI.content></XMI>`;
  const controlled = (number, name, path, content = '') => `<UML:Package name="${name}" xmi.id="${id(number, 'EAPK')}">
    <UML:ModelElement.taggedValue><UML:TaggedValue tag="xmlpath" value="${path}"/></UML:ModelElement.taggedValue>${owning(content)}</UML:Package>`;
  const ea = (content) => file('Enterprise Architect', content);
  const eaClass = (number, name) => `<UML:Class name="${name}" xmi.id="${id(number)}"/>`;
  const inherits = `<UML:Generalization xmi.id="${id(9)}" subtype="${id(4)}" supertype="${id(3)}"/>`;
  const trees = ea(controlled(2, 'trees', 'x', eaClass(4, 'Tree') + inherits));

  test.each([
    ['garden.xml', 'trees.xml', 'trees.xml'],
    ['%Garden%\\model\\garden.xml', '%Garden%\\model\\parts\\trees.xml', 'parts/trees.xml'],
    ['C:\\Work\\model\\garden.xml', 'C:\\Work\\shared\\trees.xml', '../shared/trees.xml'],
    ['garden.xml', 'D:\\Other\\parts\\trees.xml', 'parts/trees.xml'],
  ])('in %s the controlled package %s is found at %s', async (own, written, path) => {
    const garden = ea(controlled(1, 'garden', own, eaClass(3, 'Plant') + controlled(2, 'trees', written) + inherits));
    const { value: model, diagnostics } = await from('garden.xml', { 'garden.xml': garden, [path]: trees });
    expect([diagnostics, pathsOf(model), linkedIn(model)]).toEqual([[], ['garden.Plant', 'garden.trees.Tree'], []]);
    expect(connectorsOf(model)).toMatchObject([{ source: { element: 'Tree' }, target: { element: 'Plant' } }]);
    const another = await from('garden.xml', { 'garden.xml': garden, [path]: ea(controlled(7, 'trees', 'x')) });
    expect(another.diagnostics).toMatchObject([
      { code: 'referenced-file-missing', message: expect.stringContaining(written) },
    ]);
  });

  test('exports resolve against each other by GUID', async () => {
    const others = await Promise.all(
      [ea(controlled(1, 'plants', 'x', eaClass(3, 'Plant'))), ea(controlled(5, 'far', 'x', eaClass(6, 'Far')))].map(
        (it) => read(it),
      ),
    );
    const model = withReferencedModels(await read(trees), others);
    expect([basesIn(model, 'Tree'), linkedIn(model)]).toEqual([['Plant'], ['Plant']]);
  });

  const tree = file(
    'MagicDraw UML',
    `<UML:Class xmi.id="c" name="Tree"><UML:Classifier.feature><UML:Attribute xmi.id="a" name="planted"><UML:StructuralFeature.type>
      <UML:Classifier href="types.xml|t"><XMI.extension><referentPath xmi.value="types::Date"/></XMI.extension></UML:Classifier>
    </UML:StructuralFeature.type></UML:Attribute></UML:Classifier.feature></UML:Class>`,
  );

  test('a type by href is the one in that file, or else has the name that stands beside it', async () => {
    const alone = await tryRead(tree);
    expect([codesOf(alone), featuresOf(alone.value, 'Tree')]).toEqual([
      ['referenced-file-missing'],
      [{ name: 'planted', type: 'Date' }],
    ]);
    const model = await read(tree, {
      files: { 'types.xml': file('MagicDraw UML', '<UML:DataType xmi.id="t" name="Day"/>') },
    });
    expect([featuresOf(model, 'Tree'), linkedIn(model)]).toEqual([
      [{ name: 'planted', type: 'Day', classifier: 'Day' }],
      ['Day'],
    ]);
  });

  test("ArgoUML's archive is read", async () => {
    expect(pathsOf(await read(mdzip({ 'garden.argo': '<argo/>', 'a.xml': '<other/>', 'garden.xmi': tree })))).toEqual([
      'Tree',
    ]);
  });
});
