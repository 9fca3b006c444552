import type { VNode } from 'preact';
import type { TraceCard } from '../../server/tracing';
import { address, go, selection, show } from '../address';
import { useAnswer } from '../api';
import { insteadOfModel, Unanswered } from '../browse/no-model';
import { Busy, counted, Empty } from '../parts';
import { stamps, type ProjectFacts } from '../state';
import { Card } from './card';
import { GeneratedCode } from './generated-code';

/** The file to show, and the card whose lines it is opened at. A source's own files, its docs, come last. */
function openFileAmong(cards: readonly TraceCard[]): { card: TraceCard; path: string } | undefined {
  const { guid, result, file } = address.value;
  const [source, ...results] = cards;
  const isWanted = (one: TraceCard): boolean =>
    one.guid === (result ?? guid) && (one !== source || result !== undefined);
  const card = [...cards.filter(isWanted), ...results, ...cards].find(({ files }) => files.length > 0);
  const path = card?.files.find((one) => one === file) ?? card?.files[0];
  return card && path !== undefined ? { card, path } : undefined;
}

export function TraceView({ project }: { project: ProjectFacts }): VNode {
  const instead = insteadOfModel(project);
  const guid = selection.value?.guid;
  const { value, diagnostics, isLoading } = useAnswer(
    'results/trace',
    instead ? undefined : selection.value,
    [stamps.value],
    30,
  );
  if (instead) return instead;
  if (!value) return isLoading ? <Busy>Following the trace…</Busy> : <Unanswered diagnostics={diagnostics} />;
  const [source, ...results] = value.cards;
  if (!source)
    return (
      <Empty title="Select something to trace">
        <p>Choose a package, element, feature or connector to see where it came from and what came from it.</p>
      </Empty>
    );

  const open = openFileAmong(value.cards);
  const isSourceSelected = source.guid === guid;
  const related = isSourceSelected
    ? results.filter((card) => card !== open?.card && card.files.includes(open?.path ?? ''))
    : [];
  const cardOf = (card: TraceCard): VNode => (
    <Card
      key={card.guid}
      card={card}
      isOpen={card === source || card.guid === guid || results.length < 3}
      isInSight={card.guid === (address.value.result ?? guid)}
      shownFile={card === open?.card ? open.path : undefined}
      showFile={(file) => go({ result: card.guid, file })}
    />
  );
  return (
    <div class="columns trace" aria-busy={isLoading}>
      <section class="stack" aria-label="Source">
        <div class="bar">
          <h2>Source</h2>
        </div>
        <div class="scroll">{cardOf(source)}</div>
      </section>
      <section class="stack" aria-label="Results">
        <div class="bar">
          <h2>
            {value.count > value.cards.length && `${results.length} of `}
            {counted(value.count - 1, 'result')}
          </h2>
        </div>
        <div class="scroll">
          {results.map(cardOf)}
          {results.length === 0 && (
            <p class="hint">
              Nothing has been made from it.{' '}
              <button class="link" onClick={() => show('Transform')}>
                Transform
              </button>
            </p>
          )}
        </div>
      </section>
      <section class="stack grow" aria-label="Generated code">
        {open ? (
          <GeneratedCode path={open.path} chosen={open.card.items} related={related.flatMap(({ items }) => items)} />
        ) : (
          <Empty title="No generated code">
            <p>No generated file holds this or its results.</p>
          </Empty>
        )}
      </section>
    </div>
  );
}
