import { posix } from 'node:path';
import {
  childOf,
  descendants,
  qualifierOf,
  simpleNameOf,
  textOf,
  typesIn,
  type Edit,
  type Node,
  type ParsedFile,
  type TypeNames,
  type VisibleTypes,
} from '@mdakit/merge';

export const extension = /\.[cm]?[jt]sx?$/;

/** How one file names another. */
export function specifierOf(imported: string, importing: string): string {
  const relative = posix.relative(posix.dirname(importing), imported);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** A module's old and new path, of which `path` may be either. */
function ownModules(path: string, all: TypeNames, own: TypeNames): readonly [string, string] {
  const module = posix.normalize(path).replace(extension, '');
  const isOwn = ([old, now]: readonly [string, string]): boolean =>
    own.get(simpleNameOf(old)) === simpleNameOf(now) && [old, now].some((name) => qualifierOf(name) === module);
  const [old, now] = [...all].find(isOwn) ?? [];
  return old && now ? [qualifierOf(old), qualifierOf(now)] : [module, module];
}

/** The string in `import … from`, `export … from` and `import(…)`. */
const namesModule = ({ type, field, parent }: Node): boolean =>
  type === 'string' && (field === 'source' || childOf(parent?.parent, 'function')?.type === 'import');

/** Relative imports follow both the importing file and the imported one. */
export function followModules({ root, path }: ParsedFile, all: TypeNames, own: TypeNames): VisibleTypes {
  const [before, here] = ownModules(path, all, own);
  const [visible, edits] = [new Map<string, string>(), [] as Edit[]];
  for (const literal of descendants(root).filter(namesModule)) {
    const specifier = textOf(literal).slice(1, -1);
    if (!specifier.startsWith('.')) continue;
    const module = posix.join(posix.dirname(before), specifier.replace(extension, ''));
    const [moved = module] = typesIn(module, all).map((name) => qualifierOf(all.get(name) ?? name));
    if (moved !== module || before !== here) {
      const text = specifierOf(moved + (extension.exec(specifier)?.[0] ?? ''), here);
      edits.push({ start: literal.start + 1, end: literal.end - 1, text });
    }
    for (const imported of descendants(literal.parent ?? literal).filter(({ type }) =>
      type.endsWith('port_specifier'),
    )) {
      const name = childOf(imported, 'name');
      const now = name && all.get(`${module}.${textOf(name)}`);
      if (!now) continue;
      edits.push({ start: name.start, end: name.end, text: simpleNameOf(now) });
      if (imported.type === 'import_specifier' && !childOf(imported, 'alias'))
        visible.set(textOf(name), `${module}.${textOf(name)}`);
    }
  }
  return { visible, edits };
}
