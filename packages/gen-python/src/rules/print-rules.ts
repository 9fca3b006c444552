/** The method that lists an object's violations, and the bodies of derived members. */
import { stringLiteral, toSnakeCase, type ObjectModel, type SourceText } from '@mdakit/codegen';
import { homeOf, type TypeUse } from '@mdakit/declarations';
import type { Element, Member } from '@mdakit/model';
import { rulesNamespaceOf, type RuleSpelling } from '@mdakit/validation';
import type { ModuleContext } from '../module-context';
import { modulesOf } from '../modules';

const methodName = 'broken_rules';

export const rulesPackageOf = (model: ObjectModel): string => rulesNamespaceOf(model, 'validation');

export function whyNoMethodIn(element: Element, model: ObjectModel): string | undefined {
  const named = [element, ...model.ancestorsOf(element)].flatMap((one) => [
    ...(one.operations ?? []),
    ...model.names.membersOf(one),
  ]);
  return named.some(({ name }) => name === methodName) ? `the class has a "${methodName}" of its own` : undefined;
}

function spellingIn({ model, imports, properties }: ModuleContext): RuleSpelling {
  const call = (name: string, ...given: string[]): string => {
    const spelled = toSnakeCase(name).replace(/^(and|or|not|abs|any|max|min|round|sum)$/, '$&_');
    return `${imports.from(rulesPackageOf(model), 'rules')}.${spelled}(${given.join(', ')})`;
  };
  return {
    patterns: 'common',
    absent: 'None',
    keywords: { this: 'self', true: 'True', false: 'False' },
    call,
    lambda: (variable, body) => `lambda${variable ? ` ${variable}` : ''}: ${body}`,
    number: (text) => (text.includes('.') ? call('number', `"${text}"`) : text),
    literal: (enumeration, name) => `${imports.element(enumeration, true)}.${name}`,
    // By its name, since a base class cannot import its heir.
    kind: (element) => stringLiteral(`${modulesOf(model)(element)}.${homeOf(model, element).name}`),
    read(member, _element, of) {
      const name = properties.nameOf(model.members.holderOf(member));
      return of === undefined ? `self.${name}` : call('read', of, `"${name}"`);
    },
  };
}

export function printRules(out: SourceText, context: ModuleContext): void {
  const { validation, owner } = context;
  if (!validation.hasMethod(owner)) return;
  const spelling = spellingIn(context);
  const start = spelling.call(
    'check',
    'self',
    ...(validation.inheritsMethod(owner) ? [`super().${methodName}()`] : []),
  );
  out.gap().line(`def ${methodName}(self) -> list[rules.Violation]:`);
  out.indented(() => {
    out.line('"""The rules of the model that this object and its parts break."""').line(`found = ${start}`);
    for (const { method, given } of validation.checksOf(owner, spelling))
      out.line(`found.${method}(${given.join(', ')})`);
    out.line('return found.violations');
  });
}

export function derivedValueOf(member: Member, type: TypeUse, context: ModuleContext): string | undefined {
  const { imports, validation } = context;
  if (!validation.isOn) return undefined;
  const spelling = spellingIn(context);
  const value = validation.derivationOf(member, spelling);
  if (value === undefined) return undefined;
  const { name } = type.itemType ?? type;
  const exact = /^(int|float|decimal\.Decimal)$/.test(name)
    ? spelling.call('held', value, imports.qualified(name))
    : value;
  const items = type.itemType ? spelling.call('items', exact) : exact;
  return `${imports.from('typing', 'cast')}(${stringLiteral(imports.spell(type))}, ${type.holds === 'set' ? `set(${items})` : items})`;
}
