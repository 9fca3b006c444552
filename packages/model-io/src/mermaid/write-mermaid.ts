import { indexOf, type Element, type Model } from '@mdakit/model';
import {
  bodyOf,
  genericsText,
  inline,
  keysOf,
  relationLine,
  stereotypeText,
  type Dialect,
} from '../class-diagram/diagram-text';

const dialect: Dialect = {
  escaping: 'many',
  properties: (entries) => `[${entries.join(', ').replaceAll('(', '（').replaceAll(')', '）')}]`,
  member: (line, { isStatic, isAbstract }) => {
    const plain = line.replace(/<<(.*?)>>/g, '«$1»').replace(/[<>]/g, '~');
    return `${plain}${isStatic ? ' $' : isAbstract ? ' *' : ''}`;
  },
};

/** Mermaid has no nested namespaces and no association classes: paths are dotted, and the class is tied by lines. */
export function write(model: Model): string {
  const index = indexOf(model);
  const keys = keysOf(index);
  const lines = ['classDiagram'];
  const addElement = (element: Element, indent: string): void => {
    const key = keys.get(element.guid);
    const parameters = genericsText(element.templateParameters)
      .slice(1, -1)
      .replace(/<.*?>+/g, '');
    const label =
      key === element.name || element.name === '' ? '' : `["${inline(element.name).replace(/[[\]]/g, ' ')}"]`;
    const body = [...annotationsOf(element).map(stereotypeText), ...bodyOf(element, dialect)];
    lines.push(`${indent}class ${key}${parameters ? `~${parameters}~` : ''}${label}${body.length > 0 ? ' {' : ''}`);
    for (const line of body) lines.push(`${indent}  ${line}`);
    if (body.length > 0) lines.push(`${indent}}`);
    for (const nested of element.elements ?? []) addElement(nested, indent);
  };
  for (const element of model.root.elements ?? []) addElement(element, '  ');
  const classKeys = new Set(keys.values());
  for (const holder of index.packages) {
    if (!holder.elements) continue;
    const path = [...index.packagesAround(holder.guid), holder]
      .map(({ name }) => name.replace(/\W/g, '_') || '_')
      .join('.');
    lines.push(`  namespace ${classKeys.has(path) ? `${path}_package` : path} {`);
    for (const element of holder.elements) addElement(element, '    ');
    lines.push('  }');
  }
  for (const connector of index.connectors) {
    const line = relationLine(connector, keys);
    const attached = keys.get(connector.associationClass ?? '');
    if (line) lines.push(`  ${line}`);
    if (line && attached)
      for (const { element } of [connector.source, connector.target])
        lines.push(`  ${attached} .. ${keys.get(element)}`);
  }
  for (const { guid, notes } of index.elements) {
    if (notes)
      lines.push(`  note for ${keys.get(guid)} "${notes.slice(0, 5000).split('\n').map(inline).join('<br>')}"`);
  }
  return `${lines.join('\n')}\n`;
}

function annotationsOf({ kind, abstract, stereotypes = [] }: Element): string[] {
  if (kind === 'Class') return abstract ? ['abstract', ...stereotypes] : [...stereotypes];
  return [kind === 'PrimitiveType' ? 'primitive' : kind.charAt(0).toLowerCase() + kind.slice(1), ...stereotypes];
}
