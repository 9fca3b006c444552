/** The module that lists a model's types for the runtime of JSON. */
import { SourceText, stringLiteral, type TypeReference } from '@mdakit/codegen';
import type { Plans } from '@mdakit/declarations';
import { flagsOf, isTextKey, type JsonEntry, type JsonMember, type JsonShape } from '@mdakit/json-form';
import { Imports } from '../modules';

/** By the type that holds it. */
const kinds: Readonly<Record<string, string>> = {
  str: 'string',
  bool: 'boolean',
  int: 'integer',
  float: 'float',
  bytes: 'bytes',
  'decimal.Decimal': 'decimal',
  'datetime.date': 'date',
  'datetime.time': 'time',
  'datetime.datetime': 'datetime',
  'datetime.timedelta': 'duration',
  'uuid.UUID': 'guid',
};

/** Python holds these in the types of others. */
function kindOf(common: string, { name }: TypeReference): string {
  const kind = kinds[name] ?? 'any';
  if (common === 'biginteger' && kind === 'integer') return 'digits';
  return common === 'instant' && kind === 'datetime' ? 'instant' : kind;
}

function shapeCode(shape: JsonShape, type: TypeReference, imports: Imports): string {
  const [first = type, second = type] = type.dimensions
    ? [{ ...type, dimensions: type.dimensions - 1 }]
    : (type.arguments ?? []);
  switch (shape.kind) {
    case 'value': {
      const kind = `"${kindOf(shape.name, type)}"`;
      return shape.variable === undefined ? `("value", ${kind})` : `("variable", ${shape.variable}, ${kind})`;
    }
    case 'missing':
      return '("value", "any")';
    case 'optional':
      return shapeCode(shape.item, type, imports);
    case 'list':
    case 'set':
      return `("${type.name === 'set' && !type.dimensions ? 'set' : 'list'}", ${shapeCode(shape.item, first, imports)})`;
    case 'map': {
      const parts = [shapeCode(shape.key, first, imports), shapeCode(shape.value, second, imports)];
      return `("${isTextKey(shape.key) ? 'map' : 'entries'}", ${parts.join(', ')})`;
    }
    default: {
      const given = shape.kind === 'nested' ? (shape.arguments ?? []) : [];
      const parts = given.map((one, at) => shapeCode(one, type.arguments?.[at] ?? type, imports));
      return `(${[`"${shape.kind}"`, imports.element(shape.type.element, true), ...parts].join(', ')})`;
    }
  }
}

function memberCode(one: JsonMember, { element }: JsonEntry, { model, properties }: Plans, imports: Imports): string {
  const holder = model.members.holderOf(one.member);
  const type = model.resolver.seenFrom(element, model.members.typeOf(one.member));
  const flags = flagsOf(one).filter((flag) => /^(required|nullable|computed|hidden)$/.test(flag));
  const parts = [
    ...[one.name, properties.nameOf(holder)].map(stringLiteral),
    shapeCode(one.shape, type, imports),
    flags.length > 0 && `"${flags.join(' ')}"`,
    one.back !== undefined && `back=${stringLiteral(one.back)}`,
    one.default !== undefined && `default=${stringLiteral(one.default)}`,
  ];
  return `Member(${parts.filter(Boolean).join(', ')}),`;
}

export function printTable(
  entries: readonly JsonEntry[],
  plans: Plans,
  home: string,
  rules: string | undefined,
): string {
  const imports = new Imports(plans.model, undefined, ['Form', 'JsonForm', 'Member']);
  for (const name of ['Form', 'JsonForm', 'Member']) imports.from(`${home}.json_form`, name);
  const body = new SourceText();
  const printEntry = (entry: JsonEntry): void => {
    const { name, element, bases, key, literals, members, isTyped, isChoice, isAbstract } = entry;
    const local = imports.element(element, true);
    const flags = [isTyped && 'typed', isChoice && 'choice', isAbstract && 'abstract'].filter(Boolean).join(' ');
    const settings = [
      stringLiteral(name),
      local,
      flags && `"${flags}"`,
      bases.length > 0 && `bases=[${bases.map((base) => imports.element(base.element, true)).join(', ')}]`,
      key.length > 0 && `key=[${key.map(stringLiteral).join(', ')}]`,
      literals ? 'literals={' : 'members=[',
    ];
    const lines = literals
      ? literals.map((literal) => `${stringLiteral(literal.text)}: ${local}.${literal.name},`)
      : members.map((member) => memberCode(member, entry, plans, imports));
    body.block(`Form(${settings.filter(Boolean).join(', ')}`, lines, undefined, literals ? '}),' : ']),');
  };
  const closing = rules ? `], ${imports.from(rules, 'rules')}.require)` : '])';
  body.block('model_json = JsonForm([', () => entries.forEach(printEntry), undefined, closing);
  const out = new SourceText().line(
    '"""The JSON of the model: `model_json.dumps(Name, value)` and `model_json.loads(Name, text)`."""',
  );
  for (const group of imports.groups) out.gap().lines(group);
  return out.gap().append(body).content;
}
