import { posix } from 'node:path';
import { append, deriveGuid, fail, Failure, indexOf, isDefaultValue, parseGuid } from '@mdakit/model';
import type { Element, Guid, Model, ModelIndex, Package, Place, Report } from '@mdakit/model';
import type { z } from 'zod';
import { duplicateGuid, unresolvedName, wrongValue } from '../messages';
import { jsonLocator, parseJson, type JsonPath } from '../text/parse-json';
import { checkJson } from './check-json';
import { expandOrigins } from './short-origins';
import type { StoreFile } from './store-layout';
import type { ElementContent, PackageContent } from './store-parts';
import { elementFile, modelFile, packageFile } from './store-schema';

type Part = Record<string, unknown>;

/** Where a part stands: a chain, so that nothing is computed unless there is a mistake to report. */
interface Spot {
  readonly file: string;
  readonly locate: (path: JsonPath) => Place;
  readonly above?: Spot;
  readonly steps: JsonPath;
}

const identified = new Set(['packages', 'elements', 'attributes', 'operations', 'parameters', 'connectors']);
const referring = new Set(['element', 'classifier', 'associationClass', 'formalClassifier', 'actualClassifier']);
const alwaysText = new Set(['default', 'value']);
const implied: Readonly<Record<string, Part>> = {
  elements: { kind: 'Class' },
  connectors: { kind: 'Association', name: '' },
  tags: { value: '' },
  constraints: { name: '' },
};

/** Checks files that people have edited and makes what they wrote exact: sparse, with GUIDs for all and references. */
export class EditedFiles {
  readonly #files = new Map<Guid, string>();
  readonly #stated: { guid: Guid; spot: Spot }[] = [];
  readonly #derived = new Set<Guid>();
  readonly #named: { part: Part; list: string; property: string; holder: Guid; spot: Spot }[] = [];
  #broken = false;

  constructor(readonly report: Report) {}

  /** A file with mistakes is reported and left out, so that the others are checked too. */
  parse({ path, text }: StoreFile): object | undefined {
    return this.#reporting(() => {
      const parsed = parseJson(text, path);
      if (typeof parsed === 'object' && parsed !== null) return parsed;
      return fail(wrongValue({ property: 'the file', problem: 'must be an object in { }' }, { file: path, line: 1 }));
    });
  }

  readPackage(file: StoreFile, parsed: object, fallback: Package): PackageContent {
    const read = (): unknown => {
      const [written, spot] = checked(file, parsed, packageFile);
      return this.#exact({ name: fallback.name, ...written }, 'packages', () => fallback.guid, '', spot);
    };
    return (this.#reporting(read) as PackageContent | undefined) ?? fallback;
  }

  readElement(file: StoreFile, parsed: object, holder: Guid): ElementContent | undefined {
    return this.#reporting((): unknown => {
      const [written, spot] = checked(file, parsed, elementFile);
      const named = { name: posix.parse(file.path).name, ...written };
      return this.#exact(named, 'elements', () => deriveGuid(holder, 'elements', identityOf(named)), holder, spot);
    }) as ElementContent | undefined;
  }

  readModel(content: unknown, { path, text }: StoreFile): Model {
    const spot = { file: path, locate: jsonLocator(text, path), steps: ['root'] };
    checkJson(content, modelFile, spot.locate);
    const { root, omitted, repository, idsFromNames } = content as Model;
    const exact = this.#exact({ ...root }, 'packages', () => deriveGuid('root', root.name), '', spot);
    return {
      root: exact as unknown as Package,
      ...(omitted && { omitted }),
      ...(repository && { repository }),
      ...(idsFromNames && { idsFromNames }),
    };
  }

  noteTrusted(file: StoreFile, part: object): void {
    this.#files.set((part as Package).guid, file.path);
    for (const list of identified)
      for (const child of ((part as Part)[list] ?? []) as object[]) this.noteTrusted(file, child);
  }

  /** Reports repeated GUIDs and replaces names by GUIDs, in place. */
  resolve(model: () => Model): void {
    let reported = 0;
    for (const { guid, spot } of this.#stated) {
      const other = this.#files.get(guid);
      if (other === undefined) this.#files.set(guid, spot.file);
      else if (reported++ < 20) this.report(duplicateGuid({ guid, other }, placeOf(spot, 'guid')));
    }
    if (this.#broken || this.#named.length === 0) return;
    const index = indexOf(model());
    const bySuffix = elementsByPathSuffix(index);
    for (const { part, list, property, holder, spot } of this.#named) {
      const name = String(part[property]);
      const all = bySuffix.get(name) ?? [];
      const [found, ...others] = nearest(all, holder, index);
      if (!found || others.length > 0) {
        const candidates = all.slice(0, 5).map((element) => index.pathOf(element));
        if (reported++ < 20) this.report(unresolvedName({ name, candidates }, placeOf(spot, property)));
        continue;
      }
      part[property] = found.guid;
      if (property === 'classifier' && list !== 'elements') part.type ??= found.name;
    }
  }

  #reporting<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      error.diagnostics.forEach(this.report);
      this.#broken = true;
      return undefined;
    }
  }

  #exact(written: Part, list: string, newGuid: () => Guid, holder: Guid, spot: Spot): Part {
    const part: Part = { ...implied[list] };
    let guid = '';
    if (identified.has(list)) {
      guid = parseGuid(String(written.guid)) ?? this.#unused(newGuid());
      this.#stated.push({ guid, spot });
      part.guid = guid;
    }
    const within = list === 'packages' ? guid : holder;
    for (const [property, value] of Object.entries(written)) {
      if (property === 'guid') continue;
      const exact = this.#exactValue(property, value, guid, within, spot);
      if (isDefaultValue(property, exact) && list !== 'origin' && list !== 'substitutions') continue;
      part[property] = exact;
      if (!referring.has(property)) continue;
      const reference = parseGuid(String(exact));
      if (reference) part[property] = reference;
      else this.#named.push({ part, list, property, holder: within, spot });
    }
    return part;
  }

  #exactValue(property: string, value: unknown, owner: Guid, holder: Guid, above: Spot): unknown {
    if (property === 'position' || property === 'at') return value;
    if (typeof value === 'number') return property === 'upperBound' && value < 0 ? '*' : String(value);
    if (typeof value !== 'object') return alwaysText.has(property) ? String(value) : value;
    const nested = (child: Part, ...steps: JsonPath): Part => {
      const newGuid = (): Guid => deriveGuid(owner, property, identityOf(child));
      return this.#exact(child, property, newGuid, holder, { ...above, above, steps });
    };
    if (!Array.isArray(value)) return nested(value as Part, property);
    return (value as (Part | string)[]).map((child, at) =>
      typeof child === 'string' ? child : nested(child, property, at),
    );
  }

  #unused(wanted: Guid): Guid {
    let guid = wanted;
    while (this.#derived.has(guid)) guid = deriveGuid(guid, 'next');
    this.#derived.add(guid);
    return guid;
  }
}

