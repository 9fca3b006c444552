/** A Jackson module: a runtime with what the model needs, and a table of the model's types. */
import {
  sourcePath,
  SourceText,
  stringLiteral,
  type CodeUnit,
  type GeneratedFile,
  type ObjectModel,
} from '@mdakit/codegen';
import {
  featuresOf,
  flagsOf,
  jsonEntriesOf,
  jsonNamespaceOf,
  runtimeFor,
  shapeCode,
  type JsonEntry,
  type JsonMember,
  type ShapeSpelling,
} from '@mdakit/json-form';
import { tagValue } from '@mdakit/model';
import { accessorOf } from '../accessors';
import type { FileContext } from '../file-context';
import { rulesClassOf } from '../file-imports';
import { spelledFor } from './jackson';
import runtime from './JsonForm.java.txt';

type Context = Omit<FileContext, 'imports'>;

const spellingIn = (model: ObjectModel): ShapeSpelling => ({
  call: (name) => name,
  type: (element) => `${model.qualifiedNameOf(element)}.class`,
});

const call = (name: string, text: string | undefined): string =>
  text === undefined ? '' : `.${name}(${stringLiteral(text)})`;

function memberCode(one: JsonMember, context: Context): string {
  const { model, ends } = context;
  const { member } = one;
  const [getter, end] = [accessorOf(member, 'get', context), ends.of(member)?.own];
  const field = model.names.of(member.id) ?? member.name;
  const given = [stringLiteral(one.name), shapeCode(one.shape, spellingIn(model)), stringLiteral(field)];
  return [
    `type.member(${given.join(', ')}, ${getter === undefined ? 'null' : stringLiteral(getter)})`,
    end?.isMany ? call('adder', end.add) : call('setter', end?.set ?? accessorOf(member, 'set', context)),
    end?.isMany ? call('remover', end.remove) : '',
    end ? '.linked()' : '',
    ...flagsOf(one).map((flag) => `.${flag}()`),
    call('back', one.back),
    call('otherwise', one.default),
    ';',
  ].join('');
}

function printEntry(out: SourceText, entry: JsonEntry, context: Context): void {
  const { element, name, key, literals, members } = entry;
  const head = [
    `type(${context.model.qualifiedNameOf(element)}.class, ${stringLiteral(name)})`,
    literals ? '.enumeration()' : '',
    entry.isTyped ? '.typed()' : '',
    entry.isChoice ? '.choice()' : '',
    key.length > 0 ? `.key(${key.map(stringLiteral).join(', ')})` : '',
  ].join('');
  const renamed = (literals ?? []).filter((literal) => literal.name !== literal.text);
  out.block(`private void describe${entry.id}() {`, () => {
    out.line(renamed.length + members.length > 0 ? `Type type = ${head};` : `${head};`);
    for (const { id, name, text } of renamed)
      out.itemLine(id, `type.text(${stringLiteral(name)}, ${stringLiteral(text)});`);
    for (const one of members) out.itemLine(one.member.id, memberCode(one, context));
  });
}

/** A method for each type, since one method has at most 65,535 bytes. */
function tableOf(entries: readonly JsonEntry[], jackson: string, context: Context): SourceText {
  const out = new SourceText();
  const method = (head: string, statements: readonly string[]): SourceText => out.block(`${head} {`, statements).gap();
  out.line('import java.util.function.BiFunction;').gap();
  const use = spelledFor(jackson, 'new ObjectMapper().registerModule(new ModelJson())');
  out.line(`/** The model's JSON, for Jackson: {@code ${use}}. */`);
  out.line('public final class ModelJson extends JsonForm {').gap();
  out.indented(() => {
    out.line('/** An object that a document refers to, and does not hold, has its id and no more. */');
    method('public ModelJson()', ['this(null);']);
    out.line('/** The resolver finds such an object by its class and id, as {@code entityManager::find} does. */');
    const calls = entries.map(({ id }) => `describe${id}();`);
    method('public ModelJson(BiFunction<Class<?>, Object, ?> resolver)', ['super(resolver);', ...calls]);
    if (context.validation.isOn) {
      const check = 'void check(Object value, java.util.Set<Object> standIns)';
      out.line('@Override');
      method(check, [`${rulesClassOf(context.model)}.require(value, standIns);`]);
    }
    for (const entry of entries) out.item(entry.element.guid, () => printEntry(out, entry, context)).gap();
  });
  return out.line('}');
}

export function jsonFilesOf(unit: CodeUnit, context: Context): GeneratedFile[] {
  const entries = jsonEntriesOf(context.model);
  if (entries.length === 0) return [];
  const packageName = jsonNamespaceOf(context.model, unit.root, 'json');
  const file = (name: string, text: string, elements: readonly string[]): GeneratedFile => ({
    id: name,
    path: sourcePath(unit, 'src/main/java', `${packageName.replaceAll('.', '/')}/${name}.java`),
    content: `package ${packageName};\n\n${text.replaceAll('\r\n', '\n')}`,
    merge: 'text',
    elements,
  });
  const guids = entries.map(({ element }) => element.guid);
  const jackson = tagValue(unit.root, 'mda.jackson') ?? '2';
  const form = spelledFor(jackson, runtimeFor(runtime, [...featuresOf(entries), `jackson${jackson}`]));
  const table = tableOf(entries, jackson, context);
  const described = file('ModelJson', table.content, guids);
  return [{ ...described, ...table.spansIn(described.content, unit) }, file('JsonForm', form, [])];
}
