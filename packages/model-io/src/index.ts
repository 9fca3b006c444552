import type { Result } from '@mdakit/model';
import type { SourceFile } from './reader';
import type { XmlVisitor } from './xml/walk-xml';
import type { XmlNode } from './xml/xml-node';

export { builtInReaders } from './built-in-readers';
export { importModule } from './import-module';
export { joinModels, refersTo, withReferencedModels } from './joining/join-models';
export { readModel } from './read-model';
export { baseNameOf, type Reader, type ReadOptions, type SourceFile } from './reader';
export { readTables, repositoryFormatOf } from './repository/read-tables';
export type { Row, Tables } from './repository/rows';
export { parseStore, readStore, type ReadStore } from './store/parse-store';
export type { Positions } from './store/positions';
export { contentOf, printPart } from './store/print-part';
export { layOutStore, printStore, schemaFor } from './store/print-store';
export { storeFormat, storeRoot, type StoreFile } from './store/store-layout';
export { isElementContent, joinParts, positionsIn, splitModel, type StorePart } from './store/store-parts';
export { decodeText } from './text/decode-text';
export { headOf, markedEncoding } from './text/encoding';
export { parseTolerantly } from './text/tolerant-json';
export { writeDiagram, writeModel, type ExportFormat } from './write-model';
export type { XmlNode, XmlVisitor };

/** The JSON Schema of one file of the store. */
export async function storeJsonSchema(): Promise<object> {
  return (await import('./store/store-schema')).jsonSchema();
}

/** Streams an XML file past a visitor and gives the tree that is left, with the decoding and limits of models. */
export async function walkXml(file: SourceFile, encoding?: string, visitor?: XmlVisitor): Promise<Result<XmlNode>> {
  return (await import('./xml/walk-xml')).walkXml(file, encoding, visitor);
}
export * from './class-diagram/identities';
