import { append, parseGuid, type Guid } from '@mdakit/model';
import type { AttributeDraft, ConnectorDraft, ElementDraft, EndDraft } from './drafts';

/** What a reader has gathered. */
interface Assembly {
  readonly elements: ReadonlyMap<Guid, ElementDraft>;
  readonly connectors: readonly ConnectorDraft[];
  readonly roles: ReadonlyMap<Guid, string | undefined>;
  omit(kind: string): void;
}

const refines = ({ redefines, subsets }: AttributeDraft | EndDraft): boolean =>
  Boolean(redefines?.length) || Boolean(subsets?.length);

/** Files with ids name a redefined or subsetted member by its id, and the model by its name. */
export function nameRefinedMembers(assembly: Assembly): void {
  const { elements, connectors } = assembly;
  const refining = [
    ...[...elements.values()].flatMap(({ attributes }) => attributes.filter(refines)),
    ...connectors.flatMap(({ source, target }) => [source, target].filter(refines)),
  ];
  if (refining.length === 0) return;
  const names = new Map(assembly.roles);
  for (const { attributes } of elements.values()) for (const { guid, name } of attributes) names.set(guid, name);
  const roleIn = roleFinder(connectors);
  for (const member of refining) {
    const named = (reference: string): string[] => {
      const guid = parseGuid(reference);
      const name = guid ? (names.get(guid) ?? roleIn(guid, member)) : reference;
      if (!name) assembly.omit('redefined or subsetted members without a name in the file');
      return name ? [name] : [];
    };
    member.redefines = member.redefines?.flatMap(named);
    member.subsets = member.subsets?.flatMap(named);
  }
}

/** Enterprise Architect names a whole connector. Its end at the member's own type, or at a base of that, is meant. */
function roleFinder(
  connectors: readonly ConnectorDraft[],
): (connector: Guid, member: AttributeDraft | EndDraft) => string | undefined {
  const byGuid = new Map(connectors.map((connector) => [connector.guid, connector]));
  const bases = new Map<Guid, Guid[]>();
  for (const { kind, source, target } of connectors) {
    if (kind === 'Generalization' || kind === 'Realization') append(bases, source.element, target.element);
  }
  return (guid, member) => {
    const connector = byGuid.get(guid);
    const ends = connector ? [connector.target, connector.source].filter(({ role }) => role) : [];
    const lineage = new Set([('element' in member ? member.element : member.classifier) ?? '']);
    for (const type of lineage) for (const base of bases.get(type) ?? []) lineage.add(base);
    return (ends.find(({ element }) => lineage.has(element)) ?? ends[0])?.role;
  };
}
