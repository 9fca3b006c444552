import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { address, go } from '../address';
import { keptInTab, put } from '../kept-in-tab';
import { Badge, Busy, fileName } from '../parts';
import { modelsOf, trees, type ProjectFacts } from '../state';
import { ancestorsOf, type ShownRow } from './tree-rows';
import { ModelLoader, queryOf, selectRow, toggleRow, useDefaultSelection, useRows } from './tree-state';

const rowHeight = 24;
const scrolled = keptInTab<number>('tree');

/** Keeps the selected row in sight. After a reload the tree first stands where it stood. */
function useScrolling(selected: string | undefined, position: number, isRead: boolean) {
  const list = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const former = useRef(scrolled.peek().get(location.hash));
  const query = queryOf();
  useLayoutEffect(() => {
    const box = list.current;
    if (!box || (position < 0 && !query)) return;
    const y = Math.max(0, position) * rowHeight;
    const near = Math.min(y, Math.max(box.scrollTop, y + 2 * rowHeight - box.clientHeight));
    box.scrollTop =
      former.current ?? (Math.abs(near - box.scrollTop) > 3 * rowHeight ? y - box.clientHeight / 2 : near);
    if (isRead) former.current = undefined;
    setTop(box.scrollTop);
  }, [selected, position >= 0, query, isRead || former.current === undefined]);
  useEffect(() => {
    addEventListener('pagehide', () => {
      scrolled.value = new Map();
      put(scrolled, location.hash, list.current?.scrollTop);
    });
  }, []);
  return { list, top, setTop };
}

function keyAction(key: string, rows: readonly ShownRow[], position: number): (() => void) | undefined {
  const row = rows[position];
  const move = (step: number) => () =>
    selectRow(rows[Math.max(0, Math.min(rows.length - 1, position + step))], 'replace');
  return {
    ArrowDown: move(1),
    ArrowUp: move(-1),
    PageDown: move(20),
    PageUp: move(-20),
    Home: move(-Infinity),
    End: move(Infinity),
    ArrowRight: () => (row?.isOpen === false ? toggleRow(row) : move(1)()),
    ArrowLeft: () => (row?.isOpen ? toggleRow(row) : selectRow(rows[ancestorsOf(rows, position)[0] ?? -1], 'replace')),
    Enter: () => row && toggleRow(row),
  }[key];
}

function TreeItem({ row, id, isSelected }: { row: ShownRow; id: string; isSelected: boolean }): VNode {
  const name = row.depth > 0 ? row.name || '(unnamed)' : fileName(row.model) || 'Results';
  const tree = row.depth === 0 ? trees.value.get(row.model) : undefined;
  return (
    <div
      id={id}
      role="treeitem"
      class={row.depth === 0 ? 'line root' : 'line'}
      title={row.depth > 0 ? name : row.model}
      aria-level={row.depth + 1}
      aria-expanded={row.isOpen}
      aria-selected={isSelected}
      aria-current={row.tone === 'diagram' && row.guid === address.value.diagram}
      aria-description={row.tone === 'diagram' || row.tone === 'member' ? row.tone : undefined}
      style={{ paddingLeft: `${4 + Math.min(row.depth, 10) * 10}px` }}
      onClick={() => selectRow(row)}
      onDblClick={() => toggleRow(row)}
    >
      <span class="twist" onClick={() => toggleRow(row)} onDblClick={(event) => event.stopPropagation()} />
      {row.depth > 0 && <span class={`icon ${row.tone === 'diagram' ? 'drawing' : row.tone}`} />}
      <span class="name">{name}</span>
      <Badge>{tree && !tree.value && !tree.isLoading ? 'error' : row.mark}</Badge>
    </div>
  );
}

/** Enter goes to the row with just that name, or else to the first that was found. It waits for the members if need be. */
function Search({
  rows,
  isSearching,
  onDone,
}: {
  rows: readonly ShownRow[];
  isSearching: boolean;
  onDone: () => void;
}): VNode {
  const [isAsked, setAsked] = useState(false);
  useLayoutEffect(() => {
    if (!isAsked) return;
    const found = rows.filter(({ isFound }) => isFound);
    const exact = found.filter(({ name }) => name.toLowerCase() === queryOf());
    const element = exact.find(({ tone }) => tone !== 'member');
    if (isSearching && !element) return;
    selectRow(element ?? exact[0] ?? found[0]);
    setAsked(false);
    onDone();
  }, [isAsked, isSearching]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    setAsked(true);
  };
  return (
    <input
      id="search"
      type="search"
      placeholder="Search  ( / )"
      aria-label="Search the models"
      autocomplete="off"
      value={address.value.search ?? ''}
      onInput={(event) => go({ search: event.currentTarget.value || undefined }, 'replace')}
      onKeyDown={onKeyDown}
    />
  );
}

/** Only the rows in sight are on the page. */
export function Tree({ project }: { project: ProjectFacts }): VNode {
  const models = useMemo(() => modelsOf(project), [project]);
  useDefaultSelection(models);
  const { rows, position, isSearching, isCut } = useRows(models);
  const isRead = models.every((model) => trees.value.get(model)?.isLoading === false);
  const { list, top, setTop } = useScrolling(rows[position]?.key, position, isRead);
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = keyAction(event.key, rows, position);
    if (!action || event.altKey) return;
    event.preventDefault();
    action();
  };
  const first = Math.max(0, Math.min(Math.floor(top / rowHeight), rows.length - 1) - 10);
  const inSight = rows.slice(first, first + 30 + Math.ceil(Math.max(innerHeight, screen.height) / rowHeight));
  return (
    <nav aria-label="Models">
      {models.map((model) => (
        <ModelLoader key={model} model={model} />
      ))}
      <Search {...{ rows, isSearching }} onDone={() => list.current?.focus()} />
      {rows.length === 0 && !isSearching && (
        <p class="hint">No package, diagram, element or member has this in its name.</p>
      )}
      {isCut && <p class="hint">Not all members that fit are listed.</p>}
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
          {inSight.map((row, at) => (
            <TreeItem key={row.key} row={row} id={`row-${first + at}`} isSelected={first + at === position} />
          ))}
        </div>
      </div>
      {!isRead && <Busy>Reading models…</Busy>}
    </nav>
  );
}
