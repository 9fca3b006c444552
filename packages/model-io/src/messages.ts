import { defineMessage } from '@mdakit/model';

export const overLimit = defineMessage<string>(
  'error',
  'over-limit',
  (limit) => `${limit}, which is the limit.`,
  'Check that this is the right file, or split the model.',
);

export const notAModel = defineMessage<string>(
  'error',
  'not-a-model',
  (what) => `This is not a model that can be read: it is ${what}.`,
  'Give an Enterprise Architect project or export, UML XMI, Ecore, StarUML, PlantUML, Mermaid, SQL, DBML or mdakit JSON file.',
);

export const damagedFile = defineMessage<{ format: string; cause: string }>(
  'error',
  'damaged-file',
  ({ format, cause }) => `This ${format} file is damaged or incomplete: ${cause}.`,
  'Save or copy the file again.',
);

export const notUtf8 = defineMessage<string>(
  'error',
  'not-utf8',
  (byte) => `The byte 0x${byte} is not valid UTF-8, so the file is probably in a legacy code page.`,
  'Save it as UTF-8, or name its code page, for example with --encoding windows-1252.',
);

export const unknownEncoding = defineMessage<string>(
  'error',
  'unknown-encoding',
  (name) => `The encoding "${name}" is not supported.`,
  'Save the file as UTF-8, or give --encoding a name such as windows-1252, iso-8859-2, shift_jis or gbk.',
);

export const notText = defineMessage('error', 'not-text', () => 'The file holds binary data, not text.');

export const malformedXml = defineMessage<string>(
  'error',
  'malformed-xml',
  (cause) => `The XML is not well-formed: ${cause}`,
  'Export the model again.',
);

export const truncatedXml = defineMessage<string>(
  'error',
  'truncated-xml',
  (element) => `The file ends in the middle of <${element}>: it was cut short.`,
  'Export or copy the model again.',
);

export const entityRefused = defineMessage(
  'error',
  'xml-entity',
  () => 'The XML uses an entity other than the five predefined ones, and those are never expanded.',
  'Replace the entity by its text.',
);

export const unopenedFile = defineMessage<string>(
  'warning',
  'referenced-file-missing',
  (path) =>
    `The model refers to "${path}", which is missing or outside the model's folder, so what it holds is unknown.`,
  "Put the file at or below the model's folder, or name it in the config.",
);

export const unreadableFile = defineMessage<{ path: string; cause: string }>(
  'warning',
  'referenced-file-unreadable',
  ({ path, cause }) => `The model refers to "${path}", which cannot be read. ${cause}`,
);

export const malformedJson = defineMessage<string>(
  'error',
  'malformed-json',
  (cause) => `The JSON is not valid: ${cause}.`,
);

export const conflictMarkers = defineMessage(
  'error',
  'conflict-markers',
  () => 'The file still holds the markers of a merge conflict.',
  'Keep one side of the conflict and delete the marker lines.',
);

export const newerFormat = defineMessage<{ found: number; known: number }>(
  'error',
  'newer-format',
  ({ found, known }) => `The file is in format ${found}, and this version of mdakit reads format ${known}.`,
  'Update mdakit.',
);

export const unknownProperty = defineMessage<{ name: string; nearest?: string }>(
  'error',
  'unknown-property',
  ({ name, nearest }) => `There is no property "${name}" here.${nearest ? ` Did you mean "${nearest}"?` : ''}`,
);

export const wrongValue = defineMessage<{ property: string; problem: string }>(
  'error',
  'wrong-value',
  ({ property, problem }) => `"${property}" ${problem}.`,
);

export const duplicateGuid = defineMessage<{ guid: string; other: string }>(
  'error',
  'duplicate-guid',
  ({ guid, other }) => `The guid ${guid} is already used in ${other}.`,
  'Delete the "guid" of the copy: it then gets one of its own.',
);

export const unresolvedName = defineMessage<{ name: string; candidates: readonly string[] }>(
  'error',
  'unresolved-name',
  ({ name, candidates }) =>
    candidates.length === 0
      ? `No element is called "${name}".`
      : `"${name}" may mean ${candidates.slice(0, 5).join(' or ')}.`,
  "Give the element's dotted path or its guid.",
);

export const notARepository = defineMessage(
  'error',
  'not-a-repository',
  () => 'This is not an Enterprise Architect repository (.qea, .eap, .eapx or native XML).',
);

export const doubtfulCodePage = defineMessage<string>(
  'warning',
  'doubtful-code-page',
  (name) => `Names such as "${name}" suggest that this repository's text is not in windows-1252, as its header says.`,
  'Name the code page of the Windows that wrote it, for example with --encoding windows-1251.',
);

export const lineNotUnderstood = defineMessage<string>(
  'warning',
  'line-not-understood',
  (what) => `This line is not understood as ${what}, and is left out.`,
);

export const unclosedBlock = defineMessage<{ what: string; closing: string }>(
  'error',
  'unclosed-block',
  ({ what, closing }) => `This ${what} is never closed: "${closing}" is missing.`,
);

export const unpairedQuote = defineMessage(
  'warning',
  'unpaired-quote',
  () => 'A quote in this line has no partner, so it is read as part of a name or a value.',
  'Add the other quote.',
);

export const missingEnd = defineMessage(
  'warning',
  'missing-enduml',
  () => 'This diagram has no @enduml, so the file may have been cut short.',
);

export const unclosedPackage = defineMessage(
  'warning',
  'unclosed-package',
  () => 'This package has no closing "}", so it reaches to the end of the diagram.',
);

export const unknownFormat = defineMessage<{ format: string; known: readonly string[] }>(
  'error',
  'unknown-export-format',
  ({ format, known }) => `A model is written as ${known.join(', ')}, and not as "${format}".`,
);

export const unusableLog = defineMessage<string>(
  'error',
  'unusable-write-ahead-log',
  (cause) => `This file may hold the latest changes to the repository beside it, but cannot be applied: ${cause}.`,
  'Open and close the project in Enterprise Architect, or copy both files again. Delete this one only if it is a leftover.',
);

export const markNotUsed = defineMessage<{ mark: string; reason: string }>(
  'warning',
  'mark-not-used',
  ({ mark, reason }) => `"${mark}" is left out: ${reason}.`,
);

export const ownBase = defineMessage(
  'warning',
  'own-base',
  () => 'This class is given as its own base, and that generalization is left out.',
  'Remove it, or point it at the class that was meant.',
);

export const keyColumnAdded = defineMessage<{ table: string; columns: readonly string[] }>(
  'warning',
  'key-column-added',
  ({ table, columns }) => `No column of "${table}" was found for this relation, so it gets "${columns.join('", "')}".`,
  'If one of its columns holds the key, mark that with FK -> table.column.',
);

export const notPreprocessed = defineMessage<string>(
  'warning',
  'not-preprocessed',
  (reason) => `PlantUML may read this line differently: ${reason}.`,
  'Correct the line, or use the output of "plantuml -preproc" as the model.',
);

export const ambiguousReading = defineMessage<{ taken: string; other: string; remedy: string }>(
  'warning',
  'ambiguous-reading',
  ({ taken, other, remedy }) => `This is read as ${taken}, but ${other} fits too. ${remedy}`,
);
