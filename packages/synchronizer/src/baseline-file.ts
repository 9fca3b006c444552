import { attempt, fail, getOrAdd, isRecord, unlessThrown, type Guid, type Item, type Result } from '@mdakit/model';
import type { Baseline, Coverage, Entry } from './baseline';
import { conflictMarkedBaseline, damagedBaseline, newerBaseline } from './messages';

const format = 'mdakit-baseline';
const version = 1;
const lists = { package: 'packages', element: 'elements', connector: 'connectors' } as const;

/** JSON lines: the format, the sources, a line for each package, element and connector, and an end mark. */
export function printBaseline(baseline: Baseline): string {
  const byKey = ([left]: [string, unknown], [right]: [string, unknown]): number => (left < right ? -1 : 1);
  const records: object[] = [{ format, version }];
  for (const [sourcePackage, parent] of Object.entries(baseline.sourceParents).sort(byKey))
    records.push({ sourcePackage, parent });
  const numberOf = coverageNumbers((coverage) => records.push({ coverage }));
  for (const [kind, list] of Object.entries(lists)) {
    for (const { item, coverage, ...rest } of baseline[list]) {
      const facts = Object.entries({ ...rest, covered: coverage && numberOf(coverage) }).sort(byKey);
      records.push({ [kind]: item, ...Object.fromEntries(facts) });
    }
  }
  return [...records, { end: true }].map((record) => `${JSON.stringify(record)}\n`).join('');
}

/** Numbers each distinct coverage, and tells of it the first time. */
export function coverageNumbers(onNew: (coverage: Coverage, number: number) => void): (coverage: Coverage) => number {
  const [known, byText] = [new Map<Coverage, number>(), new Map<string, number>()];
  const add = (coverage: Coverage): number => (onNew(coverage, byText.size), byText.size);
  return (coverage) => getOrAdd(known, coverage, () => getOrAdd(byText, JSON.stringify(coverage), () => add(coverage)));
}

type Fields = Record<string, unknown>;

const isText = (value: unknown): value is string => typeof value === 'string';
const isListOf = (value: unknown, isValid: (item: unknown) => boolean): boolean =>
  value === undefined || (Array.isArray(value) && value.every(isValid));
const isRecordOf = (value: unknown, isValid: (item: unknown) => boolean): boolean =>
  value === undefined || (isRecord(value) && Object.values(value).every(isValid));

function hasFeatures(value: Fields): boolean {
  return isListOf(value['attributes'], isItem) && isListOf(value['operations'], isItem);
}

function isItem(value: unknown): value is Item & Fields {
  if (!isRecord(value) || !isText(value['guid']) || !isText(value['name'])) return false;
  const { origin, tags, constraints, stereotypes, parameters } = value;
  if (origin !== undefined && !(isRecord(origin) && isText(origin['source']))) return false;
  return (
    isListOf(tags, isRecord) &&
    isListOf(constraints, isRecord) &&
    isListOf(stereotypes, isText) &&
    isListOf(parameters, isItem) &&
    hasFeatures(value)
  );
}

export function isEntry(
  kind: string,
  item: unknown,
  { parent, leftovers = {}, lent, displaced }: Fields,
): item is Item {
  if (!isItem(item) || !isText(parent) || !isRecord(leftovers) || !hasFeatures(leftovers)) return false;
  if (!isRecordOf(lent, (foreignKeys) => isListOf(foreignKeys, isText)) || !isListOf(displaced, isText)) return false;
  return (
    kind !== 'connector' || [item['source'], item['target']].every((end) => isRecord(end) && isText(end['element']))
  );
}

export function parseBaseline(text: string, file: string): Result<Baseline> {
  return attempt(() => {
    const lines = text.replace(/^\uFEFF/, '').split('\n');
    const marker = lines.findIndex((line) => /^(?:<{7}|={7}|>{7})/.test(line));
    if (marker !== -1) fail(conflictMarkedBaseline(undefined, { file, line: marker + 1 }));
    const entries = { packages: [] as Entry<Item>[], elements: [] as Entry<Item>[], connectors: [] as Entry<Item>[] };
    const sourceParents: Record<Guid, Guid> = {};
    const coverages: Coverage[] = [];
    let ended = false;
    for (const [at, line] of lines.entries()) {
      const damaged = (cause: string): never => fail(damagedBaseline({ cause }, { file, line: at + 1 }));
      if (at > 0 && line.trim() === '') continue;
      const record = parseLine(line) ?? damaged('this line is not a JSON object');
      const { sourcePackage, parent, coverage } = record;
      if (at === 0) {
        const found = record['format'] === format ? record['version'] : undefined;
        if (typeof found === 'number' && found > version) fail(newerBaseline({ version: found }, { file, line: 1 }));
        if (found !== version) damaged('its first line does not name the format');
      } else if (isText(sourcePackage) && isText(parent)) sourceParents[sourcePackage] = parent;
      else if (isRecord(coverage) && Array.isArray(coverage['sources']))
        coverages.push(coverage as unknown as Coverage);
      else if (record['end'] === true) ended = true;
      else {
        const [kind, list] =
          Object.entries(lists).find(([name]) => name in record) ?? damaged('this line is of no known kind');
        const { [kind]: item, covered, ...rest } = record;
        if (!isEntry(kind, item, rest)) return damaged(`this ${kind} is incomplete`);
        const known =
          covered === undefined ? undefined : (coverages[Number(covered)] ?? damaged('a coverage line is missing'));
        entries[list].push({ ...rest, item, ...(known && { coverage: known }) } as Entry<Item>);
      }
    }
    if (!ended) fail(damagedBaseline({ cause: 'it ends too early' }, { file, line: lines.length }));
    return { ...entries, sourceParents } as unknown as Baseline;
  });
}

function parseLine(line: string): Fields | undefined {
  const value = unlessThrown((): unknown => JSON.parse(line));
  return isRecord(value) ? value : undefined;
}
