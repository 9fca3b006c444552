/** What the tree shows: each model's rows, which of them are open, and which one stands for the selection. */
import { signal } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import { address, select, selection, type Selection, type Step } from '../address';
import { laneOf, useAnswer, type Answer, type ValueOf } from '../api';
import { keptInTab, put } from '../kept-in-tab';
import { stampsOfModel, trees } from '../state';
import { ancestorsOf, keyOf, matchingRows, openRows, type ShownRow } from './tree-rows';

/** The rows that the user has opened or closed. */
const choices = keptInTab<boolean>('open rows');
const searches = signal<ReadonlyMap<string, Answer<ValueOf<'results/search'>>>>(new Map());

const rowsOf = (model: string | undefined) => (model === undefined ? undefined : trees.value.get(model)?.value);
export const queryOf = (): string => (address.value.search ?? '').trim().toLowerCase();

export function ModelLoader({ model }: { model: string }): null {
  const query = queryOf();
  const tree = useAnswer(`${laneOf(model)}/tree`, { model }, stampsOfModel(model));
  const search = useAnswer(
    `${laneOf(model)}/search`,
    query === '' ? undefined : { model, query },
    stampsOfModel(model),
    80,
  );
  useEffect(() => put(trees, model, tree), [tree.value, tree.isLoading]);
  useEffect(() => put(searches, model, search), [search.value, search.isLoading]);
  return null;
}

/** Starts at the root of the first model. A model that could not be read is selected with an empty GUID. */
export function useDefaultSelection(models: readonly string[]): void {
  const current = selection.value;
  const model = current && models.includes(current.model) ? current.model : (models[0] ?? '');
  const tree = trees.value.get(model);
  useEffect(() => {
    if (!tree || tree.isLoading || (current?.model === model && current.guid !== '')) return;
    // An effect runs a frame after its render, and by then the user may have chosen.
    if (selection.peek() !== current) return;
    const { file, line } = address.peek();
    select({ model, guid: tree.value?.[0]?.guid ?? '' }, { file, line }, 'replace');
  }, [model, tree, current]);
}

/** The package or element that is selected, or that has the selected member or connector. */
export function useSelectedRow(): Selection | undefined {
  const current = selection.value;
  const rows = rowsOf(current?.model);
  const isRow = useMemo(() => rows?.some(({ guid }) => guid === current?.guid) ?? true, [rows, current]);
  const { value } = useAnswer(`${laneOf(current?.model)}/row`, isRow ? undefined : current, [rows?.length]);
  if (isRow || !current) return current;
  return value?.guid === current.guid && value.row !== undefined ? { ...current, guid: value.row } : undefined;
}

function ownerOf({ model, guid }: Selection): string | undefined {
  const rows = rowsOf(model) ?? [];
  return rows[
    ancestorsOf(
      rows,
      rows.findIndex((row) => row.guid === guid),
    )[0] ?? -1
  ]?.guid;
}

/** A diagram is no part of the model, so the other views work on its owner. An arrow key passes it without leaving them. */
export function selectRow(row: ShownRow | undefined, step?: Step): void {
  if (!row) return;
  const { model, guid } = row;
  if (row.tone !== 'diagram') select({ model, guid }, { diagram: undefined }, step);
  else
    select({ model, guid: ownerOf(row) ?? '' }, { diagram: guid, ...(step !== 'replace' && { view: 'Models' }) }, step);
}

export function toggleRow({ key, isOpen }: ShownRow): void {
  if (isOpen !== undefined) put(choices, key, !isOpen);
}

function useOpenedUpTo(model: string | undefined, guid: string | undefined): void {
  const rows = rowsOf(model);
  useEffect(() => {
    if (model === undefined || !rows) return;
    const around = ancestorsOf(
      rows,
      rows.findIndex((row) => row.guid === guid),
    );
    choices.value = new Map([
      ...choices.value,
      ...around.map((at) => [keyOf(model, rows[at]?.guid ?? ''), true] as const),
    ]);
  }, [model, guid, rows !== undefined]);
}

interface Rows {
  readonly rows: readonly ShownRow[];
  /** Of the row that stands for the selection, or -1. */
  readonly position: number;
  /** Members are still being looked for. */
  readonly isSearching: boolean;
  readonly isCut: boolean;
}

export function useRows(models: readonly string[]): Rows {
  const query = queryOf();
  const found = models.map((model) => searches.value.get(model));
  const rows = useMemo(
    () =>
      models.flatMap((model, at) => {
        const all = rowsOf(model) ?? [{ guid: '', name: '', tone: 'package', depth: 0 }];
        const answer = found[at]?.value;
        return query
          ? matchingRows(model, all, query, answer?.query === query ? answer.hits : [])
          : openRows(model, all, choices.value);
      }),
    [models, trees.value, query, choices.value, searches.value],
  );
  const [current, holder, { diagram }] = [selection.value, useSelectedRow(), address.value];
  const isAtDiagram = current && diagram !== undefined && ownerOf({ ...current, guid: diagram }) === current.guid;
  const wanted = isAtDiagram ? diagram : holder?.guid;
  useOpenedUpTo(current?.model, wanted);
  // A search lists members, which then stand for themselves.
  const positions = [isAtDiagram ? diagram : current?.guid, wanted].map((guid) =>
    rows.findIndex((row) => row.model === current?.model && row.guid === guid),
  );
  return {
    rows,
    position: positions.find((at) => at >= 0) ?? -1,
    isSearching:
      query !== '' &&
      found.some((one) => !one || (one.value ? one.value.query !== query : one.diagnostics.length === 0)),
    isCut: query !== '' && found.some((one) => one?.value?.isCut),
  };
}
