/**
 * A project keeps an outline of each source model: the names and identities of its parts. It lets `mda trace` work
 * without the source file, and gives a format without ids a memory.
 */
import {
  append,
  indexOf,
  type Connector,
  type Element,
  type Guid,
  type Item,
  type Model,
  type Package,
  type Typed,
} from '@mdakit/model';
import { joinParts, positionsIn, printPart, splitModel, type Positions, type StorePart } from '@mdakit/model-io';
import type { PendingFiles } from '@mdakit/project';
import { mergeVersions, type Difference } from '../branches/merge-versions';
import { versionsOf } from '../branches/versions';
import { checkedContent, partPath, readParts } from '../part-folder';
import { spellingOf } from '../spelling';
import { idName, outlinesFolder, parseJson, parseState } from '../state-files';
import { partsOf } from './model-parts';

export interface Outline extends Model {
  /** Only where the order of parts helps to recognize them, which is in a format without ids. */
  readonly positions?: Positions;
}

interface Remembered extends Pick<Outline, 'positions'> {
  /** The GUID that the root has when it is read, where the file was renamed. */
  readonly alias?: Guid | undefined;
}

const folderOf = (root: Guid): string => `${outlinesFolder}/${idName(root)}`;
const format1PathOf = (root: Guid): string => `${outlinesFolder}/${root.slice(1, -1).toLowerCase()}.json`;

function elementOutline(element: Element, withTypes: boolean): Element {
  const feature = ({ guid, name, origin, type, formerNames }: Item & Typed): Item & Typed => ({
    guid,
    name,
    origin,
    formerNames,
    type: withTypes ? type : undefined,
  });
  const { guid, name, kind, origin, formerNames, attributes, operations, elements } = element;
  return {
    guid,
    name,
    kind,
    origin,
    formerNames,
    attributes: attributes?.map(feature),
    operations: operations?.map((one) => ({
      ...feature(one),
      parameters: withTypes ? one.parameters?.map(feature) : undefined,
    })),
    elements: elements?.map((nested) => elementOutline(nested, withTypes)),
  };
}

function connectorOutline({ guid, name, kind, origin, source, target }: Connector): Connector {
  const end = ({ element, role, formerNames }: Connector['source']) => ({ element, role, formerNames });
  return { guid, name, kind, origin, source: end(source), target: end(target) };
}

/** Each connector goes to the package of one of its ends, and so into the file of that element. */
function rootOutline(model: Model): Package {
  const index = indexOf(model);
  const connectors = new Map<Package, Connector[]>();
  for (const connector of index.connectors) {
    const holder = index.packageOf(connector.source.element) ?? index.packageOf(connector.target.element);
    append(connectors, holder ?? model.root, connectorOutline(connector));
  }
  const outlineOf = (holder: Package): Package => ({
    guid: holder.guid,
    name: holder.name,
    packages: holder.packages?.map(outlineOf),
    elements: holder.elements?.map((element) => elementOutline(element, !!model.idsFromNames)),
    connectors: connectors.get(holder),
  });
  return outlineOf(model.root);
}

/** Where two branches gave one part different names, the source as it is now tells which of them stands. */
function inFavourOf(source: Model | undefined): (difference: Difference) => unknown {
  let paths: string[] | undefined;
  return ({ ours, theirs, path }) => {
    paths ??= (source ? partsOf(source) : []).map((part) => `.${part.path}`);
    const isInSource = (name: unknown): boolean => paths?.some((one) => one.endsWith(`.${String(name)}`)) ?? false;
    const isName = path.at(-1) === 'name' || path.at(-1) === 'role';
    return isName && !isInSource(ours) && isInSource(theirs) ? theirs : (ours ?? theirs);
  };
}

function readFolder(files: PendingFiles, folder: string, source?: Model): Outline | undefined {
  const { root, parts } = readParts(files, folder, (_name, paths) => {
    const [versions, [path = '']] = [versionsOf(files, paths), paths];
    const merged = versions && mergeVersions(versions, { decide: inFavourOf(source) });
    return checkedContent(merged ?? parseJson(files.readText(path) ?? '', path), path);
  });
  if (!root) return undefined;
  const { idsFromNames, ...own } = root as StorePart['content'] & Pick<Model, 'idsFromNames'>;
  return {
    ...joinParts(own, parts),
    idsFromNames,
    positions: positionsIn([{ parent: undefined, content: own }, ...parts]),
  };
}

function readFormat1(files: PendingFiles, path: string): Outline | undefined {
  const text = files.readText(path);
  return text === undefined ? undefined : parseState<Model>(text, path, ['root']);
}

export function readOutline(files: PendingFiles, source: Model): Outline | undefined {
  const { guid } = source.root;
  return readFolder(files, folderOf(guid), source) ?? readFormat1(files, format1PathOf(guid));
}

/** All, or all but those of some roots. */
export function readOutlines(files: PendingFiles, except: readonly Guid[] = []): Outline[] {
  const places = new Set(files.list(outlinesFolder).map((path) => path.split('/', 3).join('/')));
  for (const place of except.flatMap((root) => [folderOf(root), format1PathOf(root)])) places.delete(place);
  return [...places].flatMap((place) => (place.endsWith('.json') ? readFormat1 : readFolder)(files, place) ?? []);
}

export function writeOutline(files: PendingFiles, model: Model, { alias, positions }: Remembered): void {
  const { root, idsFromNames } = model;
  const outline = { root: { ...rootOutline(model), alias, idsFromNames } };
  const parts = splitModel(outline, idsFromNames ? (positions ?? new Map()) : undefined);
  const folder = folderOf(root.guid);
  const indent = spellingOf(files).outlineIndent;
  files.replace(
    folder,
    new Map(parts.map((part) => [partPath(folder, part, root.guid), printPart(part.content, indent)])),
  );
  files.remove(format1PathOf(root.guid));
}
