/** A model in a folder of .mda/: a file for each package and element, named by its GUID and placed by its parent's. */
import { posix } from 'node:path';
import { append, fail, type Guid } from '@mdakit/model';
import { contentOf, isElementContent, type StorePart } from '@mdakit/model-io';
import { stateDamaged, type PendingFiles } from '@mdakit/project';
import { checkState, idName } from './state-files';

type Content = StorePart['content'];

const rootName = 'root';

export function partPath(folder: string, { parent, content }: StorePart, root: Guid): string {
  if (parent === undefined) return `${folder}/${rootName}.json`;
  return `${folder}/${parent === root ? '' : `${idName(parent)}/`}${idName(content.guid)}.json`;
}

export function checkedContent(parsed: unknown, file: string): Content {
  const content = contentOf(checkState<object>(parsed, file));
  const isWhole = typeof content.guid === 'string' && typeof content.name === 'string';
  return isWhole ? content : fail(stateDamaged({ cause: 'it is no part of a model' }, { file }));
}

/** The root comes first. `read` gets a part's name and its paths: two, when branches moved it to different packages. */
export function readParts(
  files: PendingFiles,
  folder: string,
  read: (name: string, paths: readonly string[]) => Content,
): { root: Content | undefined; parts: StorePart[] } {
  const pathsByName = new Map<string, string[]>();
  for (const path of files.list(folder))
    if (path.endsWith('.json')) append(pathsByName, posix.basename(path, '.json'), path);
  const contents = new Map([...pathsByName].map(([name, paths]) => [name, read(name, paths)]));
  const root = contents.get(rootName);
  contents.delete(rootName);
  const parts = [...contents].map(([name, content]) => {
    const holder = contents.get(posix.basename(posix.dirname(pathsByName.get(name)?.[0] ?? '')));
    return { parent: holder && !isElementContent(holder) ? holder.guid : '', content };
  });
  return { root, parts };
}
