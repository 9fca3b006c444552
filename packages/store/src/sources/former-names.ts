/**
 * A rule names members, literals and classes, and is not rewritten when one is renamed. So an outline lists, as
 * `formerNames`, each name that a part has or had and that a rule says. Its present name is among them, since
 * `mda rename` changes the outline without seeing the rules.
 */
import { foldName, indexOf, sparse } from '@mdakit/model';
import type { Annotated, ConnectorEnd, Element, Model, Package } from '@mdakit/model';

const namingTags = /^(unique(key|constraint|together)?|index(ed)?|derive|derivation|inv|invariant)$/;

/** `key` stays when the part is renamed. */
type Change = <Part extends Annotated>(part: Part, key: string, name: string | undefined) => Part;

function forEachPart(model: Model, visit: (part: Annotated, key: string, name: string | undefined) => void): void {
  const { elements, connectors } = indexOf(model);
  for (const element of elements) {
    visit(element, element.guid, element.name);
    for (const one of element.attributes ?? []) visit(one, one.guid, one.name);
  }
  for (const { guid, source, target } of connectors) {
    visit(source, `${guid} source`, source.role);
    visit(target, `${guid} target`, target.role);
  }
}

function changed(model: Model, change: Change): Model {
  const element = (one: Element): Element =>
    sparse<Element>({
      ...change(one, one.guid, one.name),
      attributes: one.attributes?.map((attribute) => change(attribute, attribute.guid, attribute.name)),
      elements: one.elements?.map(element),
    });
  const holder = (one: Package): Package =>
    sparse<Package>({
      ...one,
      packages: one.packages?.map(holder),
      elements: one.elements?.map(element),
      connectors: one.connectors?.map((connector) => ({
        ...connector,
        source: change(connector.source, `${connector.guid} source`, connector.source.role),
        target: change(connector.target, `${connector.guid} target`, connector.target.role),
      })),
    });
  return { ...model, root: holder(model.root) };
}

/** All that the rules and keys of a model say. */
export function ruleTextOf(model: Model): string {
  const texts: string[] = [];
  forEachPart(model, (part) => {
    const { constraints, tags, constraint } = part as ConnectorEnd;
    for (const { text } of constraints ?? []) texts.push(text);
    for (const { name, value, notes = '' } of tags ?? [])
      if (namingTags.test(foldName(name)) && !/^(true|false|yes|no|\d*)$/i.test(value))
        texts.push(value === '<memo>' ? notes : value);
    if (constraint && /\bself\b|->|\binv\b/.test(constraint)) texts.push(constraint);
  });
  return texts.join('\n');
}

/** The model as templates get it, and as its outline is to be written. */
export function withFormerNames(
  model: Model,
  ruleText: string,
  outline: Model | undefined,
): { source: Model; outlined: Model } {
  const words = new Set(ruleText.match(/[\p{L}\p{N}_]+/gu));
  const isSaid = (name: string): boolean => (/[^\p{L}\p{N}_]/u.test(name) ? ruleText.includes(name) : words.has(name));
  const earlier = new Map<string, readonly (string | undefined)[]>();
  if (outline) forEachPart(outline, ({ formerNames = [] }, key, name) => earlier.set(key, [...formerNames, name]));
  const naming =
    (keepsPresent: boolean): Change =>
    (part, key, name) => {
      const all = new Set([...(part.formerNames ?? []), ...(earlier.get(key) ?? []), name]);
      const said = [...all].filter((one): one is string => !!one && isSaid(one) && (keepsPresent || one !== name));
      return said.length > 0 ? { ...part, formerNames: said.sort() } : part;
    };
  return { source: changed(model, naming(false)), outlined: changed(model, naming(true)) };
}
