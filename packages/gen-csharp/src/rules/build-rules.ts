/** The method that lists an object's violations, and the bodies of derived members. */
import { capitalize, classHas, isMarked, stringLiteral, type GeneratedFile, type ObjectModel } from '@mdakit/codegen';
import { hasStereotype, isEnumeration, type Element, type Member } from '@mdakit/model';
import { Refusal, rulesNamespaceOf, type RuleSpelling } from '@mdakit/validation';
import { escaped } from '../csharp-names';
import type { FileContext } from '../file-context';
import type { CSharpType } from '../structures';
import runtime from './Rules.cs.txt';

const methodName = 'BrokenRules';

export function whyNoMethodIn(element: Element, model: ObjectModel): string | undefined {
  if (hasStereotype(element, 'struct') || isMarked(element, 'static'))
    return 'a struct or a static class does not check itself';
  const named = [element, ...model.ancestorsOf(element)].flatMap((one) => [
    one,
    ...(one.operations ?? []),
    ...model.names.membersOf(one),
  ]);
  return named.some(({ name }) => name === methodName) ? `the class has a "${methodName}" of its own` : undefined;
}

function spellingIn(owner: Element, { model, usings, properties }: FileContext): RuleSpelling {
  const call = (name: string, ...given: string[]): string =>
    `${usings.rules()}.${capitalize(name)}(${given.join(', ')})`;
  const typeOf = (element: Element): string => usings.spell(model.resolver.referenceTo(element, owner));
  const held = (member: Member): string => `this.${escaped(properties.nameOf(member))}`;
  return {
    patterns: 'dotnet',
    absent: '(object?)null',
    call,
    held,
    lambda: (variable, body) => `${variable === undefined ? '()' : escaped(variable)} => ${body}`,
    number: (text) => (/^-?\d{1,9}$/.test(text) ? text : `${text}${text.length <= 28 ? 'm' : 'd'}`),
    literal(enumeration, name) {
      const spelled = usings.element(enumeration);
      const isHidden = usings.isMemberIn(owner, spelled);
      return `${isHidden ? `global::${escaped(model.qualifiedNameOf(enumeration))}` : spelled}.${escaped(name)}`;
    },
    kind: (element) => `typeof(${typeOf(element)})`,
    read(member, element, of) {
      const { name, scope } = properties.propertiesOf(member.owner).find(({ id }) => id === member.id) ?? {
        name: member.name,
      };
      const isVisible = scope === 'Public' || (of === undefined && (member.owner === owner || scope === 'Protected'));
      if (!isVisible) throw new Refusal(`"${member.name}" is not public`);
      // EF Core loads neither a collection nor another entity until it is told to.
      const type = model.index.element(member.classifier);
      const isLoaded =
        classHas(element, 'managed') &&
        (member.multiplicity.upper > 1 || (type && !isEnumeration(type) && !classHas(type, 'value')));
      if (of === undefined && !isLoaded) return held(member);
      return `${call(`Of<${typeOf(element)}>`, of ?? 'this', ...(isLoaded ? [stringLiteral(name)] : []))}?.${escaped(name)}`;
    },
  };
}

export function withRules(type: CSharpType, element: Element, context: FileContext): CSharpType {
  const { usings, validation } = context;
  if (!validation.hasMethod(element)) return type;
  const spelling = spellingIn(element, context);
  const inherits = validation.inheritsMethod(element);
  const isSealed = type.modifiers?.includes('sealed');
  const method = {
    id: `${element.guid}${methodName}`,
    name: methodName,
    doc: 'The rules of the model that this object and its parts break.',
    modifiers: ['public', inherits ? 'override' : isSealed ? '' : 'virtual'],
    returns: `${usings.name('System.Collections.Generic.IReadOnlyList')}<${usings.rules()}.Violation>`,
    parameters: [],
    body: [
      `return ${spelling.call('check', 'this', ...(inherits ? [`base.${methodName}()`] : []))}`,
      ...validation
        .checksOf(element, spelling)
        .map(({ method, given }) => `    .${capitalize(method)}(${given.join(', ')})`),
      '    .Violations;',
    ],
  };
  return {
    ...type,
    bases: inherits ? type.bases : [...type.bases, `${usings.rules()}.IChecked`],
    methods: [...type.methods, method],
  };
}

export function derivedValueOf(member: Member, context: FileContext): string | undefined {
  const { model, usings, validation } = context;
  if (!validation.isOn) return undefined;
  const spelling = spellingIn(member.owner, context);
  const value = validation.derivationOf(member, spelling);
  if (value === undefined) return undefined;
  const type = model.members.typeOf(member);
  const [item] = member.multiplicity.upper > 1 ? (type.arguments ?? []) : [];
  return item
    ? `[.. ${spelling.call(`ItemsAs<${usings.spell(item)}>`, value)}]`
    : spelling.call(`As<${usings.spell(type)}>`, value);
}

/** The usings stand inside the namespace, where they count before the model's types around it. */
export function rulesFilesOf({ model, validation }: Omit<FileContext, 'usings'>): GeneratedFile[] {
  if (!validation.isOn) return [];
  const namespace = rulesNamespaceOf(model, 'Validation');
  const content = `#nullable enable\n\nnamespace ${escaped(namespace)};\n\n${runtime.replaceAll('\r\n', '\n')}`;
  return [{ id: 'Rules', path: `${namespace.replaceAll('.', '/')}/Rules.cs`, content, merge: 'text', elements: [] }];
}
