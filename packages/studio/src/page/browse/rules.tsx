import type { VNode } from 'preact';
import { select, type Selection } from '../address';
import { useAnswer, type ValueOf } from '../api';
import { stampsOfRun } from '../state';

type Rule = ValueOf<'outlook/rules'>['rules'][number];

/** Transformations that do the same with a rule share a line. Each name leads to the lines that it generates. */
function Places({ places }: Pick<Rule, 'places'>): VNode {
  const sorted = places.toSorted((one, other) => Number(other.isEnforced) - Number(one.isEnforced));
  return (
    <ul>
      {[...new Set(sorted.map(({ how }) => how))].map((how) => {
        const alike = sorted.filter((place) => place.how === how);
        return (
          <li class={alike[0]?.isEnforced ? 'enforced' : 'unenforced'}>
            {alike.map(({ by, guid, isStored }, at) => (
              <>
                <button
                  class="link"
                  disabled={!isStored}
                  onClick={() => select({ model: '', guid }, { view: 'Trace' })}
                >
                  {by}
                </button>
                {at < alike.length - 1 ? ', ' : ': '}
              </>
            ))}
            {how}
          </li>
        );
      })}
      {places.length === 0 && <li class="unenforced">Nothing is generated from this class</li>}
    </ul>
  );
}

/** A class's rules, and where each is enforced. */
export function Rules({ of }: { of: Selection }): VNode | null {
  const { value } = useAnswer('outlook/rules', of, stampsOfRun(), 60);
  if (value?.of !== of.guid || value.rules.length + value.documented.length === 0) return null;
  return (
    <section aria-label="Rules">
      <h3>Rules</h3>
      {value.isAhead && <p class="faint">As it will be once the model is transformed.</p>}
      {value.rules.map(({ name, text, from, places }) => (
        <div class="rule" role="group" aria-label={name}>
          <b>{name}</b> {from && <span class="faint">from {from}</span>} <code>{text}</code>
          <Places places={places} />
        </div>
      ))}
      {value.documented.map(({ name, text }) => (
        <div class="rule">
          <b>{name}</b> {text}
          <ul>
            <li class="unenforced">Only documentation</li>
          </ul>
        </div>
      ))}
    </section>
  );
}
