import {
  capitalize,
  codeIn,
  enumerationFieldsOf,
  isWrittenEnumeration,
  literalsIn,
  NameScope,
  stringLiteral,
  valueColumnsOf,
  type ValueColumn,
} from '@mdakit/codegen';
import type { Element } from '@mdakit/model';
import type { FileContext } from './file-context';
import { plainConstructor, type JavaConstant, type JavaField, type JavaMethod, type JavaType } from './structures';

/** A value that each constant has, with its getter. */
interface ConstantField {
  readonly id: string;
  readonly name: string;
  readonly getter: string;
  readonly type: string;
  readonly doc: string;
  readonly values: readonly string[];
}

const spellings: Readonly<Record<ValueColumn['kind'], readonly [type: string, write: (value: string) => string]>> = {
  integer: ['int', String],
  long: ['long', (value) => `${value}L`],
  decimal: ['double', (value) => (/[.e]/i.test(value) ? value : `${value}.0`)],
  boolean: ['boolean', String],
  text: ['java.lang.String', stringLiteral],
};

/** The values that the model gives the literals, and their texts where those are not their names. */
function constantFieldsOf(element: Element, { model, plan, imports }: FileContext): ConstantField[] {
  const literals = literalsIn(model, element);
  const columns = valueColumnsOf(model.index, element).map((column, position) => ({
    ...column,
    wanted: position === 0 ? 'value' : `value${position + 1}`,
    doc: 'A value that the model gives this literal.',
  }));
  if (literals.some(({ name, text }) => name !== text)) {
    const [wanted, values] = [columns.length > 0 ? 'text' : 'value', literals.map(({ text }) => text)];
    columns.push({ kind: 'text', values, wanted, doc: 'The text by which the model names this literal.' });
  }
  const getters = new NameScope((name) => name);
  for (const { name } of plan.methodsOf(element)) if (!getters.has(name)) getters.claim(name);
  return columns.map(({ kind, values, wanted, doc }) => {
    let name = wanted;
    while (literals.some((literal) => literal.name === name)) name += '_';
    const [type, write] = spellings[kind];
    const getter = getters.claim(`get${capitalize(wanted)}`);
    return { id: wanted, name, getter, doc, type: imports.name(type), values: values.map((value) => write(value)) };
  });
}

function membersFor(held: readonly ConstantField[], type: JavaType): Pick<JavaType, 'fields' | 'methods'> {
  if (held.length === 0) return type;
  const constructor: JavaMethod = {
    ...plainConstructor(type),
    parameters: held.map(({ type, name }) => ({ type, name })),
    body: held.map(({ name }) => `this.${name} = ${name};`),
  };
  const getters = held.map(({ id, name, getter, doc, type: returns }): JavaMethod => {
    const head = { id: `${type.id}get${capitalize(id)}`, name: getter, doc, modifiers: ['public'] };
    return { ...head, returns, parameters: [], body: [`return ${name};`] };
  });
  const modifiers = ['private', 'final'];
  const fields = held.map((one): JavaField => ({ id: type.id + one.id, name: one.name, type: one.type, modifiers }));
  return { fields: [...fields, ...type.fields], methods: [constructor, ...getters, ...type.methods] };
}

/** One method creates all constants of an enum, and a method has at most 65,535 bytes. */
const fitsAnEnum = (constants: number, values: number): boolean => constants * (16 + 3 * values) < 65_400;
const constantsPerPart = 1000;

