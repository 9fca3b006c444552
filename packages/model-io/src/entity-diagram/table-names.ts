/** The name and the schema of an entity's table. */
import { foldName, tagValue } from '@mdakit/model';
import type { Entry } from '../class-diagram/diagram-names';
import { addTag } from '../class-diagram/member-marks';
import { placeOfLine } from '../class-diagram/statements';
import { ambiguousReading } from '../messages';
import { isSameName, mentions } from './key-names';
import type { Surroundings } from './relate-tables';
import type { Table } from './tables';

/** `b` and `brw` for "Brewer", but not `users` for "All users". */
function abbreviates(key: string, label: string): boolean {
  if (mentions(label, { names: [key] })) return false;
  const letters = foldName(label)[Symbol.iterator]();
  const follows = (letter: string): boolean => {
    for (let next = letters.next(); !next.done; next = letters.next()) if (next.value === letter) return true;
    return false;
  };
  return /^[a-z]{1,3}\d*$/i.test(key) || [...foldName(key)].every(follows);
}

/** A label is written for readers. The key shows how the diagram spells the names of tables. */
function spelledLike(key: string, label: string): string {
  const name = label.trim().replace(/\s+/g, '_');
  if (key !== key.toLowerCase()) return name;
  return name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_').toLowerCase();
}

/** Mermaid's `b[Brewer]` abbreviates a name, while `brewers["Who brews"]` gives a name a caption. */
function settleAlias({ element, line }: Entry, { parser }: Surroundings): void {
  const { name, alias } = element;
  if (!alias || line?.dialect !== 'mermaid-er' || isSameName(name, alias)) return;
  if (abbreviates(name, alias) || alias.endsWith(`.${name}`)) return void (element.name = spelledLike(name, alias));
  const remedy = 'Write the name of the table alone, or an abbreviation of it before the brackets.';
  parser.report(ambiguousReading({ taken: `the table "${name}"`, other: `"${alias}"`, remedy }, placeOfLine(line)));
}

/** Gives an entity the name of its table, and returns what is written in front of that: `stock` for `stock.shelf`. */
export function settleName(entry: Entry, around: Surroundings): string[] {
  settleAlias(entry, around);
  const { element, keys } = entry;
  const { names, parser } = around;
  const steps = names.split(element.name);
  if (steps.length === 1) return [...keys].map((key) => names.split(key).slice(0, -1)).find((it) => it.length) ?? [];
  keys.add(element.name);
  element.name = steps.pop() ?? '';
  if (!parser.assembly.ownerOf(element.guid)) parser.assembly.move(element.guid, names.packageAt(steps)?.guid);
  return steps;
}

/** A table is in these when it names none. */
const defaultSchema = /^(public|dbo)$/i;

/** A package only groups tables, unless it is all that tells two of one name apart. */
export function addSchemas(tables: readonly Table[]): void {
  const counts = new Map<string, number>();
  const nameOf = ({ element }: Table): string => foldName(element.name);
  for (const table of tables) counts.set(nameOf(table), (counts.get(nameOf(table)) ?? 0) + 1);
  for (const table of tables) {
    const schema = table.schema ?? (counts.get(nameOf(table)) === 1 ? undefined : table.packageName);
    if (schema && !defaultSchema.test(schema) && tagValue(table.element, 'Owner') === undefined)
      addTag(table.element, 'Owner', schema);
  }
}
