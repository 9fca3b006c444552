import type { Selector } from '@mdakit/stages';
import type { VNode } from 'preact';
import { go } from '../address';
import { Check, counted, Paged } from '../parts';
import type { Form } from './form';
import type { Scope, Ticks } from './scope';

/** As `sales, without Api`. Empty for a selector that narrows nothing. */
export function selectorText({ packages = [], elements = [], exclude = [] }: Selector = {}): string {
  return [[...packages, ...elements].join(', '), exclude.length > 0 && `without ${exclude.join(', ')}`]
    .filter(Boolean)
    .join(', ');
}

/** Where the config lists a source more than once. */
export function Entries({ form: { source, entry } }: { form: Form }): VNode | null {
  return source.entries.length < 2 ? null : (
    <fieldset class="entries">
      <legend>Its entries in the config</legend>
      {source.entries.map(({ position, selector, plan }) => (
        <label class="line check">
          <input
            type="radio"
            name="entry"
            checked={position === entry?.position}
            onChange={() => go({ entry: String(position) })}
          />
          <span>
            {plan.map(({ name, as }) => as ?? name).join(', ')}{' '}
            <span class="faint">on {selectorText(selector) || 'everything'}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

export function Elements({
  scope: { candidates, ticks, ticked, leftOut },
  setTicks,
}: {
  scope: Scope;
  setTicks: (ticks: Ticks) => void;
}): VNode {
  const toggle = (guid: string): void => {
    const except = new Set(ticks.except);
    if (!except.delete(guid)) except.add(guid);
    setTicks({ ...ticks, except });
  };
  const setAll = (start: Ticks['start']) => () => setTicks({ ...ticks, start, except: new Set() });
  return (
    <>
      <div class="line">
        <span class="name faint">
          {ticked.size.toLocaleString('en')} of {counted(candidates.length, 'element')}
        </span>
        <button type="button" class="link" onClick={setAll('all')}>
          All
        </button>
        <button type="button" class="link" onClick={setAll('none')}>
          None
        </button>
      </div>
      <div class="elements">
        <Paged items={candidates}>
          {({ guid, name }) => (
            <Check key={guid} isOn={ticked.has(guid)} set={() => toggle(guid)}>
              {name || '(unnamed)'}
            </Check>
          )}
        </Paged>
      </div>
      {leftOut > 0 && <p class="faint">The config leaves out {leftOut.toLocaleString('en')} of them.</p>}
    </>
  );
}
