import { fail, Failure, indexOf, type Guid, type Model, type Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { cutShort, probableRename, sourceReplaced } from '../messages';
import { ruleTextOf, withFormerNames } from './former-names';
import { keepIdentities, pairWithOutline } from './keep-identities';
import { partsOf } from './model-parts';
import { readOutline, readOutlines, writeOutline, type Outline } from './outlines';
import type { Pairing } from './pairing';
import { probableRenames } from './probable-renames';
import { refuseShared } from './clashing-sources';

interface Settings {
  readonly file: string;
  /** Take what is gone as gone, without asking. */
  readonly prune: boolean;
  readonly report?: Report;
  /** The roots of the run's models, which are compared as they are now. */
  readonly inRun?: readonly Guid[];
}

/** A renamed file is recognized by holding mostly the same elements, and from then on by its root's alias. */
function outlineUnderAnotherName(files: PendingFiles, model: Model): Outline | undefined {
  const pathsOf = (one: Model): string[] => indexOf(one).elements.map((element) => indexOf(one).pathOf(element));
  const paths = new Set(pathsOf(model));
  const outlines = readOutlines(files);
  const isAlike = (outline: Model): boolean => {
    // A model that refers to this file holds its packages too, and is another model all the same.
    const refersToIt = model.root.packages?.some(({ guid, linked }) => !linked && indexOf(outline).package(guid));
    const known = outline.idsFromNames && !refersToIt ? pathsOf(outline) : [];
    return known.filter((path) => paths.has(path)).length * 2 > Math.max(known.length, paths.size);
  };
  return outlines.find(({ root }) => root.alias === model.root.guid) ?? outlines.find(isAlike);
}

function lacksParts(outline: Model, { olds }: Pairing): boolean {
  const kept = new Set(olds.values());
  return partsOf(outline).some(({ guid }) => !kept.has(guid));
}

const forShell = (word: string): string => (/^[\p{L}\p{N}_.-]+$/u.test(word) ? word : JSON.stringify(word));

/** A source model with the identities that this project knows its parts by. Refuses to drop what was probably renamed. */
function identified(
  files: PendingFiles,
  model: Model,
  outline: Outline | undefined,
  { file, prune, report, inRun = [] }: Settings,
): Model {
  const pairing = outline && pairWithOutline(outline, model);
  const { elements } = indexOf(model);
  const fresh = elements.filter((element) => pairing?.isNew(element) ?? true);
  if (fresh.length > 0 && !prune) {
    const others = readOutlines(files, [...inRun, ...(outline ? [outline.root.guid] : [])]);
    refuseShared(model, fresh, others, file);
  }
  if (!outline || !pairing) return model;
  if (model.mayBeCutShort && !prune && lacksParts(outline, pairing)) fail(cutShort(undefined, { file }));
  const renames = prune ? [] : probableRenames(outline, model, pairing);
  if (renames.length === 0 && fresh.length === elements.length && !prune) report?.(sourceReplaced(undefined, { file }));
  if (renames.length === 0) return keepIdentities(model, pairing);
  throw new Failure(
    renames.map(({ from, to }) =>
      probableRename({ from, to, command: `mda rename ${forShell(from)} ${forShell(to)}` }, { file }),
    ),
  );
}

export function rememberSource(files: PendingFiles, model: Model, settings: Settings): Model {
  const { idsFromNames } = model;
  const outline = idsFromNames ? (readOutline(files, model) ?? outlineUnderAnotherName(files, model)) : undefined;
  const source = idsFromNames ? identified(files, model, outline, settings) : model;
  const alias = source.root.guid === model.root.guid ? undefined : model.root.guid;
  const ruleText = ruleTextOf(source);
  const named = ruleText ? withFormerNames(source, ruleText, outline ?? readOutline(files, model)) : undefined;
  writeOutline(files, named?.outlined ?? source, { alias, positions: outline?.positions });
  return named?.source ?? source;
}
