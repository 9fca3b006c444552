/** Enterprise Architect saves a package under version control in a file of its own, and leaves a stub in its parent's. */
import { posix } from 'node:path';
import { indexOf, sparse, type Guid, type Model, type Package } from '@mdakit/model';
import { checkLimit } from '../limits';
import type { LinkedFile, LinkedFiles } from '../linked-files';
import { withFactsOf, withoutRepeats } from './join-models';

export interface Export {
  readonly model: Model;
  /** The `xmlpath` of each package that has one. */
  readonly paths: ReadonlyMap<Guid, string>;
}

const stepsOf = (path: string): string[] =>
  path.split(/[\\/]+/).filter((step) => step !== '' && !/^%.*%$|:$/.test(step));

/**
 * A path is as it was on the machine that wrote it: absolute, or from the root of a working copy. The way from the
 * parent's own path is tried first, and then ever shorter ends of it. All are relative to the parent's file.
 */
function guessesFor(path: string, parentPath: string | undefined): string[] {
  const steps = stepsOf(path);
  const fromParent = posix.relative(
    ['', ...stepsOf(parentPath ?? '').slice(0, -1), ''].join('/'),
    ['', ...steps].join('/'),
  );
  return [fromParent, ...steps.map((_, at) => steps.slice(at).join('/'))];
}

/** The model with each stub replaced by the package in its file. */
export function withControlledPackages(first: Export, files: LinkedFiles, read: (file: LinkedFile) => Export): Model {
  const parts: Model[] = [];
  const omitted = new Map(Object.entries(first.model.omitted ?? {}));
  const followed = new Set<Guid>();
  const filled = (
    holder: Package,
    within: Export,
    from: string,
    ownPath: string | undefined,
    depth: number,
  ): Package => {
    checkLimit('modelDepth', depth, { file: files.model.name });
    const packages = holder.packages?.map((child) => {
      const path = within.paths.get(child.guid);
      // The outermost package of a file names that file.
      const isOutermost = holder === within.model.root;
      const isStub = !isOutermost && !child.elements && !child.packages && !followed.has(child.guid);
      if (path === undefined || !isStub) return filled(child, within, from, isOutermost ? path : ownPath, depth + 1);
      checkLimit('includes', followed.add(child.guid).size, { file: files.model.name });
      let part: Export | undefined;
      const file = files.find(guessesFor(path, ownPath), from, (candidate) => {
        part = files.tolerating(candidate.path, () => read(candidate));
        return part !== undefined && indexOf(part.model).package(child.guid) !== undefined;
      });
      const found = file && part && indexOf(part.model).package(child.guid);
      if (!file || !part || !found) return files.reportMissing(path, from) ?? child;
      parts.push(part.model);
      for (const [kind, count] of Object.entries(part.model.omitted ?? {}))
        omitted.set(kind, (omitted.get(kind) ?? 0) + count);
      return filled(found, part, file.path, part.paths.get(child.guid) ?? path, depth + 1);
    });
    return sparse({ ...holder, packages });
  };
  if (first.paths.size === 0) return first.model;
  const root = filled(first.model.root, first, files.modelPath, undefined, 0);
  if (followed.size === 0) return first.model;
  const counts = omitted.size > 0 ? Object.fromEntries([...omitted].sort()) : undefined;
  return sparse({
    root: withoutRepeats(root),
    omitted: counts,
    diagrams: [first.model, ...parts].flatMap(({ diagrams = [] }) => diagrams),
    repository: withFactsOf(first.model, parts).repository,
  });
}
