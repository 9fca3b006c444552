/** The rows in which Enterprise Architect stores templates, and its files that carry them. */
import { append, deriveGuid, unwrap, type Report } from '@mdakit/model';
import {
  readTables,
  repositoryFormatOf,
  walkXml,
  type ReadOptions,
  type Row,
  type SourceFile,
  type Tables,
} from '@mdakit/model-io';
import { templateKey, variantKey, type TemplateSet, type TemplateSource } from '@mdakit/template-engine';

export type StoredTemplate = Omit<TemplateSource, 'file'>;

const transformSuffix = '_Transform_Template';
/** Stands for a table among those that are read. */
export const codeOptions = 'code options';
const tableNames = ['t_template', 't_datatypes'];

/** These are stored with spaces and called without. */
const spacedNames = [
  'Class Base',
  'Class Interface',
  'Class Parameter',
  'Inner Class',
  'Linked Attribute',
  'Linked Class Base',
  'Linked Class Interface',
];
const spacedName = (name: string): string | undefined =>
  spacedNames.find((spaced) => templateKey(spaced) === templateKey(name));

/** Code templates have more such names, as `Class Body` and `File Impl`. */
const isSpaced = (name: string): boolean =>
  spacedName(name) !== undefined || /^[A-Za-z ]+ (Notes|Declaration|Inherits|Body|Section|Impl)$/.test(name.trim());

/** XML turns the line breaks and tabs in an attribute into spaces, yet published files hold templates written so. */
function withLayoutKept(bytes: Uint8Array): Uint8Array {
  const buffer = Buffer.from(bytes);
  const isBigEndian = buffer.length % 2 === 0 && (buffer[0] === 0 || buffer[0] === 0xfe);
  const width = isBigEndian || buffer[1] === 0 || buffer[0] === 0xff ? 'utf16le' : 'latin1';
  const text = (isBigEndian ? buffer.swap16() : buffer)
    .toString(width)
    .replace(
      /(<Column\s+name=["']Template["']\s+value\s*=\s*)("[^"]*"|'[^']*')/g,
      (_, start: string, value: string) => {
        // The breaks follow the value too, so that messages name the right line.
        const breaks = value.replace(/[^\n]+/g, '');
        return start + value.replace(/\r\n?|\n/g, '&#xA;').replaceAll('\t', '&#x9;') + breaks;
      },
    );
  return isBigEndian ? Buffer.from(text, width).swap16() : Buffer.from(text, width);
}

/** Reference data, an MDG technology or a repository. */
export async function readStoredRows(file: SourceFile, options: ReadOptions, report: Report): Promise<Tables> {
  if (repositoryFormatOf(file)) return unwrap(await readTables(file, tableNames, options), report);
  const tables = new Map<string, Row[]>();
  const walked = await walkXml({ ...file, bytes: withLayoutKept(file.bytes) }, options.encoding, {
    close({ name, parent, children, attributes, text }) {
      if (name === 'Column') return undefined;
      // An MDG technology states a language's options beside its templates.
      const language = parent?.parent?.attributes['language'];
      if (name === 'CodeOption' && language !== undefined)
        append(tables, codeOptions, { language, name: attributes['name'], value: text.trim() } as Row);
      const table = parent?.attributes['table']?.toLowerCase() ?? '';
      if (name === 'DataRow' && tableNames.includes(table)) {
        const columns = children.map((column) => [
          column.attributes['name']?.toLowerCase(),
          column.attributes['value'] ?? column.text,
        ]);
        append(tables, table, Object.fromEntries(columns) as Row);
      }
      return 'drop';
    },
  });
  unwrap(walked, report);
  return tables;
}

/** The name of the transformation that a row of this type belongs to, if any. */
export function transformationOf(type: string): string | undefined {
  const isTransform = type.toLowerCase().endsWith(transformSuffix.toLowerCase());
  return (isTransform && type.slice(0, -transformSuffix.length).trim()) || undefined;
}

/** The language whose code templates a row of this type belongs to, if any. */
export const languageOf = (type: string): string | undefined => /^(.+)_Code_Template$/i.exec(type)?.[1]?.trim();

export function templateOf({ templatename = '', style = '', template = '' }: Row): StoredTemplate {
  const styled = (key: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*${key}=([^;]*)`, 'i').exec(style)?.[1]?.trim() || undefined;
  return {
    name: isSpaced(templatename) ? templatename.replaceAll(' ', '') : templatename.trim(),
    language: 'ctf',
    text: template.replace(/\r\n?/g, '\n'),
    classStereotype: styled('CS'),
    featureStereotype: styled('FS'),
  };
}

/** In ASCII alone, which reads the same in every encoding. */
function attributeValue(text: string): string {
  const references: Readonly<Record<string, string>> = { '"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;' };
  return text.replace(
    /["&<>]|[^ -~]/gu,
    (character) => references[character] ?? `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`,
  );
}

function printRow(type: string, template: StoredTemplate): string[] {
  const { name, classStereotype, featureStereotype, text } = template;
  const style = `${classStereotype ? `CS=${classStereotype};` : ''}${featureStereotype ? `FS=${featureStereotype};` : ''}`;
  const columns = {
    TemplateID: deriveGuid('template', type, variantKey(template)),
    TemplateType: type,
    TemplateName: spacedName(name) ?? name,
    ...(style !== '' && { Style: style }),
    Template: text,
  };
  const lines = Object.entries(columns).map(
    ([column, value]) => `      <Column name="${column}" value="${attributeValue(value)}"/>`,
  );
  return ['    <DataRow>', ...lines, '    </DataRow>'];
}

/** The type of a set's rows. */
export const storedTypeOf = ({ namespace, writes, language }: TemplateSet): string =>
  writes ? `${language?.name ?? namespace}_Code_Template` : namespace + transformSuffix;

/** Takes the templates by their types. */
export function printReferenceData(sets: ReadonlyMap<string, readonly StoredTemplate[]>): string {
  const filter = "TemplateType='#TemplateType#' and TemplateName='#TemplateName#' and Style='#Style#'";
  const dataSets = [...sets].flatMap(([type, templates]) => [
    `  <DataSet name="${attributeValue(type)}" table="t_template" filter="${filter}" stoplist=";TemplateID;">`,
    ...templates.flatMap((template) => printRow(type, template)),
    '  </DataSet>',
  ]);
  const head = ['<?xml version="1.0" encoding="windows-1252"?>', '<RefData version="1.0" exporter="EA.25">'];
  return `${[...head, ...dataSets, '</RefData>'].join('\n')}\n`;
}
