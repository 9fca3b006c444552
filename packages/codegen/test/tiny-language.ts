/** A language with the kit's defaults, whose printer shows what the plans decide. */
import { indexOf, isEnumeration } from '@mdakit/model';
import { model as modelIn, unitOf, valueOf } from '@mdakit/model/testing';
import * as kit from '../src';

const objectType = { name: 'any' };
const ofObject = kit.builtInMethods('public text show(); protected any copy(); final - id()');

export const tiny: kit.ObjectLanguage = {
  name: 'Tiny',
  naming: { legal: (text) => kit.toIdentifier(text).replace(/^class$/, 'class_') },
  defaultNamespace: 'main',
  objectType,
  isLenient: false,
  basicType: (name) => (/^(any|int|text)$/.test(name) ? { name } : undefined),
  platformType: (name) =>
    /^(List|Map|Set|Date)$/.test(name) ? { name: `std.${name}` } : /^std\./.test(name) ? { name } : undefined,
  collectionNamed: (name) => (/^(List|Map|Set)$/.test(name) ? `std.${name}` : undefined),
  asTypeArgument: (type) => type,
  withMultiplicity(single, { multiplicity: { lower, upper }, container }) {
    if (upper <= 1) return lower === 0 ? { ...single, isOptional: true } : single;
    if (container === '[]') return { ...single, dimensions: (single.dimensions ?? 0) + 1 };
    return { name: `std.${container ?? 'List'}`, arguments: [single] };
  },
  overloadOf: (parameters) => parameters.map(({ type }) => kit.erasure(type, objectType)).join(),
  builtInMethod: (_element, key) => ofObject.get(key),
  mayOverride: () => true,
};

export const tags = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
export const traits = (...names) => names.map((value) => ({ name: 'trait', value }));

/** All that has no language yet is in the tiny one. */
export function sourceOf(contents) {
  const source = contents.root ? contents : modelIn(...contents);
  for (const element of indexOf(source).elements) Object.assign(element, { language: element.language ?? 'tiny' });
  return source;
}

/** The plans for some classes, with ways to ask them by name. */
export function planned(contents, language = {}, rules = undefined) {
  const unit = unitOf(sourceOf(contents));
  const warnings = [];
  const elements = unit.elements.filter((one) => kit.isTypeIn('Tiny', one, unit.index));
  const report = ({ message, place }) => warnings.push(`${place.element.replace('shop.', '')}: ${message}`);
  const model = new kit.ObjectModel({ ...unit, elements }, { ...tiny, ...language }, report);
  const properties = new kit.PropertyPlan(model, (element, name) => kit.isTypeNameIn(model, element, name));
  const methods = new kit.MethodPlan(
    model,
    rules ?? { includes: (_, it) => !kit.isProperty(it), isTaken: (it, name) => properties.has(it, name) },
  );
  const type = (name) => model.index.elementsNamed(name)[0];
  const member = (owner, name) => model.names.membersOf(type(owner)).find((it) => it.name === name);
  const spell = (reference) => new kit.ImportTable(model, model.types[0], []).spell(reference);
  const words = (...all) => all.filter(Boolean).join(' ');
  const scopeOf = ({ scope }) => scope !== 'Public' && scope.toLowerCase();
  const propertiesOf = (name) =>
    properties
      .propertiesOf(type(name))
      .map((it) =>
        words(scopeOf(it), it.isStatic && 'static', it.isRepeated && 'repeated', `${it.name}:`, spell(it.type)),
      );
  const methodsOf = (name) =>
    methods.methodsOf(type(name)).map((it) => {
      const { signature, above } = it;
      const parameters = kit
        .parametersIn(model, type(name), signature)
        .map((one) => `${one.isVariadic ? '...' : ''}${one.name}: ${spell(one.type)}`);
      const head = `${it.name}${signature.typeParameters ? `<${signature.typeParameters}>` : ''}(${parameters.join(', ')}):`;
      const returns = spell(model.resolver.seenFrom(type(name), signature.returns));
      return words(
        scopeOf(it),
        it.isAbstract && 'abstract',
        signature.isStatic && 'static',
        head,
        returns,
        above && `over ${above.holder?.name ?? 'any'}`,
      );
    });
  return { model, properties, methods, warnings, type, member, spell, propertiesOf, methodsOf };
}

/** A file for each type, with its imports and the types of its members. */
export async function generated(contents, target = {}) {
  const generator = kit.objectGenerator({
    name: 'tiny',
    language: tiny,
    merge: 'text',
    usualPathOf: (type, model) => `${model.qualifiedNameOf(type)}.tiny`,
    printerFor: (model) => ({
      print(type) {
        const table = new kit.ImportTable(model, type);
        const members = isEnumeration(type) ? [] : model.names.membersOf(type);
        const body = members.map((it) => `${it.name}: ${table.spell(model.members.typeOf(it))}`);
        const imports = table.imports.map(({ from, name, local }) => `use ${from}.${name} as ${local}`);
        return new kit.SourceText().lines(imports).block(`${model.declaredNameOf(type)} {`, body, type.guid);
      },
      otherFiles: () => [{ id: 'project', path: 'project', content: '', merge: 'once', elements: [] }],
    }),
    ...target,
  });
  const unit = unitOf(sourceOf(contents));
  const result = await generator.generate({
    ...unit,
    elements: unit.elements.filter((it) => generator.accepts(it, unit.index)),
  });
  return { files: valueOf(result), messages: result.diagnostics.map(({ message }) => message) };
}
