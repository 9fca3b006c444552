import { indexOf, isEnumeration, isInterface, type Element, type Model, type Package } from '@mdakit/model';
import {
  bodyOf,
  genericsText,
  inline,
  keysOf,
  relationLine,
  stereotypeText,
  type Dialect,
} from '../class-diagram/diagram-text';

const plantUml: Dialect = {
  escaping: 'few',
  properties: (entries) => `{${entries.join(', ')}}`,
  member: (line, { isStatic, isAbstract, isOperation }) =>
    `${!isOperation && line.includes('(') ? '{field} ' : ''}${isStatic ? '{static} ' : ''}${isAbstract ? '{abstract} ' : ''}${line}`,
};

export function write(model: Model, { isTerse = false } = {}): string {
  const dialect = { ...plantUml, isTerse };
  const index = indexOf(model);
  const keys = keysOf(index);
  const lines = ['@startuml', ...(isTerse ? [] : ['set separator none']), 'hide empty members'];
  const addElement = (element: Element, indent: string): void => {
    const key = keys.get(element.guid);
    const title = key === element.name ? key : `"${inline(element.name) || key}" as ${key}`;
    const stereotypes = stereotypesOf(element).map((name) => ` ${stereotypeText(name)}`);
    if (isTerse) lines.push('');
    lines.push(
      `${indent}${keywordOf(element)} ${title}${genericsText(element.templateParameters)}${stereotypes.join('')} {`,
    );
    for (const line of bodyOf(element, dialect)) lines.push(`${indent}  ${line}`);
    lines.push(`${indent}}`);
    if (element.notes)
      lines.push(`${indent}note top of ${key} : ${element.notes.slice(0, 5000).split('\n').map(inline).join('\\n')}`);
    for (const nested of element.elements ?? []) addElement(nested, indent);
  };
  let packages = 0;
  const addContent = (holder: Package, indent: string): void => {
    for (const element of holder.elements ?? []) addElement(element, indent);
    for (const child of holder.packages ?? []) {
      // The alias keeps a package apart from a class of the same name.
      lines.push(`${indent}package "${inline(child.name) || '_'}" as package__${++packages} {`);
      addContent(child, `${indent}  `);
      lines.push(`${indent}}`);
    }
  };
  addContent(model.root, '');
  if (isTerse && index.connectors.length > 0) lines.push('');
  for (const connector of index.connectors) {
    const line = relationLine(connector, keys);
    const attached = keys.get(connector.associationClass ?? '');
    if (line) lines.push(line);
    if (line && attached)
      lines.push(`(${keys.get(connector.source.element)}, ${keys.get(connector.target.element)}) .. ${attached}`);
  }
  return `${lines.join('\n')}\n@enduml\n`;
}

function keywordOf(element: Element): string {
  if (isEnumeration(element)) return 'enum';
  if (isInterface(element)) return 'interface';
  return element.abstract ? 'abstract class' : 'class';
}

function stereotypesOf({ kind, stereotypes = [] }: Element): readonly string[] {
  return /^(Class|Interface|Enumeration)$/.test(kind)
    ? stereotypes
    : [kind.replace('PrimitiveType', 'primitive'), ...stereotypes];
}
