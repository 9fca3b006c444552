import { lineComments, printTemplateCode, SourceText } from '@mdakit/codegen';
import { javadocLines } from './javadoc';
import type { JavaField, JavaFile, JavaMethod, JavaParameter, JavaType } from './structures';

function printDoc(out: SourceText, doc: string | undefined, tags: readonly string[] = []): void {
  if (doc === undefined && tags.length === 0) return;
  const text = javadocLines(doc);
  const lines = [...text, ...(text.length > 0 && tags.length > 0 ? [''] : []), ...tags];
  if (lines.length === 1 && tags.length === 0) out.line(`/** ${lines[0]} */`);
  else if (lines.length > 0) out.lines(['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */']);
}

const prefix = (modifiers: readonly string[] = []): string => (modifiers.length > 0 ? `${modifiers.join(' ')} ` : '');
const clause = (word: string, types: readonly string[] = []): string =>
  types.length > 0 ? ` ${word} ${types.join(', ')}` : '';

const parameterTags = (parameters: readonly JavaParameter[]): string[] =>
  parameters.flatMap(({ name, doc }) => (doc ? `@param ${name} ${javadocLines(doc).join(' ')}` : []));

function printMethod(out: SourceText, method: JavaMethod): void {
  const { parameters, body } = method;
  printDoc(out, method.doc, parameterTags(parameters));
  out.lines(method.annotations ?? []);
  const variables = method.typeParameters?.length ? `<${method.typeParameters.join(', ')}> ` : '';
  const returns = variables + (method.returns === undefined ? '' : `${method.returns} `);
  const list = parameters.map(({ type, name }) => `${type} ${name}`).join(', ');
  const signature = `${prefix(method.modifiers)}${returns}${method.name}${method.isCompact ? '' : `(${list})`}${clause('throws', method.throws)}`;
  if (!body) out.line(`${signature}${method.default ? ` default ${method.default}` : ''};`, method.id);
  else out.block(`${signature} {`, body, method.id);
}

function printField(out: SourceText, field: JavaField): void {
  printDoc(out, field.doc);
  out.lines(field.annotations ?? []);
  const initializer = field.initializer === undefined ? '' : ` = ${field.initializer}`;
  out.line(`${prefix(field.modifiers)}${field.type} ${field.name}${initializer};`, field.id);
}

function printMembers(out: SourceText, type: JavaType): void {
  const hasMore = type.fields.length + type.methods.length + type.nested.length > 0;
  type.constants.forEach(({ id, name, doc, argument }, position) => {
    const ending = position < type.constants.length - 1 ? ',' : hasMore ? ';' : '';
    out.item(id, () => {
      printDoc(out, doc);
      out.line(`${name}${argument === undefined ? '' : `(${argument})`}${ending}`, id);
    });
  });
  if (type.kind === 'enum' && type.constants.length === 0 && hasMore) out.line(';');
  out.gap();
  for (const field of type.fields) {
    const standsApart = field.doc !== undefined || Boolean(field.annotations?.length);
    if (standsApart) out.gap();
    out.item(field.id, () => printField(out, field));
    if (standsApart) out.gap();
  }
  const { initializations = [] } = type;
  if (initializations.length > 0) out.gap().block('{', initializations);
  for (const method of type.methods) out.gap().item(method.id, () => printMethod(out, method));
  for (const lines of type.code ?? []) printTemplateCode(out.gap(), lines);
  for (const nested of type.nested) out.gap().item(nested.id, () => printType(out, nested));
}

/** A component has a line of its own, by which hand edits follow it. */
function printRecord(out: SourceText, type: JavaType, components: readonly JavaField[]): void {
  printDoc(out, type.doc, parameterTags(components));
  out.lines(type.annotations ?? []).line(`${prefix(type.modifiers)}record ${type.name}(`, type.id);
  components.forEach(({ id, annotations, type: held, name }, at) =>
    out.line(
      `        ${prefix(annotations)}${held} ${name}${at < components.length - 1 ? ',' : `)${clause('implements', type.implements)} {`}`,
      id,
    ),
  );
  out.indented(() => printMembers(out, type)).line('}');
}

function printType(out: SourceText, type: JavaType): void {
  if (type.components) return printRecord(out, type, type.components);
  printDoc(out, type.doc);
  out.lines(type.annotations ?? []);
  const parameters = type.typeParameters.length > 0 ? `<${type.typeParameters.join(', ')}>` : '';
  const bases = clause('extends', type.extends) + clause('implements', type.implements);
  const head = `${prefix(type.modifiers)}${type.kind} ${type.name}${parameters}${bases}`;
  out.block(`${head} {`, () => printMembers(out, type), type.id);
}

const companionsIn = ({ companions = [], nested }: JavaType): JavaType[] => [
  ...companions,
  ...nested.flatMap(companionsIn),
];

export function printFile(file: JavaFile): SourceText {
  const out = new SourceText();
  out.lines(lineComments(file.header)).gap();
  out.line(`package ${file.packageName};`).gap();
  out.lines(file.imports.map((name) => `import ${name};`)).gap();
  for (const type of [file.type, ...companionsIn(file.type)]) out.gap().item(type.id, () => printType(out, type));
  return out;
}
