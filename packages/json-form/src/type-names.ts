/** The name of each type in JSON: that of its schema, and the value of its discriminator. */
import { NameScope, toIdentifier } from '@mdakit/codegen';
import { answering, isDeclaredType, type Element, type ModelIndex } from '@mdakit/model';
import { summary, type Run } from '@mdakit/template-engine';

/** OpenAPI allows only ASCII in the name of a schema. */
export function asciiName(text: string): string {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss');
  return toIdentifier(unaccented).replace(/\W/gu, (other) => `u${other.codePointAt(0)?.toString(16)}`);
}

/** Namesakes all take their package's name, so that neither the order in the model nor the selection counts. */
function namesIn(index: ModelIndex): Map<Element, string> {
  const types = index.elements.filter(isDeclaredType).map((element) => ({ element, own: asciiName(element.name) }));
  const counts = new Map<string, number>();
  for (const { own } of types) counts.set(own, (counts.get(own) ?? 0) + 1);
  const scope = new NameScope((name) => name);
  return new Map(
    types.map(({ element, own }) => {
      const around = index.outerOf(element.guid) ?? index.packageOf(element.guid);
      return [element, scope.claim(counts.get(own) === 1 ? own : `${asciiName(around?.name ?? '')}.${own}`)];
    }),
  );
}

const knownNamesIn = answering<ModelIndex, undefined, Map<Element, string>>(namesIn);

const nameAmongAll = summary('JSON name', ({ index }, guid) => {
  const [names, element] = [knownNamesIn(index, undefined), index.element(guid)];
  return (element && names.get(element)) ?? '';
});

export function typeNameOf(run: Run, element: Element): string {
  return nameAmongAll(run, element.guid) || asciiName(element.name);
}
