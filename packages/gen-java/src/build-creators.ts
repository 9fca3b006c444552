/** The constructors and factories that the model does not list, and that its required and read-only members and unions need. */
import { capitalize, classHas, memberHas } from '@mdakit/codegen';
import type { Element, Member } from '@mdakit/model';
import { unchangeable } from './build-value';
import type { FileContext } from './file-context';
import { codeAbout, firstLink } from './linked-accessors';
import { plainConstructor, type JavaMethod, type JavaParameter } from './structures';

export function buildCreators(owner: Element, { model, ends, imports }: FileContext): JavaMethod[] {
  const { members, names } = model;
  const name = names.nameOf(owner);
  const nameOf = (member: Member): string => names.of(member.id) ?? member.name;
  const parameterFor = (member: Member): JavaParameter => ({
    name: nameOf(member),
    type: imports.spell(model.resolver.seenFrom(owner, members.typeOf(member))),
  });
  const plain = (modifier: string): JavaMethod => plainConstructor({ id: owner.guid, name }, modifier);

  const alternatives = members.alternativesOf(owner);
  if (alternatives.length > 0) {
    const objects = imports.inExpression('java.util.Objects', owner);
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
    return [plain(classHas(owner, 'managed') ? 'protected' : 'private'), ...factories];
  }

  members.warnOfUnset(owner);
  const { inherited, own } = members.constructionOf(owner);
  if (inherited.length + own.length === 0) return [];
  const isValue = classHas(owner, 'value');
  const assignment = (member: Member): string[] => {
    const [field, accessors] = [nameOf(member), ends.of(member)?.own];
    if (accessors && !accessors.isMany)
      return firstLink(accessors.set, field, codeAbout(member, 'mda.joins', field, imports)[0]);
    const given = { name: field, type: members.typeOf(member) };
    return [`this.${field} = ${isValue ? unchangeable(given, owner, imports) : field};`];
  };
  // The other ends come last, since they get to see the object.
  const isLinked = (member: Member): number => Number(ends.of(member) !== undefined);
  const body = [
    ...(inherited.length > 0 ? [`super(${inherited.map(nameOf).join(', ')});`] : []),
    ...own.toSorted((left, right) => isLinked(left) - isLinked(right)).flatMap(assignment),
  ];
  const all = [...inherited, ...own];
  const isDemanding = all.some((member) => memberHas(member, 'required') || (isValue && !member.attribute?.default));
  const modifiers = [isDemanding && owner.abstract ? 'protected' : 'public'];
  return [
    plain(isDemanding && !classHas(owner, 'open') ? 'protected' : 'public'),
    { id: `${owner.guid}(read-only)`, name, modifiers, parameters: all.map(parameterFor), body },
  ];
}
