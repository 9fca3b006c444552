/** Functions for JSON: a runtime that is always the same, and a table of the model's types. */
import { posix } from 'node:path';
import {
  capitalize,
  NameScope,
  sourcePath,
  SourceText,
  stringLiteral,
  type CodeUnit,
  type GeneratedFile,
  type ObjectModel,
  type PropertyPlan,
  type TypeReference,
} from '@mdakit/codegen';
import {
  isTextKey,
  jsonEntriesOf,
  jsonNamespaceOf,
  type JsonEntry,
  type JsonMember,
  type JsonShape,
  type JsonType,
} from '@mdakit/json-form';
import { isInterface, type Element } from '@mdakit/model';
import { exportedNameOf, moduleOf } from '../module-imports';
import runtime from './JsonForm.ts.txt';

interface Context {
  readonly model: ObjectModel;
  readonly properties: PropertyPlan;
  readonly pathOf: (element: Element) => string;
  /** Where the model's classes check themselves. */
  readonly rulesPath: string | undefined;
}

// prettier-ignore
const wires: Readonly<Record<string, string>> = {
  byte: 'integer', short: 'integer', integer: 'integer', long: 'integer', biginteger: 'digits',
  float: 'number', double: 'number', decimal: 'number', money: 'number', boolean: 'boolean',
  date: 'date', datetime: 'datetime', instant: 'instant', blob: 'bytes', object: 'any', json: 'any',
};

const objectCode = (parts: readonly (string | false | undefined)[]): string =>
  `{ ${parts.filter(Boolean).join(', ')} }`;

/** A project may map a common type to another type of the language. */
function plainCode(common: string, { name }: TypeReference): string {
  const [wire = 'string', held] = [wires[common], name.replace('globalThis.', '')];
  const isAsItIs = held === (/^(integer|number)$/.test(wire) ? 'number' : 'string') || wire === 'any';
  const isConverted = !isAsItIs && /^(string|number|bigint|Date|Uint8Array)$/.test(held);
  return objectCode([`value: "${wire}"`, isConverted && `as: "${held}"`]);
}

class Table {
  readonly #out = new SourceText('  ');
  /** Each type's name in the table, and its name in the module. */
  readonly #names = new Map<Element, { id: string; local: string }>();

  constructor(
    private readonly entries: readonly JsonEntry[],
    private readonly context: Context,
  ) {
    const [ids, locals] = [new NameScope((name) => name), new NameScope((name) => name)];
    for (const taken of ['JsonForm', 'ModelTypes', 'modelJson', ...(context.rulesPath ? ['Rules'] : [])])
      locals.claim(taken);
    for (const { element, name } of entries)
      this.#names.set(element, { id: ids.claim(name), local: locals.claim(exportedNameOf(context.model, element)) });
  }

