/** The diagram of an import, and what each thing in it was read from. */
import { indexOf, isDeclaredType, type Guid, type Model } from '@mdakit/model';
import { writeDiagram } from '@mdakit/model-io';

/** Without packages, which a database does not have. */
export function diagramOf(classes: Model): Promise<string> {
  const { elements, connectors } = indexOf(classes);
  const root = {
    guid: classes.root.guid,
    name: classes.root.name,
    elements: elements.filter(isDeclaredType),
    connectors,
  };
  return writeDiagram({ root });
}

/** For each GUID in the diagram as it is read, that of the same thing in the classes that it was written from. */
export function sourcesIn(diagram: Model, classes: Model): Map<Guid, Guid | undefined> {
  const [read, written] = [indexOf(diagram), indexOf(classes)];
  const byName = new Map(written.elements.map((element) => [element.name, element]));
  return new Map([
    ...read.connectors.map(({ guid }, at) => [guid, written.connectors[at]?.guid] as const),
    ...read.elements.flatMap(({ guid, name, attributes = [] }) => {
      const source = byName.get(name);
      const sourceOf = (member: string): Guid | undefined =>
        source?.attributes?.find((one) => one.name === member)?.guid;
      return [[guid, source?.guid] as const, ...attributes.map((one) => [one.guid, sourceOf(one.name)] as const)];
    }),
  ]);
}
