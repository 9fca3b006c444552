/** The constructors and factories that the model does not list, and that its read-only members and unions need. */
import { capitalize, type ObjectModel } from '@mdakit/codegen';
import type { Element, Member } from '@mdakit/model';
import type { FileImports } from './file-imports';
import { Initializers } from './initializers';
import type { JavaMethod, JavaParameter } from './structures';

export function buildCreators(owner: Element, model: ObjectModel, imports: FileImports): JavaMethod[] {
  const { members, names } = model;
  const name = names.nameOf(owner);
  const nameOf = (member: Member): string => names.of(member.id) ?? member.name;
  const parameterFor = (member: Member): JavaParameter => ({
    name: nameOf(member),
    type: imports.spell(model.resolver.seenFrom(owner, members.typeOf(member))),
  });
  const plain = (modifier: string): JavaMethod => ({
    id: `${owner.guid}()`,
    name,
    modifiers: [modifier],
    parameters: [],
    body: [],
  });

  const alternatives = members.alternativesOf(owner);
  if (alternatives.length > 0) {
    const objects = new Initializers(owner, model, imports).inExpression('java.util.Objects');
    const factories = alternatives.map((member): JavaMethod => {
      const [field, type] = [nameOf(member), imports.spell(members.typeOf(member))];
      return {
        id: `${member.id}of`,
        name: `of${capitalize(field)}`,
        modifiers: ['public', 'static'],
        returns: name,
        parameters: [{ type, name: 'value' }],
        body: [
          `${name} chosen = new ${name}();`,
          `chosen.${field} = ${objects}.requireNonNull(value);`,
          'return chosen;',
        ],
      };
    });
    return [plain('private'), ...factories];
  }

  members.warnOfUnset(owner);
  const { inherited, own } = members.constructionOf(owner);
  if (inherited.length + own.length === 0) return [];
  const body = [
    ...(inherited.length > 0 ? [`super(${inherited.map(nameOf).join(', ')});`] : []),
    ...own.map((member) => `this.${nameOf(member)} = ${nameOf(member)};`),
  ];
  const parameters = [...inherited, ...own].map(parameterFor);
  return [plain('public'), { id: `${owner.guid}(read-only)`, name, modifiers: ['public'], parameters, body }];
}
