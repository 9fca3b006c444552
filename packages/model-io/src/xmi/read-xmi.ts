import { deriveGuid, fail, isTable, type Model, type Report } from '@mdakit/model';
import { Assembly } from '../assembly';
import type { PackageDraft } from '../drafts';
import { describePackage } from '../ea/ea-elements';
import { finishEaModel } from '../ea/finish-ea-model';
import { settleColumns } from '../ea/table-facts';
import { LinkedFiles } from '../linked-files';
import { notAModel } from '../messages';
import { baseNameOf, type ReadOptions, type SourceFile } from '../reader';
import { childrenOf, type XmlNode } from '../xml/xml-node';
import { commonFields } from './ea-extension';
import { decoded } from './references';
import { XmiDocument } from './xmi-document';

/** Reads XMI 2 of any tool, with the extension block of Enterprise Architect where there is one. */
export function read(
  file: SourceFile,
  options: ReadOptions,
  report: Report,
  continuations: readonly SourceFile[] = [],
): Model {
  const assembly = new Assembly(file.name);
  const files = new LinkedFiles(file, options, report);
  const main = new XmiDocument(assembly, files, files.modelPath);
  for (const part of [file, ...continuations]) main.read(part);
  if (!main.hasUml) fail(notAModel('XMI without a UML model in it', { file: file.name }));

  const documents = new Map([[main.path, main]]);
  for (const document of documents.values()) {
    for (const { address, owner } of document.fragments) {
      if (documents.has(files.pathOf(decoded(address), document.path) ?? '')) continue;
      const part = files.open(decoded(address), document.path);
      if (!part) continue;
      const fragment = new XmiDocument(assembly, files, part.path, owner);
      documents.set(part.path, fragment);
      fragment.read(part);
    }
  }
  for (const document of documents.values()) document.resolve();

  if (main.ownFacts && main.root) return finishOwnExport(assembly, main.root, main.ownFacts);
  if (main.fromEa) return finishEaModel(assembly);
  const name = baseNameOf(file.name);
  const [anyPackage = name] = assembly.packages.keys();
  const outermost = [...assembly.packages.keys()].find((guid) => assembly.ownerOf(guid) === undefined);
  return assembly.finish(main.root ?? { guid: deriveGuid('root', outermost ?? anyPackage), name });
}

/** Our own export needs none of the repairs that Enterprise Architect's do. */
function finishOwnExport(assembly: Assembly, root: PackageDraft, facts: XmlNode): Model {
  for (const element of assembly.elements.values()) if (isTable(element)) settleColumns(element);
  for (const { attributes } of childrenOf(facts, 'omitted'))
    assembly.omit(attributes.kind ?? '', Number(attributes.count));
  describePackage(root, commonFields(facts));
  return assembly.finishAsStated(root, { idsFromNames: facts.attributes.idsFromNames === 'true' });
}
