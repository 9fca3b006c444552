import type { VNode } from 'preact';
import { laneOf, useAnswer } from '../api';
import { Badge, counted, fileName, Problems } from '../parts';
import { selection, stampsOfModel, trees, view, type Selection } from '../state';
import { Features } from './features';

export function Details({ of }: { of: Selection }): VNode {
  const { value } = useAnswer(`${laneOf(of.model)}/details`, of, stampsOfModel(of.model), 30);
  if (!value) return <aside class="scroll details" />;
  const { model } = of;
  const { name, kind, path, notes, madeBy, tags, figure, marks, mark, connectors, connectorCount } = value;
  const tree = trees.value.get(model);
  const isRoot = figure.guid === tree?.value?.[0]?.guid;
  const problems = tree?.diagnostics ?? [];
  const transform = (): void => {
    selection.value = { model, guid: figure.guid };
    view.value = 'Transform';
  };
  return (
    <aside class="scroll details" aria-label="Details">
      <p class="faint">
        {isRoot ? 'Model' : figure.tone === 'table' && kind === 'Class' ? 'Table' : kind}
        {path && ` in ${path}`}
      </p>
      <h2>
        {isRoot ? fileName(model) || 'Results' : name || '(unnamed)'} <Badge>{mark}</Badge>
      </h2>
      {madeBy && <p class="faint">Made by {madeBy}</p>}
      {notes && <p class="notes">{notes}</p>}
      <div class="actions">
        {!isRoot && <button onClick={() => (view.value = 'Trace')}>Trace</button>}
        {model !== '' && <button onClick={transform}>Transform</button>}
      </div>
      <Features {...{ model, figure, marks }} />
      {connectors.length > 0 && (
        <h3>
          {connectors.length < connectorCount && `${connectors.length} of `}
          {counted(connectorCount, 'connector')}
        </h3>
      )}
      <div class="rows">
        {connectors.map(({ guid, label, isOutgoing, other, otherName }) => (
          <div class="pair">
            <button title="Select the other end" onClick={() => (selection.value = { model, guid: other })}>
              <span class="name">
                {isOutgoing ? '→' : '←'} {otherName}
              </span>
            </button>
            <button
              class="faint"
              title="Select the connector"
              aria-current={guid === of.guid}
              onClick={() => (selection.value = { model, guid })}
            >
              <span class="name">{label}</span>
            </button>
          </div>
        ))}
      </div>
      {tags.length > 0 && <h3>Tags</h3>}
      {tags.map((tag) => (
        <p>
          <span class="faint">{tag.name}</span> {tag.value}
        </p>
      ))}
      {isRoot && problems.length > 0 && <h3>{counted(problems.length, 'message')} from reading it</h3>}
      {isRoot && <Problems of={problems} />}
    </aside>
  );
}
