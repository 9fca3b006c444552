/** The method that lists an object's violations, and the bodies of derived members. */
import {
  sourcePath,
  stringLiteral,
  type CodeUnit,
  type GeneratedFile,
  type MethodPlan,
  type ObjectModel,
  type TypeReference,
} from '@mdakit/codegen';
import type { Element, Member } from '@mdakit/model';
import { Refusal, type RuleSpelling } from '@mdakit/validation';
import { accessorOf } from '../accessors';
import { isRecord } from '../build-value';
import type { FileContext } from '../file-context';
import { rulesClassOf } from '../file-imports';
import { boxed, isPrimitive } from '../java-language';
import type { JavaType } from '../structures';
import runtime from './Rules.java.txt';

const methodName = 'brokenRules';

export function whyNoMethodIn(element: Element, model: ObjectModel, plan: MethodPlan): string | undefined {
  const isTaken = [element, ...model.ancestorsOf(element)].some(
    (one) =>
      plan.methodsOf(one).some(({ name }) => name === methodName) ||
      model.names.membersOf(one).some(({ name }) => name === methodName),
  );
  return isTaken ? `the class has a "${methodName}" of its own` : undefined;
}

function spellingIn(owner: Element, context: FileContext): RuleSpelling {
  const { model, imports, plan } = context;
  const call = (name: string, ...given: string[]): string =>
    `${imports.inExpression(rulesClassOf(model), owner)}.${name}(${given.join(', ')})`;
  return {
    patterns: 'common',
    absent: '(java.lang.Object) null',
    call,
    lambda: (variable, body) => `${variable ?? '()'} -> ${body}`,
    number: (text) => (/^-?\d{1,9}$/.test(text) ? text : call('number', stringLiteral(text))),
    literal(enumeration, name) {
      const spelled = imports.element(enumeration);
      return `${imports.isHiddenIn(owner, spelled) ? model.qualifiedNameOf(enumeration) : spelled}.${name}`;
    },
    kind: (element) => `${imports.element(element)}.class`,
    // A getter comes first, since the fields of a proxy are empty.
    read(member, element, of) {
      const field = model.names.of(member.id) ?? member.name;
      const isComponent = isRecord(member.owner, context) && !model.members.isComputed(member);
      const getter = isComponent ? field : accessorOf(member, 'get', context);
      const scope = member.attribute?.scope ?? 'Public';
      const isVisible = scope === 'Public' || (of === undefined && (member.owner === owner || scope === 'Protected'));
      const hasField = !model.members.isComputed(member) && !model.members.redefinedBy(member);
      if (getter === undefined && !(isVisible && hasField)) throw new Refusal(`"${member.name}" has no getter`);
      if (of === undefined) return getter === undefined ? `this.${field}` : `${getter}()`;
      const type = imports.element(element);
      const namesakes = [element, ...model.ancestorsOf(element)]
        .flatMap((one) => plan.methodsOf(one))
        .filter(({ name }) => name === getter);
      const isPlain =
        getter !== undefined &&
        !imports.isHiddenIn(owner, type) &&
        namesakes.every(({ signature }) => signature.parameters.length === 0);
      return call(
        'get',
        of,
        isPlain ? `${type}::${getter}` : `(${type} it_) -> it_.${getter === undefined ? field : `${getter}()`}`,
      );
    },
  };
}

export function withRules(type: JavaType, element: Element, context: FileContext): JavaType {
  const { model, imports, validation } = context;
  if (!validation.hasMethod(element)) return type;
  const rules = imports.name(rulesClassOf(model));
  const spelling = spellingIn(element, context);
  const inherits = validation.inheritsMethod(element);
  const body = [
    `return ${spelling.call('check', 'this', ...(inherits ? [`super.${methodName}()`] : []))}`,
    ...validation.checksOf(element, spelling).map(({ method, given }) => `        .${method}(${given.join(', ')})`),
    '        .violations();',
  ];
  const method = {
    id: `${element.guid}${methodName}`,
    name: methodName,
    annotations: [`@${imports.name('java.lang.Override')}`],
    modifiers: ['public'],
    returns: `${imports.name('java.util.List')}<${rules}.Violation>`,
    parameters: [],
    body,
  };
  return {
    ...type,
    implements: inherits ? type.implements : [...type.implements, `${rules}.Checked`],
    methods: [...type.methods, method],
  };
}

export function derivedValueOf(member: Member, type: TypeReference, context: FileContext): string | undefined {
  if (!context.validation.isOn) return undefined;
  const spelling = spellingIn(member.owner, context);
  const value = context.validation.derivationOf(member, spelling);
  if (value === undefined) return undefined;
  const classOf = ({ name, element }: TypeReference): string =>
    `${context.imports.spell(boxed({ name, element }))}.class`;
  const [item] = member.multiplicity.upper > 1 ? (type.arguments ?? []) : [];
  if (item) return spelling.call(type.name.endsWith('Set') ? 'setOf' : 'listOf', value, classOf(item));
  return spelling.call(isPrimitive(type) ? 'required' : 'as', value, classOf(type));
}

export function rulesFilesOf(unit: CodeUnit, { model, validation }: Omit<FileContext, 'imports'>): GeneratedFile[] {
  if (!validation.isOn) return [];
  const name = rulesClassOf(model);
  const content = `package ${name.replace(/\.Rules$/, '')};\n\n${runtime.replaceAll('\r\n', '\n')}`;
  return [
    {
      id: 'Rules',
      path: sourcePath(unit, 'src/main/java', `${name.replaceAll('.', '/')}.java`),
      content,
      merge: 'text',
      elements: [],
    },
  ];
}
