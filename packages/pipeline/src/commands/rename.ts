import { attemptAsync, fail, indexOf, opposite, type Model, type Result } from '@mdakit/model';
import { nameInUse, renameNotNeeded } from '../messages';
import type { Project } from '../open-project';
import { inProject } from '../project/session';
import { lookUp, type Candidate } from '../sources/look-up';
import { partsOf } from '../sources/model-parts';
import { readOutlines, writeOutline, type Outline } from '../sources/outlines';

export interface RenameRequest {
  /** The old name, dotted path or GUID of a package, element, attribute, operation or role in a source model. */
  readonly from: string;
  /** The new name, with or without its path. */
  readonly to: string;
}

interface Nameable extends Candidate {
  readonly outline: Outline;
  readonly part: { readonly name?: string; readonly role?: string };
  readonly property: 'name' | 'role';
  /** Where its name must be unique. Operations may be overloaded. */
  readonly place?: string;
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
    }));
  const roles = index.connectors.flatMap((connector) =>
    (['source', 'target'] as const).flatMap((side): Nameable[] => {
      const [part, near] = [connector[side], index.element(connector[opposite(side)].element)];
      return near && part.role
        ? [
            {
              guid: connector.guid + side,
              path: `${index.pathOf(near)}.${part.role}`,
              outline,
              part,
              property: 'role',
              place: near.guid,
            },
          ]
        : [];
    }),
  );
  return [...named, ...roles];
}

/** Records a rename in a source format that has no ids, so that the next run follows it. Gives both dotted paths. */
export function rename(project: Project, { from, to }: RenameRequest): Promise<Result<RenameRequest>> {
  return attemptAsync((report) =>
    inProject(project, { readOnly: false }, report, async (files) => {
      const nameables = readOutlines(files).flatMap(nameablesOf);
      // A part is also in the outline of each model that refers to its file.
      const distinct = [...new Map(nameables.map((it) => [it.guid + it.path, it])).values()];
      const { guid, path, place, property, part, outline } = lookUp(distinct, from, 'source element');
      if (!outline.idsFromNames) fail(renameNotNeeded({ name: from }));
      const name = place?.startsWith('Package') && !from.includes('.') ? to : to.slice(to.lastIndexOf('.') + 1);
      const renamedPath = path.slice(0, path.length - (part[property] ?? '').length) + name;
      if (
        place !== undefined &&
        nameables.some((other) => other.guid !== guid && other.place === place && other.path === renamedPath)
      ) {
        fail(nameInUse({ name }));
      }
      for (const same of nameables.filter((other) => other.guid === guid && other.path === path)) {
        const renamed = JSON.stringify(same.outline, (_key, value: unknown) =>
          value === same.part ? { ...same.part, [property]: name } : value,
        );
        writeOutline(files, JSON.parse(renamed) as Model, {
          alias: same.outline.root.alias,
          positions: same.outline.positions,
        });
      }
      return { from: path, to: renamedPath };
    }),
  );
}
