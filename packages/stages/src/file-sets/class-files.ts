/** Enterprise Architect's code templates print one file at a time, and it decides which files there are. */
import { ModelNames, namespacePackagesOf, statedPathOf } from '@mdakit/codegen';
import { namingOf } from '@mdakit/declarations';
import { append, indexOf, isDeclaredType, type Element } from '@mdakit/model';
import { templateKey, type ClassFile } from '@mdakit/template-engine';
import type { Transformation } from '../catalogue/transformations';
import type { Selection } from '../selection';

/** Nothing for a set whose `File` is in Handlebars, and so names its files itself. */
export function classFilesOf(
  set: Transformation,
  { model, elements, listed = elements }: Selection,
): ClassFile[] | undefined {
  const latest = (key: string) => set.templates.findLast(({ name }) => templateKey(name) === key);
  if (!set.writes || latest('file')?.language !== 'ctf') return undefined;
  const { extension = '.txt', implementationExtension } = set.language ?? {};
  const index = indexOf(model);
  const names = new ModelNames(index, namingOf(set.language));
  const byPath = new Map<string, Element[]>();
  for (const element of index.elements) {
    if (!listed.has(element.guid) || !isDeclaredType(element) || index.outerOf(element.guid)) continue;
    const usual = [...namespacePackagesOf(index, element), element].map((one) => names.nameOf(one)).join('/');
    // The model's file may be in another language.
    const stated = statedPathOf(element);
    append(byPath, stated?.toLowerCase().endsWith(extension.toLowerCase()) ? stated : usual + extension, element);
  }
  return [...byPath].flatMap(([path, held]) => [
    { path, template: 'File', elements: held },
    ...(implementationExtension && latest('fileimpl')
      ? [{ path: path.slice(0, -extension.length) + implementationExtension, template: 'FileImpl', elements: held }]
      : []),
  ]);
}
