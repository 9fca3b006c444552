/** A property in a diagram becomes a tag, so one that is misspelled would pass without a word. */
import { foldName, type Place, type Report } from '@mdakit/model';
import { builtIns } from '../built-ins';
import { propertyNotRead } from '../messages';
import type { Project } from '../open-project';
import { knownTags } from './known-tags';

const known = new Set(knownTags.map(foldName));

/** The words of the project's own templates and of its extensions, as far as their code shows them. */
function ownWords({ registry }: Project): string {
  const { transformations = [], macros = {}, fields = [], generators = [] } = builtIns();
  const names = new Set([...generators.map(({ name }) => name), ...Object.keys(macros)]);
  const folders = new Set(transformations.map(({ name, folder }) => `${name} ${folder}`));
  const templates = registry.transformations
    .filter(({ name, folder }) => !folders.has(`${name} ${folder}`))
    .flatMap((one) => (typeof one.templates === 'function' ? one.templates() : one.templates));
  const code = [
    ...Object.entries(registry.macros).flatMap(([name, macro]) => (names.has(name) ? [] : [macro])),
    ...registry.generators.filter(({ name }) => !names.has(name)),
    ...registry.fields.filter((one) => !fields.includes(one)).map((one) => one.fields),
  ].flatMap((one) => Object.values(one).map(String));
  return [...templates.map(({ text }) => text), ...code].join('\n').toLowerCase();
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** `written` has the first place of each. */
export function reportUnread(project: Project, written: ReadonlyMap<string, Place>, report: Report): void {
  const unknown = [...written].filter(
    ([name]) => !known.has(foldName(name.replace(/[-_@][a-z]{2}$/, ''))) && !known.has(foldName(name)),
  );
  const words = unknown.length > 0 ? ownWords(project) : '';
  for (const [name, place] of unknown) {
    const mention = new RegExp(`(?<![\\p{L}\\d_])${escaped(name.toLowerCase())}(?![\\p{L}\\d_])`, 'u');
    if (!mention.test(words)) report(propertyNotRead({ name, known: knownTags }, place));
  }
}
