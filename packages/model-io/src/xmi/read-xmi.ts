import { deriveGuid, fail, isTable, type Model, type Report } from '@mdakit/model';
import { unpacked } from '../archive/unpack';
import { Assembly } from '../assembly';
import type { PackageDraft } from '../drafts';
import { describePackage } from '../ea/ea-elements';
import { finishEaModel } from '../ea/finish-ea-model';
import { settleColumns } from '../ea/table-facts';
import { withControlledPackages, type Export } from '../joining/controlled-packages';
import { EaDiagrams } from '../layouts/ea-diagrams';
import { LinkedFiles } from '../linked-files';
import { notAModel } from '../messages';
import { baseNameOf, type ReadOptions, type SourceFile } from '../reader';
import { itemsIn } from '../stated-constraints';
import { parseXml } from '../xml/walk-xml';
import { childrenOf, type XmlNode } from '../xml/xml-node';
import { commonFields } from './ea-extension';
import { readOwnConstraints } from './own-constraints';
import { repositoryFactsIn } from './own-facts';
import { XmiDocument, type Placement } from './xmi-document';
import { XmiModel } from './xmi-model';

/** Reads XMI 2 of any tool, with the extension block of Enterprise Architect where there is one. */
export function read(
  file: SourceFile,
  options: ReadOptions,
  report: Report,
  continuations: readonly SourceFile[] = [],
): Model {
  const files = new LinkedFiles(file, options, report);
  const exportIn = (path: string, parts: readonly SourceFile[]): Export => {
    const assembly = new Assembly(parts[0]?.name ?? path, options.diagrams ? new EaDiagrams() : undefined);
    return { model: modelIn(path, parts, assembly, files), paths: assembly.controlledPaths };
  };
  const first = exportIn(files.modelPath, [file, ...continuations]);
  return withControlledPackages(first, files, (part) => exportIn(part.path, [part]));
}

/** Reads the files that hold parts of the model, and then those that it only refers to. */
function readOtherFiles(main: XmiDocument, model: XmiModel): XmiDocument[] {
  const { files } = model;
  const documents = new Map([[main.path, main]]);
  const tried = new Set<string>();
  const add = (address: string, from: XmiDocument, placement: Placement): void => {
    const key = files.pathOf(address, from.path) ?? address;
    if (documents.has(key) || tried.has(key)) return;
    tried.add(key);
    files.read(address, from.path, (file) => {
      if (documents.has(file.path)) return;
      const parts = unpacked(file);
      // A fault must show before anything of the file is in the model.
      for (const part of parts) parseXml(part, files.options.encoding, { close: () => 'drop' });
      const document = new XmiDocument(model, file.path, placement);
      documents.set(file.path, document);
      for (const part of parts) document.read(part);
    });
  };
  const addFragments = (): void => {
    for (const document of documents.values()) {
      for (const { address, owner } of document.fragments.splice(0)) add(address, document, { owner });
    }
  };
  addFragments();
  for (const document of documents.values()) {
    for (const address of document.referredFiles) add(address, document, { isLinked: true });
    if (document.referredFiles.size > 0) addFragments();
  }
  return [...documents.values()];
}

function modelIn(path: string, parts: readonly SourceFile[], assembly: Assembly, files: LinkedFiles): Model {
  const model = new XmiModel(assembly, files);
  const main = new XmiDocument(model, path);
  for (const part of parts) main.read(part);
  if (!main.hasUml) fail(notAModel('XMI without a UML model in it', { file: assembly.file }));
  const documents = readOtherFiles(main, model);
  for (const document of documents) document.connect();
  for (const document of documents) document.resolve();

  if (main.ownFacts && main.root) return finishOwnExport(assembly, main.root, main.ownFacts);
  if (main.fromEa) return finishEaModel(assembly);
  const name = baseNameOf(assembly.file);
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
  readOwnConstraints(facts, () => itemsIn(assembly).set(root.guid, root));
  const model = assembly.finishAsStated(root, {
    idsFromNames: facts.attributes.idsFromNames === 'true',
    repository: repositoryFactsIn(facts),
  });
  return assembly.diagrams?.addTo(model, assembly.connectors) ?? model;
}