  print(path: string): string {
    const [out, { model, pathOf, rulesPath }] = [this.#out, this.context];
    for (const entry of this.entries) {
      const [name, local] = [exportedNameOf(model, entry.element), this.#localOf(entry)];
      const from = stringLiteral(moduleOf(pathOf(entry.element), path));
      const isValue = entry.literals?.length || this.#isClass(entry);
      out.line(`import ${isValue ? '' : 'type '}{ ${local === name ? name : `${name} as ${local}`} } from ${from};`);
    }
    if (rulesPath) out.line(`import { Rules } from ${stringLiteral(moduleOf(rulesPath, path))};`);
    out.line('import { JsonForm } from "./JsonForm.js";').gap();
    out.block('export interface ModelTypes {', () => {
      for (const entry of this.entries) {
        const open = model.typeParametersOf(entry.element).map(() => 'any');
        out.line(`${this.#idOf(entry)}: ${this.#localOf(entry)}${open.length > 0 ? `<${open.join(', ')}>` : ''};`);
      }
    });
    out.gap().line('/** The model\'s JSON: `modelJson.write("Name", value)` and `modelJson.read("Name", json)`. */');
    out.line('export const modelJson = new JsonForm<ModelTypes>([');
    out.indented(() => this.entries.forEach((entry) => this.#printEntry(entry)));
    return out.line(rulesPath ? '], Rules.require);' : ']);').toString();
  }

  #idOf({ element }: JsonType): string {
    return stringLiteral(this.#names.get(element)?.id ?? '');
  }

  #localOf({ element }: JsonType): string {
    return this.#names.get(element)?.local ?? '';
  }

  #isClass({ element, literals }: JsonEntry): boolean {
    const { model, properties } = this.context;
    const { length } = model.members.alternativesOf(element);
    return !literals && !isInterface(element) && !(length > 0 && length === properties.propertiesOf(element).length);
  }

  #printEntry(entry: JsonEntry): void {
    const { name, key, bases, literals, members } = entry;
    const [out, id, local] = [this.#out, this.#idOf(entry), this.#localOf(entry)];
    const settings = [
      id !== stringLiteral(name) && `name: ${stringLiteral(name)}`,
      this.#isClass(entry) && `class: ${local}`,
      bases.length > 0 && `bases: [${bases.map((base) => this.#idOf(base)).join(', ')}]`,
      key.length > 0 && `key: [${key.map(stringLiteral).join(', ')}]`,
      ...(['isTyped', 'isChoice', 'isAbstract'] as const).map((flag) => entry[flag] && `${flag}: true`),
      `${literals ? 'literals' : 'members'}: [`,
    ];
    const lines = literals
      ? literals.map((literal) => `[${stringLiteral(literal.text)}, ${local}.${literal.name}],`)
      : members.map((member) => `${this.#memberCode(member, entry)},`);
    out.block(`[${id}, { ${settings.filter(Boolean).join(', ')}`, lines, undefined, '] }],');
  }

  #memberCode(one: JsonMember, { element }: JsonEntry): string {
    const { model, properties } = this.context;
    const property = properties.nameOf(one.member);
    const type = model.resolver.seenFrom(element, model.members.typeOf(one.member));
    return objectCode([
      `name: ${stringLiteral(one.name)}`,
      property !== one.name && `property: ${stringLiteral(property)}`,
      `shape: ${this.#shapeCode(one.shape, type)}`,
      ...one.flags.map((flag) => flag !== 'refused' && `is${capitalize(flag)}: true`),
      one.back !== undefined && `back: ${stringLiteral(one.back)}`,
      one.default !== undefined && `default: ${stringLiteral(one.default)}`,
    ]);
  }

  #shapeCode(shape: JsonShape, type: TypeReference): string {
    const [first = type, second = type] = type.arguments ?? [];
    switch (shape.kind) {
      case 'value':
      case 'missing':
        return plainCode(shape.name, type);
      case 'optional':
        return this.#shapeCode(shape.item, type);
      case 'list':
      case 'set': {
        const item = type.dimensions ? { ...type, dimensions: type.dimensions - 1 } : first;
        const isSet = !type.dimensions && type.name === 'globalThis.Set';
        return objectCode([`list: ${this.#shapeCode(shape.item, item)}`, isSet && 'isSet: true']);
      }
      case 'map': {
        const [key, value] = [this.#shapeCode(shape.key, first), this.#shapeCode(shape.value, second)];
        return objectCode([`key: ${key}`, `map: ${value}`, !isTextKey(shape.key) && 'isEntries: true']);
      }
      default:
        return objectCode([`${shape.kind}: ${this.#idOf(shape.type)}`]);
    }
  }
}

export function jsonFilesOf(unit: CodeUnit, context: Context): GeneratedFile[] {
  const entries = jsonEntriesOf(context.model);
  if (entries.length === 0) return [];
  const folder = sourcePath(unit, 'src', jsonNamespaceOf(context.model, unit.root, 'json').replaceAll('.', '/'));
  const [table, form] = [posix.join(folder, 'ModelJson.ts'), posix.join(folder, 'JsonForm.ts')];
  const elements = entries.map(({ element }) => element.guid);
  return [
    { id: 'ModelJson', path: table, content: new Table(entries, context).print(table), merge: 'text', elements },
    { id: 'JsonForm', path: form, content: runtime.replaceAll('\r\n', '\n'), merge: 'text', elements: [] },
  ];
}