function checked({ path, text }: StoreFile, parsed: object, schema: z.ZodType): [written: Part, spot: Spot] {
  const spot = { file: path, locate: jsonLocator(text, path), steps: [] };
  expandOrigins(parsed);
  checkJson(parsed, schema, spot.locate);
  const { $schema, format, ...written } = parsed as Part;
  return [written, spot];
}

/** What tells a new part from its siblings: overloads differ in their parameters, connectors in their ends. */
function identityOf({ kind, name, parameters, source, target }: Part): string {
  const ends = ([source, target] as (Part | undefined)[]).map((end) => end && [end.element, end.role]);
  return JSON.stringify([kind, name, (parameters as Part[] | undefined)?.map(({ type }) => type), ends]);
}

function placeOf(spot: Spot, property: string): Place {
  let path: JsonPath = [property];
  for (let at: Spot | undefined = spot; at; at = at.above) path = [...at.steps, ...path];
  return spot.locate(path);
}

function elementsByPathSuffix(index: ModelIndex): Map<string, Element[]> {
  const bySuffix = new Map<string, Element[]>();
  for (const element of index.elements) {
    const steps = index.pathOf(element).split('.');
    steps.forEach((_, at) => append(bySuffix, steps.slice(at).join('.'), element));
  }
  return bySuffix;
}

/** Of elements with one name, those in the package that refers to them, or else in the closest one around it. */
function nearest(candidates: readonly Element[], holder: Guid, index: ModelIndex): readonly Element[] {
  if (candidates.length < 2) return candidates;
  const own = candidates.filter(({ guid }) => index.packageOf(guid)?.guid === holder);
  if (own.length > 0) return own;
  for (let at = index.package(holder); at; at = index.packageOf(at.guid)) {
    const around = at;
    const below = candidates.filter(({ guid }) => index.packagesAround(guid).includes(around));
    if (below.length > 0) return below;
  }
  return candidates;
}
