import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { laneOf, useAnswer } from '../api';
import { Badge, Busy, fileName } from '../parts';
import { selection, stampsOfModel, trees, type ProjectFacts } from '../state';
import { ancestorsOf, keyOf, matchingRows, openRows, type ShownRow } from './tree-rows';

const rowHeight = 24;

function ModelLoader({ model }: { model: string }): null {
  const { value, diagnostics, isLoading } = useAnswer(`${laneOf(model)}/tree`, { model }, stampsOfModel(model));
  useEffect(() => {
    trees.value = new Map(trees.value).set(model, { value, diagnostics, isLoading });
  }, [value, isLoading]);
  return null;
}

/** Starts at the root of the first model. A model that could not be read is selected with an empty GUID. */
function useDefaultSelection(models: readonly string[]): void {
  const current = selection.value;
  const model = current && models.includes(current.model) ? current.model : (models[0] ?? '');
  const tree = trees.value.get(model);
  useEffect(() => {
    if (!tree || tree.isLoading || (current?.model === model && current.guid !== '')) return;
    // An effect runs a frame after its render, and by then the user may have chosen.
    if (selection.peek() !== current) return;
    const guid = tree.value?.[0]?.guid ?? '';
    if (current?.model !== model || current.guid !== guid) selection.value = { model, guid };
  }, [model, tree, current]);
}

/** Only the rows in sight are on the page. */
export function Tree({ project }: { project: ProjectFacts }): VNode {
  const models = useMemo(() => [...project.sources.map(({ name }) => name), ''], [project]);
  const [query, setQuery] = useState('');
  const [choices, setChoices] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [top, setTop] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  useDefaultSelection(models);

  const wanted = query.trim().toLowerCase();
  const rows = useMemo(
    () =>
      models.flatMap((model) => {
        const all = trees.value.get(model)?.value ?? [{ guid: '', name: '', tone: 'package', depth: 0 }];
        return wanted ? matchingRows(model, all, wanted) : openRows(model, all, choices);
      }),
    [models, trees.value, wanted, choices],
  );
  const selected = selection.value && keyOf(selection.value.model, selection.value.guid);
  const position = rows.findIndex(({ key }) => key === selected);
  const selectedTree = selection.value && trees.value.get(selection.value.model)?.value;

  useEffect(() => {
    if (!selection.value || !selectedTree) return;
    const { model, guid } = selection.value;
    const around = ancestorsOf(
      selectedTree,
      selectedTree.findIndex((row) => row.guid === guid),
    );
    setChoices(
      (old) => new Map([...old, ...around.map((at) => [keyOf(model, selectedTree[at]?.guid ?? ''), true] as const)]),
    );
  }, [selected, selectedTree !== undefined]);
  useLayoutEffect(() => {
    const box = list.current;
    if (!box || (position < 0 && !wanted)) return;
    const y = Math.max(0, position) * rowHeight;
    const near = Math.min(y, Math.max(box.scrollTop, y + 2 * rowHeight - box.clientHeight));
    box.scrollTop = Math.abs(near - box.scrollTop) > 3 * rowHeight ? y - box.clientHeight / 2 : near;
    setTop(box.scrollTop);
  }, [selected, position >= 0, wanted]);

  const select = (row: ShownRow | undefined): void => {
    if (row) selection.value = { model: row.model, guid: row.guid };
  };
  const toggle = ({ key, isOpen }: ShownRow): void => {
    if (isOpen !== undefined) setChoices(new Map(choices).set(key, !isOpen));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[position];
    const move = (step: number) => () => select(rows[Math.max(0, Math.min(rows.length - 1, position + step))]);
    const action = {
      ArrowDown: move(1),
      ArrowUp: move(-1),
      PageDown: move(20),
      PageUp: move(-20),
      Home: move(-Infinity),
      End: move(Infinity),
      ArrowRight: () => (row?.isOpen === false ? toggle(row) : move(1)()),
      ArrowLeft: () => (row?.isOpen ? toggle(row) : select(rows[ancestorsOf(rows, position)[0] ?? -1])),
      Enter: () => row && toggle(row),
    }[event.key];
    if (action) event.preventDefault();
    action?.();
  };
  const onSearchKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const found = rows.filter(({ name, depth }) => depth > 0 && name.toLowerCase().includes(wanted));
    if (wanted) select(found.find(({ name }) => name.toLowerCase() === wanted) ?? found[0]);
    list.current?.focus();
  };

  const first = Math.max(0, Math.min(Math.floor(top / rowHeight), rows.length - 1) - 10);
  const inSight = rows.slice(first, first + 30 + Math.ceil(Math.max(innerHeight, screen.height) / rowHeight));
  return (
    <nav aria-label="Models">
      {models.map((model) => (
        <ModelLoader key={model} model={model} />
      ))}
      <input
        id="search"
        type="search"
        placeholder="Search  ( / )"
        aria-label="Search the models"
        autocomplete="off"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
        onKeyDown={onSearchKey}
      />
      {rows.length === 0 && <p class="hint">No package or element has this in its name.</p>}
      <div
        ref={list}
        class="tree"
        role="tree"
        aria-label="Packages and elements"
        tabIndex={0}
        aria-activedescendant={position < 0 ? undefined : `row-${position}`}
        onKeyDown={onKeyDown}
        onScroll={(event) => setTop(event.currentTarget.scrollTop)}
      >
        <div style={{ height: `${rows.length * rowHeight}px`, paddingTop: `${first * rowHeight}px` }}>
          {inSight.map((row, at) => {
            const name = row.depth > 0 ? row.name || '(unnamed)' : fileName(row.model) || 'Results';
            const tree = row.depth === 0 ? trees.value.get(row.model) : undefined;
            return (
              <div
                key={row.key}
                id={`row-${first + at}`}
                role="treeitem"
                class={row.depth === 0 ? 'line root' : 'line'}
                title={row.depth > 0 ? name : row.model}
                aria-level={row.depth + 1}
                aria-expanded={row.isOpen}
                aria-selected={row.key === selected}
                style={{ paddingLeft: `${4 + Math.min(row.depth, 10) * 10}px` }}
                onClick={() => select(row)}
                onDblClick={() => toggle(row)}
              >
                <span class="twist" onClick={() => toggle(row)} onDblClick={(event) => event.stopPropagation()} />
                {row.depth > 0 && <span class={`icon ${row.tone}`} />}
                <span class="name">{name}</span>
                <Badge>{tree && !tree.value && !tree.isLoading ? 'error' : row.mark}</Badge>
              </div>
            );
          })}
        </div>
      </div>
      {models.some((model) => trees.value.get(model)?.isLoading) && <Busy>Reading models…</Busy>}
    </nav>
  );
}
