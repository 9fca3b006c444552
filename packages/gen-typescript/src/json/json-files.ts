/** Functions for JSON: a runtime, a table of the model's types, and clients for its services. */
import { posix } from 'node:path';
import {
  capitalize,
  NameScope,
  sourcePath,
  SourceText,
  stringLiteral,
  type CodeUnit,
  type GeneratedFile,
} from '@mdakit/codegen';
import {
  flagsOf,
  jsonNamespaceOf,
  runtimeFor,
  type JsonEntry,
  type JsonMember,
  type JsonType,
} from '@mdakit/json-form';
import { isInterface, type Element } from '@mdakit/model';
import { holdsIds } from '../holding';
import { exportedNameOf, moduleOf } from '../module-imports';
import { clientsOf, type JsonContext } from './clients';
import caller from './HttpCaller.ts.txt';
import runtime from './JsonForm.ts.txt';
import { objectCode, shapeCode } from './shape-code';

class Table {
  readonly #out = new SourceText('  ');
  /** Each type's name in the table, and its name in the module. */
  readonly #names = new Map<Element, { id: string; local: string }>();

  constructor(
    private readonly entries: readonly JsonEntry[],
    private readonly context: JsonContext,
  ) {
    const [ids, locals] = [new NameScope((name) => name), new NameScope((name) => name)];
    for (const taken of ['JsonForm', 'ModelTypes', 'modelJson', ...(context.rulesPath ? ['Rules'] : [])])
      locals.claim(taken);
    for (const { element, name } of entries)
      this.#names.set(element, { id: ids.claim(name), local: locals.claim(exportedNameOf(context.model, element)) });
  }

  print(path: string): SourceText {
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
        out.line(`${this.idOf(entry)}: ${this.#localOf(entry)}${open.length > 0 ? `<${open.join(', ')}>` : ''};`);
      }
    });
    out.gap().line('/** The model\'s JSON: `modelJson.write("Name", value)` and `modelJson.read("Name", json)`. */');
    out.line('export const modelJson = new JsonForm<ModelTypes>([');
    out.indented(() => this.entries.forEach((entry) => out.item(entry.element.guid, () => this.#printEntry(entry))));
    return out.line(rulesPath ? '], Rules.require);' : ']);');
  }

  readonly idOf = ({ element }: JsonType): string => stringLiteral(this.#names.get(element)?.id ?? '');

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
    const [out, id, local] = [this.#out, this.idOf(entry), this.#localOf(entry)];
    const settings = [
      id !== stringLiteral(name) && `name: ${stringLiteral(name)}`,
      this.#isClass(entry) && `class: ${local}`,
      bases.length > 0 && `bases: [${bases.map((base) => this.idOf(base)).join(', ')}]`,
      key.length > 0 && `key: [${key.map(stringLiteral).join(', ')}]`,
      ...(['isTyped', 'isChoice', 'isAbstract'] as const).map((flag) => entry[flag] && `${flag}: true`),
      `${literals ? 'literals' : 'members'}: [`,
    ];
    const lines = (): void =>
      literals
        ? literals.forEach((literal) =>
            out.itemLine(literal.id, `[${stringLiteral(literal.text)}, ${local}.${literal.name}],`),
          )
        : members.forEach((one) => out.itemLine(one.member.id, `${this.#memberCode(one, entry)},`));
    out.block(`[${id}, { ${settings.filter(Boolean).join(', ')}`, lines, undefined, '] }],');
  }

  #memberCode(one: JsonMember, { element }: JsonEntry): string {
    const { model, properties } = this.context;
    const property = properties.nameOf(one.member);
    const type = model.resolver.seenFrom(element, model.members.typeOf(one.member));
    return objectCode([
      `name: ${stringLiteral(one.name)}`,
      property !== one.name && `property: ${stringLiteral(property)}`,
      `shape: ${shapeCode(one.shape, type, this.idOf, holdsIds(one.member))}`,
      ...flagsOf(one).map((flag) => flag !== 'refused' && `is${capitalize(flag)}: true`),
      one.back !== undefined && `back: ${stringLiteral(one.back)}`,
      one.default !== undefined && `default: ${stringLiteral(one.default)}`,
    ]);
  }
}

export function jsonFilesOf(unit: CodeUnit, context: JsonContext): GeneratedFile[] {
  const entries = [...context.entries.values()];
  if (entries.length === 0) return [];
  const folder = sourcePath(unit, 'src', jsonNamespaceOf(context.model, unit.root, 'json').replaceAll('.', '/'));
  const pathOf = (id: string): string => posix.join(folder, `${id}.ts`);
  const file = (id: string, content: string): GeneratedFile => ({
    id,
    path: pathOf(id),
    content,
    merge: 'text',
    elements: [],
  });
  const [table, guids] = [new Table(entries, context), entries.map(({ element }) => element.guid)];
  const printed = (id: string, out: SourceText): GeneratedFile => ({
    ...file(id, out.content),
    elements: guids,
    ...out.spansIn(out.content, unit),
  });
  const clients = clientsOf(pathOf('ModelClients'), table.idOf, context);
  return [
    printed('ModelJson', table.print(pathOf('ModelJson'))),
    file('JsonForm', runtimeFor(runtime, clients ? ['calls'] : [])),
    ...(clients ? [printed('ModelClients', clients), file('HttpCaller', runtimeFor(caller, []))] : []),
  ];
}
