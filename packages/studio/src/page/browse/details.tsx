import type { VNode } from 'preact';
import type { Fact } from '../../server/facts';
import { select, show, type Selection } from '../address';
import { laneOf, useAnswer, type ValueOf } from '../api';
import { Badge, counted, fileName } from '../parts';
import { stampsOfModel, trees } from '../state';
import { Features } from './features';
import { Rules } from './rules';

function Facts({ model, facts }: { model: string; facts: readonly Fact[] }): VNode | null {
  return facts.length === 0 ? null : (
    <dl class="facts">
      {facts.map(({ label, text, link }) => (
        <>
          <dt>{label}</dt>
          <dd>
            {link && (
              <button class="link" onClick={() => select({ model, guid: link.guid })}>
                {link.name}
              </button>
            )}{' '}
            {text}
          </dd>
        </>
      ))}
    </dl>
  );
}

function Connectors({
  of,
  details: { connectors, connectorCount },
}: {
  of: Selection;
  details: ValueOf<'results/details'>;
}): VNode | null {
  const listed = new Set(connectors.map(({ guid }) => guid)).size;
  return listed === 0 ? null : (
    <>
      <h3>
        {listed < connectorCount && `${listed} of `}
        {counted(connectorCount, 'connector')}
      </h3>
      <div class="rows">
        {connectors.map(({ guid, label, isOutgoing, other, otherName }) => (
          <div class="pair">
            <button title="Select the other end" onClick={() => select({ ...of, guid: other })}>
              {isOutgoing ? '→' : '←'} {otherName}
            </button>
            <button
              class="faint"
              title="Select the connector"
              aria-current={guid === of.guid}
              onClick={() => select({ ...of, guid })}
            >
              {label}
            </button>
          </div>
        ))}
      </div>
    </>
  );
}

function Tags({ of }: { of: ValueOf<'results/details'>['tags'] }): VNode {
  return (
    <>
      {of.length > 0 && <h3>Tags</h3>}
      {of.map(({ name, value }) => (
        <p>
          <span class="faint">{name}</span> {value}
        </p>
      ))}
    </>
  );
}

export function Details({ of }: { of: Selection }): VNode {
  const { value } = useAnswer(`${laneOf(of.model)}/details`, of, stampsOfModel(of.model), 30);
  if (!value) return <aside class="scroll details" />;
  const { model } = of;
  const { name, kind, path, notes, remarks, madeBy, facts, tags, figure, marks, mark, isPart } = value;
  const isRoot = figure.guid === trees.value.get(model)?.value?.[0]?.guid;
  return (
    <aside class="scroll details" aria-label="Details">
      <p class="faint">
        {isRoot ? 'Model' : kind}
        {path && ` in ${path}`}
      </p>
      <h2>
        {isRoot ? fileName(model) || 'Results' : name || kind} <Badge>{mark}</Badge>
      </h2>
      {madeBy && <p class="faint">Made by {madeBy}</p>}
      {[notes ?? [], remarks].flat().map((text) => (
        <p class="notes">{text}</p>
      ))}
      <Facts {...{ model, facts }} />
      <div class="actions">
        {!isRoot && <button onClick={() => show('Trace')}>Trace</button>}
        {model !== '' && <button onClick={() => show('Transform')}>Transform</button>}
      </div>
      {isPart && <Tags of={tags} />}
      {isPart && <h3 class="holder">About {figure.title}</h3>}
      <Features {...{ model, figure, marks }} />
      <Connectors of={of} details={value} />
      {figure.tone !== 'package' && <Rules of={{ model, guid: figure.guid }} />}
      {!isPart && <Tags of={tags} />}
    </aside>
  );
}
