/** The constructors and factories that the model does not list, and that its members need. */
import { capitalize, creationParametersOf, defaultOf } from '@mdakit/codegen';
import type { Element, Member } from '@mdakit/model';
import { narrowedTypeOf } from './build-properties';
import { escaped } from './csharp-names';
import type { FileContext } from './file-context';
import { initializerOf } from './initializers';
import { plainConstructor, type CSharpMethod } from './structures';

/** The statements by which each constructor gives inherited members the defaults of their redefinitions. */
function redefinedDefaults(owner: Element, context: FileContext): string[] {
  const { model, properties } = context;
  return properties.propertiesOf(owner).flatMap(({ member, name }) => {
    if (!member || !model.members.redefinedBy(member)) return [];
    const value = defaultOf(model, member, (written) =>
      initializerOf(written, narrowedTypeOf(member, context), owner, context),
    );
    return value === undefined ? [] : `${escaped(name)} = ${value};`;
  });
}

function buildFactory(member: Member, { model, properties, usings }: FileContext, typeName: string): CSharpMethod {
  const property = properties.nameOf(member);
  return {
    id: `${member.id}of`,
    name: `Of${capitalize(property)}`,
    modifiers: ['public', 'static'],
    returns: typeName,
    parameters: [{ type: usings.spell({ ...model.members.typeOf(member), isOptional: false }), name: 'value' }],
    body: [`return new() { ${escaped(property)} = value };`],
  };
}

/** Completes the constructors that the model lists. */
export function withCreators(listed: readonly CSharpMethod[], owner: Element, context: FileContext): CSharpMethod[] {
  const { model, properties, usings } = context;
  const name = escaped(model.names.nameOf(owner));
  const defaults = redefinedDefaults(owner, context);
  const type = { id: owner.guid, name };
  const plain = (modifier: string): CSharpMethod => ({ ...plainConstructor(type, modifier), body: defaults });
  const alternatives = model.members.alternativesOf(owner);
  if (alternatives.length > 0)
    return [plain('private'), ...alternatives.map((one) => buildFactory(one, context, name))];

  model.members.warnOfUnset(owner);
  if (listed.length > 0) return listed.map((one) => ({ ...one, body: [...defaults, ...(one.body ?? [])] }));
  const { inherited, own } = model.members.constructionOf(owner);
  if (inherited.length + own.length === 0) return defaults.length > 0 ? [plain('public')] : [];
  const parameters = creationParametersOf(model, owner).map((one) => ({
    ...one,
    name: escaped(one.name),
    type: usings.spell(one.type),
  }));
  const passed = parameters.slice(0, inherited.length).map((one) => one.name);
  const assignments = parameters
    .slice(inherited.length)
    .map(({ member, name: value }) => `this.${escaped(properties.nameOf(member))} = ${value};`);
  const baseCall = passed.length > 0 ? `base(${passed.join(', ')})` : undefined;
  const body = [...defaults.map((line) => `this.${line}`), ...assignments];
  return [plain('public'), { id: `${owner.guid}(read-only)`, name, modifiers: ['public'], parameters, baseCall, body }];
}
