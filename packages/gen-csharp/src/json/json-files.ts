/** A converter for System.Text.Json: a runtime with what the model needs, and a table of the model's types. */
import {
  capitalize,
  classHas,
  nestingOf,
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
  leafOf,
  runtimeFor,
  shapeCode,
  type JsonEntry,
  type JsonMember,
  type ShapeSpelling,
} from '@mdakit/json-form';
import { isDeclaredType, type Element } from '@mdakit/model';
import { rulesNamespaceOf } from '@mdakit/validation';
import { escaped } from '../csharp-names';
import type { FileContext } from '../file-context';
import { backingFieldOf } from '../linked-members';
import forContext from './ForContext.cs.txt';
import runtime from './JsonForm.cs.txt';

type Context = Pick<FileContext, 'validation' | 'model' | 'properties' | 'ends'>;

/** A generic type is named without its arguments. */
function typeCode(element: Element, model: ObjectModel): string {
  const names = nestingOf(model.index, element)
    .filter(isDeclaredType)
    .map((type) => {
      const { length } = model.typeParametersOf(type);
      return escaped(model.names.nameOf(type)) + (length > 0 ? `<${','.repeat(length - 1)}>` : '');
    });
  return `typeof(global::${escaped(model.namespaceOf(element))}.${names.join('.')})`;
}

const spellingIn = (model: ObjectModel): ShapeSpelling => ({
  call: capitalize,
  type: (element) => typeCode(element, model),
});

/** EF Core loads it only when it is asked to. */
function isLazy({ shape }: JsonMember, { element }: JsonEntry): boolean {
  const leaf = leafOf(shape);
  return classHas(element, 'managed') && 'type' in leaf && classHas(leaf.type.element, 'managed');
}

const hasManagedTypes = (entries: readonly JsonEntry[]): boolean =>
  entries.some(({ element }) => classHas(element, 'managed'));

const hasLazyMembers = (entries: readonly JsonEntry[]): boolean =>
  entries.some((entry) => entry.members.some((member) => isLazy(member, entry)));

function memberCode(one: JsonMember, entry: JsonEntry, context: Context): string {
  const { member } = one;
  const end = context.ends.of(member)?.own;
  const texts = {
    Adder: end?.isMany ? end.add.replace('@', '') : undefined,
    Remover: end?.isMany ? end.remove.replace('@', '') : undefined,
    Field: end && backingFieldOf(member, context),
    Back: one.back,
    Default: one.default,
  };
  const settings = [
    ...[...flagsOf(one), ...(isLazy(one, entry) ? ['lazy'] : [])].map((flag) => `Is${capitalize(flag)} = true`),
    ...Object.entries(texts).flatMap(([name, text]) => (text === undefined ? [] : `${name} = ${stringLiteral(text)}`)),
  ];
  const property = stringLiteral(context.properties.nameOf(member));
  const made = `new(${stringLiteral(one.name)}, ${shapeCode(one.shape, spellingIn(context.model))}, ${property})`;
  return `${made}${settings.length > 0 ? ` { ${settings.join(', ')} }` : ''},`;
}

function printEntry(out: SourceText, entry: JsonEntry, context: Context): void {
  const { element, name, key, literals = [], members } = entry;
  const renamed = literals.filter((literal) => literal.name !== literal.text);
  const texts = renamed.map((one) => ({
    id: one.id,
    line: `[${stringLiteral(one.name)}] = ${stringLiteral(one.text)},`,
  }));
  const described = members.map((one) => ({ id: one.member.id, line: memberCode(one, entry, context) }));
  const settings = [
    ...(entry.isTyped ? ['IsTyped = true,'] : []),
    ...(entry.isChoice ? ['IsChoice = true,'] : []),
    ...(key.length > 0 ? [`Key = [${key.map(stringLiteral).join(', ')}],`] : []),
  ];
  const list = (property: string, [open = '', close]: string, items: typeof texts): void => {
    if (items.length > 0)
      out
        .line(`${property} =`)
        .block(open, () => items.forEach(({ id, line }) => out.itemLine(id, line)), undefined, `${close},`);
  };
  const printSettings = (): void => {
    out.lines(settings);
    list('Texts', '{}', texts);
    list('Members', '[]', described);
  };
  const head = `Add(new(${typeCode(element, context.model)}, ${stringLiteral(name)})`;
  if (settings.length + texts.length + described.length === 0) out.line(`${head});`);
  else out.line(head).block('{', printSettings, undefined, '});');
}

function tableOf(entries: readonly JsonEntry[], features: readonly string[], context: Context): SourceText {
  const out = new SourceText();
  out.line('using global::System;').gap();
  out.line(
    "/// <summary>The model's JSON, for System.Text.Json: <c>options.Converters.Add(new ModelJson())</c>.</summary>",
  );
  out.line('public sealed class ModelJson : JsonForm').block('{', () => {
    out.lines([
      '/// <param name="resolver">',
      '/// Finds an object that a document refers to, and does not hold, as <c>DbContext.Find</c> does. Without one, such',
      '/// an object has its id and no more.',
      '/// </param>',
      'public ModelJson(Func<Type, object[], object?>? resolver = null) : base(resolver)',
    ]);
    out.block('{', () =>
      entries.forEach((entry) => out.item(entry.element.guid, () => printEntry(out, entry, context))),
    );
    if (hasManagedTypes(entries)) out.gap().lines(runtimeFor(forContext, features).trimEnd().split('\n'));
    if (!context.validation.isOn) return;
    const rules = `global::${escaped(rulesNamespaceOf(context.model, 'Validation'))}.Rules`;
    out.gap().line('private protected override void Check(object? value, Predicate<object> isStandIn) =>');
    out.line(`    ${rules}.Require(value, isStandIn);`);
  });
  return out;
}

/** The usings stand inside the namespace, where they count before the model's types around it. */
export function jsonFilesOf(unit: CodeUnit, context: Context): GeneratedFile[] {
  const entries = jsonEntriesOf(context.model);
  if (entries.length === 0) return [];
  const namespace = jsonNamespaceOf(context.model, unit.root, 'Json');
  const file = (name: string, text: string, elements: readonly string[]): GeneratedFile => ({
    id: name,
    path: `${namespace.replaceAll('.', '/')}/${name}.cs`,
    content: `#nullable enable\n\nnamespace ${escaped(namespace)};\n\n${text.replaceAll('\r\n', '\n')}`,
    merge: 'text',
    elements,
  });
  const guids = entries.map(({ element }) => element.guid);
  const features = [...featuresOf(entries), ...(hasLazyMembers(entries) ? ['lazy'] : [])];
  const table = tableOf(entries, features, context);
  const described = file('ModelJson', table.content, guids);
  return [
    { ...described, ...table.spansIn(described.content, unit) },
    file('JsonForm', runtimeFor(runtime, features), []),
  ];
}
