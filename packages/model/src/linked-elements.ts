/** A model holds the other files that it refers to as linked packages, of which only what is needed is transformed. */
import type { Guid } from './guid';
import type { Element, Package, Typed } from './model';
import type { ModelIndex } from './model-index';
import { parseTypeText, type TypeText } from './type-text';

export function isLinked(index: ModelIndex, { guid }: Element | Package): boolean {
  return index.package(guid)?.linked === true || index.packagesAround(guid).some(({ linked }) => linked);
}

const namesIn = ({ name, arguments: actuals }: TypeText): string[] => [name, ...actuals.flatMap(namesIn)];

function typesIn(index: ModelIndex, { type, classifier }: Typed): (Element | undefined)[] {
  if (classifier !== undefined) return [index.element(classifier)];
  return type?.includes('<') ? namesIn(parseTypeText(type)).map((name) => index.elementsNamed(name)[0]) : [];
}

/** An element's bases, types, association ends and association classes, and what it is nested in. */
function neededBy(index: ModelIndex, element: Element): Element[] {
  const { guid, attributes = [], operations = [] } = element;
  const features = [...attributes, ...operations, ...operations.flatMap(({ parameters = [] }) => parameters)];
  const attached = index.associationOf(guid);
  const related = [...index.connectorsOf(guid), ...(attached ? [attached] : [])].flatMap((connector) => {
    const { kind, source, target, associationClass, substitutions = [] } = connector;
    if (kind === 'Association' || kind === 'Aggregation') {
      const types = [source, target].flatMap(({ memberType }) => typesIn(index, { type: memberType }));
      return [...[source.element, target.element, associationClass].map((it) => index.element(it)), ...types];
    }
    if (source.element !== guid || !/^(Generalization|Realization|TemplateBinding)$/.test(kind)) return [];
    const actuals = substitutions.map(({ actual, actualClassifier }) => ({
      type: `_<${actual}>`,
      classifier: actualClassifier,
    }));
    return [index.element(target.element), ...actuals.flatMap((it) => typesIn(index, it))];
  });
  return [index.outerOf(guid), ...features.flatMap((it) => typesIn(index, it)), ...related].filter(
    (it) => it !== undefined,
  );
}

/** The linked elements that these need, directly or through other linked ones. */
export function linkedElementsNeededBy(index: ModelIndex, guids: Iterable<Guid>): Element[] {
  if (!index.packages.some(({ linked }) => linked)) return [];
  const reached = new Set([...guids].flatMap((guid) => index.element(guid) ?? []));
  const given = reached.size;
  for (const element of reached) {
    for (const needed of neededBy(index, element)) if (isLinked(index, needed)) reached.add(needed);
  }
  return [...reached].slice(given);
}
