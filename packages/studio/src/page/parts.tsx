import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const fileName = (path: string): string => path.replace(/.*[\\/]/, '');

/** Its element is scrolled into sight when it becomes wanted. */
export function useInSight<Kind extends Element>(isWanted: boolean): RefObject<Kind | null> {
  const element = useRef<Kind>(null);
  useLayoutEffect(() => {
    if (isWanted) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isWanted]);
  return element;
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function Busy({ children }: { children: string }): VNode {
  return (
    <p class="busy" role="status">
      {children}
    </p>
  );
}

export function Badge({ children }: { children: string | undefined }): VNode | null {
  return children ? <span class={`badge ${children}`}>{children}</span> : null;
}

/** A list that may be too long to put on the page at once. */
export function Paged<T>({
  items,
  size = 100,
  children,
}: {
  items: readonly T[];
  size?: number;
  children: (item: T) => ComponentChildren;
}): VNode {
  const [shown, setShown] = useState(size);
  return (
    <>
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <button type="button" class="link more" onClick={() => setShown(shown * 2 + 50)}>
          Show more of {items.length.toLocaleString('en')}
        </button>
      )}
    </>
  );
}

/** Left and right arrows move between the tabs. */
export function Tabs<T extends string>({
  label,
  tabs,
  chosen,
  choose,
  counts,
}: {
  label: string;
  tabs: readonly T[];
  chosen: T;
  choose: (tab: T) => void;
  counts?: Partial<Record<T, number>>;
}): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const at = (tabs.indexOf(chosen) + (step ?? 0) + tabs.length) % tabs.length;
    if (!step) return;
    choose(tabs[at] ?? chosen);
    ((event.currentTarget as HTMLElement).children[at] as HTMLElement).focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          type="button"
          role="tab"
          aria-selected={tab === chosen}
          tabIndex={tab === chosen ? 0 : -1}
          onClick={() => choose(tab)}
        >
          {tab}
          {counts?.[tab] !== undefined && <span class="count">{counts[tab].toLocaleString('en')}</span>}
        </button>
      ))}
    </div>
  );
}

export function Check({
  isOn,
  set,
  children,
}: {
  isOn: boolean;
  set: (isOn: boolean) => void;
  children: ComponentChildren;
}): VNode {
  return (
    <label class="line check">
      <input type="checkbox" checked={isOn} onChange={(event) => set(event.currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}
