import type { Diagnostic, Place } from '@mdakit/model';
import type { VNode } from 'preact';
import { wordsOf } from '../../wording';
import { address, go, noFile } from '../address';
import { ask } from '../api';
import { Paged } from '../parts';

const severities = ['error', 'warning', 'info'];

/** A template opens in its editor and any other file beside the tree, each at the line, with the element selected. */
async function goTo({ file, line, element }: Place): Promise<void> {
  const { model, transformation } = address.peek();
  const result = await ask('results/place', { file, element, model, transformation });
  const { item, template } = result.ok ? result.value : {};
  const at = { ...noFile, diagram: undefined, ...item, line: line?.toString() };
  if (template) go({ ...at, ...template, view: 'Templates' });
  else if (item ?? file) go({ ...at, view: 'Models', file: line !== undefined || !item ? file : undefined });
}

function PlaceLink({ place }: { place: Place }): VNode | null {
  const { file, line, element } = place;
  const label = [file && line ? `${file}:${line}` : file, element].filter(Boolean).join(' · ');
  return label === '' ? null : (
    <button type="button" class="link place" onClick={() => void goTo(place)}>
      {label}
    </button>
  );
}

function Problem({ of }: { of: Diagnostic }): VNode {
  const { severity, place, also = [] } = of;
  return (
    <div class={`problem ${severity}`}>
      <b>{severity}</b> {wordsOf(of)}
      <div>
        <Paged items={[place ?? [], also].flat()} size={6}>
          {(one) => <PlaceLink place={one} />}
        </Paged>
      </div>
      {place?.excerpt && <pre>{place.excerpt}</pre>}
    </div>
  );
}

export function Problems({ of }: { of: readonly Diagnostic[] }): VNode | null {
  if (of.length === 0) return null;
  const sorted = severities.flatMap((wanted) => of.filter(({ severity }) => severity === wanted));
  return (
    <div class="problems" role={sorted[0]?.severity === 'error' ? 'alert' : undefined}>
      <Paged items={sorted} size={20}>
        {(one) => <Problem of={one} />}
      </Paged>
    </div>
  );
}
