import { deriveGuid, fail, indexOf, opposite, type Element, type Model, type Result } from '@mdakit/model';
import { lookUp, matching, type Candidate } from '@mdakit/stages';
import { partsOf, readOutlines, writeOutline, type Outline } from '@mdakit/store';
import { nameInUse, renameNotNeeded } from '../messages';
import type { Project } from '../open-project';
import { attemptInProject } from '../session';

export interface RenameRequest {
  /** The old name, dotted path or GUID of a package, element, attribute, operation or role in a source model. */
  readonly from: string;
  /** The new name, with or without its path. A path to another class moves an attribute or operation there. */
  readonly to: string;
}

interface Nameable extends Candidate {
  readonly outline: Outline;
  readonly part: { readonly name?: string; readonly role?: string };
  readonly property: 'name' | 'role';
  /** Where its name must be unique. Operations may be overloaded. */
  readonly place?: string;
  /** The class of an attribute or operation. */
  readonly owner?: Element | undefined;
}

interface Destination extends Candidate {
  /** Of a class that the source does not have yet. */
  readonly newName?: string;
}

function nameablesOf(outline: Outline): Nameable[] {
  const index = indexOf(outline);
  const named = partsOf(outline)
    .filter(({ guid }) => !index.connector(guid))
    .map(({ guid, path, kind, item, holder }): Nameable => ({
      guid,
      path,
      outline,
      part: item,
      property: 'name',
      place: kind === 'Operation' ? undefined : kind + holder,
      owner: index.element(holder),
    }));
  const roles = index.connectors.flatMap((connector) =>
    (['source', 'target'] as const).flatMap((side): Nameable[] => {
      const [part, near] = [connector[side], index.element(connector[opposite(side)].element)];
      if (!near || !part.role) return [];
      const path = `${index.pathOf(near)}.${part.role}`;
      return [{ guid: connector.guid + side, path, outline, part, property: 'role', place: near.guid }];
    }),
  );
  return [...named, ...roles];
}

/** The other class that the new name of an attribute or operation leads to. One that is yet to come is put beside its owner. */
function destinationOf({ owner, outline }: Nameable, to: string): Destination | undefined {
  const index = indexOf(outline);
  const classes = index.elements.map((element) => ({ guid: element.guid, path: index.pathOf(element) }));
  const name = to.slice(0, Math.max(to.lastIndexOf('.'), 0));
  const meant = owner && name ? matching(classes, name) : [];
  if (!owner || !name || meant.some(({ guid }) => guid === owner.guid)) return undefined;
  if (meant.length > 0) return lookUp(meant, name, 'class');
  const newName = name.slice(name.lastIndexOf('.') + 1);
  const path = index.pathOf(owner).slice(0, -owner.name.length) + newName;
  return { guid: deriveGuid(owner.guid, newName), path, newName };
}

function withRename({ outline, part, property, owner }: Nameable, name: string, destination?: Destination): Model {
  const renamed = { ...part, [property]: name };
  const receiver = destination && indexOf(outline).element(destination.guid);
  const kind = owner?.operations?.some((one) => one === part) ? 'operations' : 'attributes';
  const replaced = (value: unknown): unknown => {
    if (!destination || !owner) return value === part ? renamed : value;
    if (value === owner) return { ...owner, [kind]: owner[kind]?.filter((one) => one !== part) };
    if (!receiver && Array.isArray(value) && value.includes(owner))
      return [...value, { guid: destination.guid, name: destination.newName, kind: 'Class', [kind]: [renamed] }];
    return receiver && value === receiver ? { ...receiver, [kind]: [...(receiver[kind] ?? []), renamed] } : value;
  };
  return JSON.parse(JSON.stringify(outline, (_key, value: unknown) => replaced(value))) as Model;
}

/** Records a rename or a move in a source format that has no ids, so that the next run follows it. Gives both dotted paths. */
export function rename(project: Project, { from, to }: RenameRequest): Promise<Result<RenameRequest>> {
  return attemptInProject(project, { readOnly: false }, async (files) => {
    const nameables = readOutlines(files).flatMap(nameablesOf);
    // A part is also in the outline of each model that refers to its file.
    const distinct = [...new Map(nameables.map((it) => [it.guid + it.path, it])).values()];
    const found = lookUp(distinct, from, 'source element');
    const { guid, path, place, property, part, outline } = found;
    if (!outline.idsFromNames) fail(renameNotNeeded({ name: from }));
    const name = place?.startsWith('Package') && !from.includes('.') ? to : to.slice(to.lastIndexOf('.') + 1);
    const destination = destinationOf(found, to);
    const prefix = destination ? `${destination.path}.` : path.slice(0, path.length - (part[property] ?? '').length);
    const renamedPath = prefix + name;
    const clashes = (other: Nameable): boolean =>
      other.guid !== guid && other.path === renamedPath && (destination ? !!other.place : other.place === place);
    if (place !== undefined && nameables.some(clashes)) fail(nameInUse({ name }));
    for (const same of nameables.filter((other) => other.guid === guid && other.path === path)) {
      const { root, positions } = same.outline;
      writeOutline(files, withRename(same, name, destination), { alias: root.alias, positions });
    }
    return { from: path, to: renamedPath };
  });
}
