import {
  characterLiteral,
  fractionSpelling,
  initialValueOf,
  integerSpelling,
  spellDefault,
  stringLiteral,
  type Spelling,
  type TypeReference,
  type ValueKind,
} from '@mdakit/codegen';
import type { Element } from '@mdakit/model';
import { isValueType } from './csharp-language';
import { escaped } from './csharp-names';
import type { FileContext } from './file-context';

const fromParts = (kind: ValueKind): Spelling => [kind, (value) => `new(${value.split(/\D/).map(Number).join(', ')})`];

const spellings: Readonly<Record<string, Spelling>> = {
  string: ['text', stringLiteral],
  object: ['text', stringLiteral],
  char: ['text', characterLiteral],
  bool: ['boolean', (value) => value],
  byte: ['integer', (value) => (Number(value) >= 0 && Number(value) < 256 ? value : undefined)],
  short: integerSpelling(16),
  int: integerSpelling(32),
  long: integerSpelling(64),
  float: fractionSpelling(3e38, 'f'),
  double: fractionSpelling(1e308),
  decimal: ['decimal', (value) => (Math.abs(Number(value)) < 7e28 ? `${value}m` : undefined)],
  'System.Numerics.BigInteger': integerSpelling(64),
  'System.DateOnly': fromParts('date'),
  'System.TimeOnly': fromParts('time'),
  'System.DateTime': fromParts('datetime'),
  'System.DateTimeOffset': ['instant', (value, type) => `${type}.Parse("${value}")`],
  'System.TimeSpan': ['duration', (value) => `global::System.Xml.XmlConvert.ToTimeSpan("${value}")`],
  'System.Uri': ['uri', (value) => `new("${value}")`],
  'System.Guid': ['uuid', (value) => `new("${value}")`],
};

const collection =
  /^System\.Collections\.Generic\.(I?List|(Hash|Sorted)Set|(Sorted)?Dictionary|ICollection|IEnumerable)$/;

/** In an expression a member hides a type of its name. */
function inExpression(spelled: string, qualified: string, owner: Element, context: FileContext): string {
  const { model, properties, methods } = context;
  const [name = ''] = spelled.split('.');
  const isHidden = model
    .surroundingsOf(owner)
    .some((one) => properties.has(one, name) || methods.methodsOf(one).some((method) => method.name === name));
  return isHidden ? `global::${escaped(qualified)}` : spelled;
}

export function initializerOf(
  written: string,
  declared: TypeReference,
  owner: Element,
  context: FileContext,
): string | undefined {
  const { model, properties, usings } = context;
  const named = (qualified: string): string => inExpression(usings.name(qualified), qualified, owner, context);
  return initialValueOf(model, written, declared, {
    isCollection: (type) => type.arguments !== undefined && !type.dimensions && collection.test(type.name),
    isEmptyCollection: (text) => /^new\b[^(]*\(\)$/.test(text),
    collection: (_type, items) => `[${items.join(', ')}]`,
    literal(element, literal) {
      const spelled = usings.element(element);
      // A member that has that very type does not hide it.
      const isItself = properties
        .propertiesOf(owner)
        .some(({ name, type }) => name === spelled && type.element === element && !type.isOptional);
      return `${isItself ? spelled : inExpression(spelled, model.qualifiedNameOf(element), owner, context)}.${escaped(literal)}`;
    },
    newGuid: ({ name }) =>
      /^(System\.Guid|string)$/.test(name)
        ? `${named('System.Guid')}.NewGuid()${name === 'string' ? '.ToString()' : ''}`
        : undefined,
    plain(text, { name }) {
      const spelling = spellings[name];
      if (!spelling || !/date|time|instant/.test(spelling[0])) return spellDefault(text, spelling, '', '');
      const own = named(name);
      const current = /DateTime/.test(name) ? `${own}.Now` : `${own}.FromDateTime(${named('System.DateTime')}.Now)`;
      return spellDefault(text, spelling, own, current);
    },
  });
}

/** What a member that must not be null holds before it is set. */
export function emptyValueOf(type: TypeReference): string | undefined {
  if (type.isOptional || isValueType(type)) return undefined;
  if (type.dimensions || collection.test(type.name)) return '[]';
  if (/^System\.Collections\.Generic\.(LinkedList|Queue|Stack)$/.test(type.name)) return 'new()';
  return type.name === 'string' ? 'string.Empty' : type.isVariable ? 'default!' : 'null!';
}
