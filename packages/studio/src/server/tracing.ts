import type { Figure } from '@mdakit/diagrams';
import { parse } from 'node:path';
import { fail, foldName, indexOf, type Guid, type Item } from '@mdakit/model';
import { type Mark, type TraceNode } from '@mdakit/pipeline';
import { selectionGone } from '../messages';
import { locate, marksIn, marksOf, selection } from './browsing';
import { call } from './call';
import { completeFigureOf } from './complete-figure';
import { templateFilesOf } from './generated-code';
import { printedAs } from './printed-as';
import type { ModelId } from './workspace';

export interface TraceCard extends Omit<TraceNode, 'results'> {
  /** How many transformations lie between it and the first source. */
  readonly depth: number;
  /** These three are absent when no model of the studio holds it. */
  readonly model?: ModelId;
  readonly name?: string;
  readonly figure?: Figure;
  readonly mark?: Mark;
  readonly marks: Readonly<Record<Guid, Mark>>;
  /** Those whose lines in the files are its own. */
  readonly items: readonly Guid[];
}

const mostCards = 200;

/** The file that is named after an element comes before those that it shares with others. */
function ownFirst(paths: readonly string[], { name }: Item): string[] {
  const isOwn = (path: string): number => Number(foldName(parse(path).name) === foldName(name));
  return [...new Set(paths)].sort((one, other) => isOwn(other) - isOwn(one));
}

/** The first source of the selection, and everything that was made from that. */
export const trace = call(selection, async ({ model, guid }, workspace, report) => {
  const selected = await workspace.model(model, () => undefined);
  if (!locate(selected, guid)) fail(selectionGone());
  if (guid === selected.root.guid) return { cards: [], count: 0 };
  const tracer = await workspace.tracer(report);
  const models = await workspace.models();
  const marks = await marksOf(workspace, '');

  const placeOf = (wanted: Guid) =>
    [...models].flatMap(([id, candidate]) => {
      const found = locate(candidate, wanted);
      return found ? { ...found, id, candidate } : [];
    })[0];

  const nodes: (Omit<TraceNode, 'results'> & { depth: number })[] = [];
  const visit = ({ results, ...node }: TraceNode, depth: number): void => {
    nodes.push({ ...node, depth });
    // A feature or connector that came from an element is seen in the result that has it.
    const holders = new Set(results.map((result) => result.guid));
    const isSeenElsewhere = (result: TraceNode): boolean => {
      const found = result.guid === guid ? undefined : placeOf(result.guid);
      return found !== undefined && found.item !== found.holder && holders.has(found.holder.guid);
    };
    const own = results.filter((result) => !isSeenElsewhere(result));
    const isPackage = ({ kind }: TraceNode): number => Number(kind === 'Package');
    for (const result of own.sort((left, right) => isPackage(left) - isPackage(right))) visit(result, depth + 1);
  };
  const sources = tracer.find(guid)[0]?.sources ?? [];
  const lost = sources.find(({ kind }) => kind === 'Unknown');
  if (lost) nodes.push({ ...lost, depth: 0 });
  const [first] = tracer.find(sources.findLast((source) => source !== lost)?.guid ?? guid);
  if (first) visit(first, nodes.length);

  const written = [...(await templateFilesOf(workspace))];

  const cards = nodes.slice(0, mostCards).map((node): TraceCard => {
    const found = placeOf(node.guid);
    if (!found) return { ...node, marks: {}, items: [] };
    const { id, candidate } = found;
    const whole = completeFigureOf(indexOf(candidate), found.holder);
    const own = whole.compartments.flat().filter((row) => row.guid === node.guid);
    const figure = found.item === found.holder ? whole : { ...whole, compartments: own.length > 0 ? [own] : [] };
    const { items, holders } = printedAs(indexOf(candidate), found.item, found.holder);
    const mentions = written.flatMap(([result, { spans }]) => (spans?.has(node.guid) ? result : []));
    return {
      ...node,
      items,
      files: ownFirst(
        [...node.files, ...[...holders, ...mentions].flatMap((one) => tracer.filesOf(one))],
        found.holder,
      ),
      model: id,
      name: found.item.name,
      figure,
      mark: marks.get(node.guid),
      marks: Object.fromEntries(marksIn(figure, marks)),
    };
  });
  return { cards, count: nodes.length };
});
