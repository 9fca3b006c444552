import { deriveGuid, hasStereotype, type Model } from '@mdakit/model';
import type { Assembly } from '../assembly';
import type { PackageDraft } from '../drafts';
import { nameTriggers } from './behaviour-facts';
import { putInBrowserOrder } from './browser-order';
import { settleTableFacts } from './table-facts';

/** The last step of reading any of Enterprise Architect's formats. */
export function finishEaModel(assembly: Assembly): Model {
  for (const element of assembly.elements.values()) {
    if (element.kind !== 'Class') continue;
    // Before version 10 or so, this was the only way to have an enumeration.
    if (hasStereotype(element, 'enumeration')) element.kind = 'Enumeration';
    else if (hasStereotype(element, 'table')) settleTableFacts(element);
  }
  // An export also lists the generalizations that lead into it. They belong to the child, which is not here.
  const { connectors, elements } = assembly;
  assembly.connectors = connectors.filter(
    ({ kind, source, target }) =>
      kind !== 'Generalization' || elements.has(source.element) || !elements.has(target.element),
  );
  assembly.omit('generalizations from outside the file', connectors.length - assembly.connectors.length);
  // The root's GUID follows the oldest top package, so that adding or moving another does not change it.
  const root = rootOf(assembly);
  nameTriggers(assembly);
  putInBrowserOrder(assembly);
  const model = assembly.finish(root);
  return assembly.diagrams?.addTo(model, connectors) ?? model;
}

function rootOf(assembly: Assembly): PackageDraft {
  const { packages, elements } = assembly;
  const top = [...packages.keys()].find((guid) => !packages.has(assembly.ownerOf(guid) ?? ''));
  const [anyElement = ''] = elements.keys();
  return { guid: deriveGuid('root', top ?? anyElement), name: 'Model' };
}
