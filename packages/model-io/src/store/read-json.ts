import { deriveGuid, type Model, type Report } from '@mdakit/model';
import { baseNameOf, type ReadOptions, type SourceFile } from '../reader';
import { textOf } from '../text/decode-text';
import { parseJson } from '../text/parse-json';
import { EditedFiles } from './edited-files';
import { holdsElement } from './store-layout';
import { joinParts } from './store-parts';

/** Reads a model that was exported as JSON, or one file of a store. */
export function read(file: SourceFile, options: ReadOptions, report: Report): Model {
  const source = { path: file.name, text: textOf(file, options.encoding) };
  const parsed = parseJson(source.text, file.name) as object;
  const edits = new EditedFiles(report);
  if (Object.hasOwn(parsed, 'root')) {
    const model = edits.readModel(parsed, source);
    edits.resolve(() => model);
    return model;
  }
  const name = baseNameOf(file.name);
  const implied = { guid: deriveGuid('package', name), name };
  const holder = holdsElement(parsed) ? implied : edits.readPackage(source, parsed, implied);
  const element = holdsElement(parsed) ? edits.readElement(source, parsed, holder.guid) : undefined;
  const root = { guid: deriveGuid('root', holder.guid), name };
  const parts = [
    { parent: root.guid, content: holder },
    ...(element ? [{ parent: holder.guid, content: element }] : []),
  ];
  edits.resolve(() => joinParts(root, parts));
  return joinParts(root, parts);
}
