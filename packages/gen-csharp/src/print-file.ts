import { lineComments, printTemplateCode, SourceText, wrapped } from '@mdakit/codegen';
import type { CSharpFile, CSharpMethod, CSharpProperty, CSharpType } from './structures';

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const xmlLines = (text: string | undefined): string[] =>
  wrapped(text).map((line) => line.replace(/[&<>]/g, (found) => entities[found] ?? found));

function printHead(
  out: SourceText,
  { doc, attributes = [] }: Pick<CSharpType, 'doc' | 'attributes'>,
  more: readonly string[] = [],
): void {
  const text = xmlLines(doc);
  const summary =
    text.length > 1 ? ['<summary>', ...text, '</summary>'] : text.map((line) => `<summary>${line}</summary>`);
  out.lines([...summary, ...more].map((line) => `/// ${line}`.trimEnd())).lines(attributes);
}

const words = (...parts: readonly (string | undefined)[]): string => parts.filter(Boolean).join(' ');

function printProperty(out: SourceText, property: CSharpProperty): void {
  const { id, modifiers = [], type, name, accessors, block, initializer } = property;
  printHead(out, property);
  if (block) return void out.line(words(...modifiers, type, name), id).block('{', block);
  const ending = initializer === undefined ? (accessors ? '' : ';') : ` = ${initializer};`;
  out.line(words(...modifiers, type, name, accessors) + ending, id);
}

function printMethod(out: SourceText, method: CSharpMethod): void {
  const { id, modifiers = [], returns, name, parameters, body } = method;
  const documented = parameters.filter(({ doc }) => doc !== undefined);
  const tags = documented.map(
    ({ name, doc }) => `<param name="${name.replace('@', '')}">${xmlLines(doc).join(' ')}</param>`,
  );
  printHead(out, method, tags);
  const variables = method.typeParameters?.length ? `<${method.typeParameters.join(', ')}>` : '';
  const list = parameters.map((one) => words(one.type, one.name, one.default && `= ${one.default}`)).join(', ');
  const signature = words(
    `${words(...modifiers, returns, name)}${variables}(${list})`,
    method.baseCall && `: ${method.baseCall}`,
    method.constraints,
  );
  if (!body) out.line(`${signature};`, id);
  else out.line(signature, id).block('{', body);
}

function printType(out: SourceText, type: CSharpType): void {
  const parameters = type.typeParameters.length > 0 ? `<${type.typeParameters.join(', ')}>` : '';
  const bases = type.bases.length > 0 ? `: ${type.bases.join(', ')}` : '';
  printHead(out, type);
  const head = words(...(type.modifiers ?? []), type.kind, type.name + parameters, bases, ...(type.constraints ?? []));
  out.line(head, type.id).block('{', () => {
    let isFirst = true;
    const apart = (): SourceText => (isFirst ? ((isFirst = false), out) : out.gap());
    for (const literal of type.literals)
      out.item(literal.id, () => {
        printHead(out, literal);
        out.line(`${words(literal.name, literal.value && `= ${literal.value}`)},`, literal.id);
      });
    for (const property of type.properties)
      apart().item(property.id, () => out.item(property.accessorId ?? property.id, () => printProperty(out, property)));
    for (const method of type.methods) apart().item(method.id, () => printMethod(out, method));
    for (const lines of type.code ?? []) printTemplateCode(apart(), lines);
    for (const nested of type.nested) apart().item(nested.id, () => printType(out, nested));
  });
}

export function printFile(file: CSharpFile): SourceText {
  const out = new SourceText();
  out.lines(lineComments(file.header)).gap();
  out.lines(file.usings.map((name) => `using ${name};`)).gap();
  out.line(`namespace ${file.namespace};`).gap();
  return out.item(file.type.id, () => printType(out, file.type));
}
