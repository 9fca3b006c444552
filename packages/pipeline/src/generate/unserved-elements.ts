import {
  append,
  definitionKindOf,
  indexOf,
  isDeclaredType,
  isKeptStatement,
  isTable,
  tagValue,
  type Element,
  type Model,
  type Report,
} from '@mdakit/model';
import type { Output } from '@mdakit/stages';
import { noGenerator } from '../messages';

/** Names each language and database of these elements for which there is no generator, once and with a count. */
export function reportUnserved(
  model: Model,
  elements: readonly Element[],
  outputs: readonly Output[],
  report: Report,
): void {
  const index = indexOf(model);
  const served = new Set(outputs.flatMap(({ units }) => units.flatMap((unit) => unit.elements)));
  const isServed = (element: Element | undefined): boolean =>
    element !== undefined && (served.has(element) || isServed(index.outerOf(element.guid)));
  const isWanted = ({ guid }: Element): boolean =>
    index.packagesAround(guid).every((holder) => tagValue(holder, 'generate') !== 'false');
  const byLanguage = new Map<string | undefined, Element[]>();
  for (const element of elements)
    if (isDeclaredType(element) && !isServed(element) && isWanted(element))
      append(byLanguage, element.language, element);
  for (const [language, left] of byLanguage) {
    const isDatabase = left.every(
      (element) => isTable(element) || (definitionKindOf(element) ?? isKeptStatement(element)),
    );
    const [first, ...also] = left.map((element) => ({ element: index.pathOf(element) }));
    report({
      ...noGenerator({ language, isDatabase, count: left.length }, first),
      topic: language,
      ...(also.length > 0 && { also }),
    });
  }
}