/** A class that is used as an enum is. Its constants stand in interfaces beside it, which it implements. */
function asClass(
  type: JavaType,
  constants: readonly JavaConstant[],
  held: readonly ConstantField[],
  { imports }: FileContext,
  qualified: string,
): JavaType {
  const text = imports.name('java.lang.String');
  const [arrays, stream] = [imports.name('java.util.Arrays'), imports.name('java.util.stream.Stream')];
  const method = (name: string, returns: string, body: string[], more: Partial<JavaMethod> = {}): JavaMethod => {
    return { id: type.id + name, name, returns, body, modifiers: ['public'], parameters: [], ...more };
  };
  const parts = Array.from({ length: Math.ceil(constants.length / constantsPerPart) }, (_, part): JavaType => {
    const first = part * constantsPerPart;
    const own = constants.slice(first, first + constantsPerPart);
    const fields = own.map(({ argument, ...constant }, at): JavaField => {
      const given = [stringLiteral(constant.name), first + at, argument].filter((one) => one !== undefined);
      return { ...constant, type: qualified, initializer: `new ${qualified}(${given.join(', ')})` };
    });
    const body = [`return new ${qualified}[] {`, ...own.map(({ name }) => `    ${name},`), '};'];
    const all = method('values', `${qualified}[]`, body, { id: `${type.id}values${part}`, modifiers: ['static'] });
    const none = { typeParameters: [], extends: [], implements: [], constants: [], nested: [] };
    const name = `${qualified.replaceAll('.', '$')}$Part${part + 1}`;
    return { ...none, id: `${type.id}part${part}`, kind: 'interface', name, fields, methods: [all] };
  });
  const identity = [
    { id: 'name', name: 'name$', getter: 'name', type: text, doc: 'Its name in the code.', values: [] },
    { id: 'ordinal', name: 'ordinal$', getter: 'ordinal', type: 'int', doc: 'Its position, from 0.', values: [] },
  ];
  const { fields, methods } = membersFor([...identity, ...held], type);
  const lists = parts.map(({ name }) => `${name}.values()`).join(', ');
  const shared = { modifiers: ['public', 'static'] };
  const refusal = `new ${imports.name('java.lang.IllegalArgumentException')}(name)`;
  const hasToString = type.methods.some(({ name, parameters }) => name === 'toString' && parameters.length === 0);
  const all = `return ${stream}.of(${lists}).flatMap(${arrays}::stream).toArray(${type.name}[]::new);`;
  const found = `return ${arrays}.stream(values()).filter(one -> one.name().equals(name)).findFirst()`;
  const byName = { ...shared, parameters: [{ type: text, name: 'name' }] };
  const usual = [
    method('values', `${type.name}[]`, [all], shared),
    method('valueOf', type.name, [found, `    .orElseThrow(() -> ${refusal});`], byName),
  ];
  if (!hasToString)
    usual.push(
      method('toString', text, ['return name();'], { annotations: [`@${imports.name('java.lang.Override')}`] }),
    );
  return {
    ...type,
    kind: 'class',
    modifiers: ['public', ...(qualified === type.name ? [] : ['static']), 'final'],
    implements: [...type.implements, ...parts.map(({ name }) => name)],
    fields,
    methods: [...methods, ...usual],
    companions: parts,
  };
}

/** The model has its fields and constructors, and each literal's arguments in a tag. */
function asWritten(type: JavaType, element: Element, { model, imports }: FileContext): JavaType {
  const fields = new Set(enumerationFieldsOf(element).map(({ guid }) => guid));
  const constants = literalsIn(model, element)
    .filter(({ id }) => !fields.has(id))
    .map(({ id, name, doc }): JavaConstant => {
      const literal = element.attributes?.find(({ guid }) => guid === id);
      const given = codeIn(literal, 'arguments');
      return { id, name, doc, argument: given ? imports.code(given) : undefined };
    });
  const methods = type.methods.map((method) => (method.returns === undefined ? { ...method, modifiers: [] } : method));
  const needsPlain =
    constants.some(({ argument }) => argument === undefined) &&
    !methods.some(({ returns, parameters }) => returns === undefined && parameters.length === 0);
  return { ...type, constants, methods: needsPlain ? [plainConstructor(type), ...methods] : methods };
}

/** Adds the constants, and their values, to an enum. */
export function withConstants(type: JavaType, element: Element, context: FileContext): JavaType {
  if (isWrittenEnumeration(element)) return asWritten(type, element, context);
  const held = constantFieldsOf(element, context);
  const constants = literalsIn(context.model, element).map(({ id, name, doc }, position) => ({
    id,
    name,
    doc,
    argument: held.length > 0 ? held.map(({ values }) => values[position]).join(', ') : undefined,
  }));
  if (fitsAnEnum(constants.length, held.length)) return { ...type, ...membersFor(held, type), constants };
  return asClass(type, constants, held, context, context.model.nestedNameOf(element).join('.'));
}
