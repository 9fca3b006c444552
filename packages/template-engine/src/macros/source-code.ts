/** The macros that Enterprise Architect has for writing source code. */
import { hasStereotype, realizedBy } from '@mdakit/model';
import { collectionClassOf } from '../fields/connector-fields';
import { qualifiedTypeOf } from '../fields/qualified-names';
import type { Macro } from '../run';
import { itemOf } from '../scope';
import { typedOf } from '../typed-feature';
import { numberOf } from './strings';

/** A width that is not positive leaves the lines as they are. */
function wrapped(text: string, width: number, prefix: string, suffix = ''): string {
  if (text === '') return '';
  const lines: string[] = [];
  for (const paragraph of text.split(/\r?\n/)) {
    const [first = '', ...words] = width > 0 ? paragraph.split(' ') : [paragraph];
    let line = first;
    for (const word of words) {
      const fits = line.length + 1 + word.length <= width;
      if (!fits) lines.push(line);
      line = fits ? `${line} ${word}` : word;
    }
    lines.push(line);
  }
  return lines.map((line) => prefix + line + suffix).join('\n');
}

function comment(opening: string, prefix: string, closing: string, safe = (notes: string) => notes): Macro {
  return {
    run([width], scope) {
      const body = wrapped(safe(itemOf(scope).notes ?? ''), numberOf(width), prefix);
      return body && opening + body + closing;
    },
  };
}

const inBlock = (notes: string): string => notes.replaceAll('*/', '* /');

const packageScopes = new Map([
  ['c#', 'internal'],
  ['java', ''],
  ['c++', 'public'],
  ['php', 'public'],
  ['delphi', 'protected'],
  ['visualbasic', 'Protected'],
  ['vb', 'Protected'],
  ['vbnet', 'Friend'],
]);

export const sourceCodeMacros: Readonly<Record<string, Macro>> = {
  CONVERT_SCOPE: {
    run([visibility = ''], scope, run) {
      const language = (run.option('language') || (scope.element?.language ?? '')).toLowerCase().replace(/[ .]/g, '');
      const keyword = /^(vb|visualbasic)/.test(language) ? visibility : visibility.toLowerCase();
      return visibility === 'Package' ? (packageScopes.get(language) ?? keyword) : keyword;
    },
  },
  COLLECTION_CLASS: { run: (_args, scope, run) => collectionClassOf(scope.link, run) },
  CSTYLE_COMMENT: comment('/*\n', ' * ', '\n */', inBlock),
  JAVADOC_COMMENT: comment('/**\n', ' * ', '\n */', inBlock),
  DELPHI_COMMENT: comment('{\n', '  ', '\n}', (notes) => notes.replaceAll('{', '(').replaceAll('}', ')')),
  XML_COMMENT: comment('/// <summary>\n', '/// ', '\n/// </summary>', (notes) =>
    notes.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  ),
  VB_COMMENT: comment('', "' ", ''),
  WRAP_COMMENT: {
    keepsShields: true,
    run: ([text = '', width, indent = '', prefix = '']) => wrapped(text, numberOf(width), indent + prefix),
  },
  WRAP_LINES: {
    keepsShields: true,
    run: ([text = '', width, prefix = '', suffix]) => wrapped(text, numberOf(width), prefix, suffix),
  },
  RESOLVE_OP_NAME: {
    run(_args, { element, operation }, { index }) {
      if (!element || !operation) return '';
      const declaring = realizedBy(index, element).filter((one) =>
        one.operations?.some(({ name }) => name === operation.name),
      );
      const owner = declaring.length > 1 ? declaring.find((one) => one.operations?.includes(operation)) : undefined;
      return owner ? `${owner.name}.${operation.name}` : operation.name;
    },
  },
  RESOLVE_QUALIFIED_TYPE: {
    run: ([separator, otherwise = ''], scope, run) =>
      qualifiedTypeOf(typedOf(scope, run), run.index, separator) || otherwise,
  },
  DELPHI_PROPERTIES: {
    run: ([visibility = '', separator = '\n', indent = ''], { element }) =>
      (element?.operations ?? [])
        .filter((one) => hasStereotype(one, 'property') && (one.scope ?? 'Public') === visibility)
        .map(({ name, type = '' }) => `${indent}property ${name}: ${type} read Get${name} write Set${name};`)
        .join(separator),
  },
};
