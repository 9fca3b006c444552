import type { Figure } from '@mdakit/diagrams';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TraceCard } from '../../server/tracing';
import { useAnswer } from '../api';
import { Features } from '../browse/features';
import { insteadOfModel, Unanswered } from '../browse/no-model';
import { Code } from '../editor/code';
import { Badge, Busy, counted, Empty, fileName, Problems } from '../parts';
import { selection, stamps, view, type ProjectFacts } from '../state';

interface CardProps {
  readonly card: TraceCard;
  readonly isOpen: boolean;
  readonly shownFile: string | undefined;
  readonly showFile: (path: string) => void;
}

function marked(figure: Figure, marks: TraceCard['marks']): Figure {
  const rows = figure.compartments.flat().filter(({ guid }) => marks[guid ?? '']);
  return { ...figure, compartments: rows.length > 0 ? [rows] : [] };
}

function Card({ card, isOpen, shownFile, showFile }: CardProps): VNode {
  const { guid, model, name, path, kind, madeBy, figure, mark, marks, files, depth } = card;
  const isLost = kind === 'Unknown';
  return (
    <article
      class="card"
      aria-current={guid === selection.value?.guid}
      style={{ marginLeft: `${Math.max(0, depth - 1) * 16}px` }}
    >
      <button
        class={`head ${figure?.tone ?? 'other'}`}
        disabled={model === undefined}
        title={path}
        onClick={() => (selection.value = { model: model ?? '', guid })}
      >
        <span class="line">
          <b class="name">{isLost ? 'Its source is gone or unknown' : name || path}</b>
          <Badge>{mark}</Badge>
        </span>
        <span class="name faint">{isLost ? guid : `${kind}${madeBy ? ` by ${madeBy}` : ''} · ${path}`}</span>
      </button>
      {figure && model !== undefined && (
        <Features {...{ model, marks }} figure={isOpen ? figure : marked(figure, marks)} />
      )}
      {files.length > 0 && (
        <div class="rows files">
          {files.map((file) => (
            <button title={file} aria-current={file === shownFile} onClick={() => showFile(file)}>
              <span class="name">{fileName(file)}</span>
            </button>
          ))}
        </div>
      )}
    </article>
  );
}

/** Where a name is most likely declared: its first mention outside comments, or for a table its definition. */
function positionOf(text: string, name: string | undefined): number | undefined {
  if (!name) return undefined;
  const word = `(?<![\\p{L}\\p{N}_])${name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}(?![\\p{L}\\p{N}_])`;
  const [found] = [`CREATE TABLE .?${word}`, `^(?![ \\t]*[/*]).*${word}`].flatMap(
    (pattern) => new RegExp(pattern, 'mu').exec(text)?.index ?? [],
  );
  return found;
}

function GeneratedCode({ path, card }: { path: string; card: TraceCard }): VNode {
  const { value, diagnostics } = useAnswer('results/file', { path }, [stamps.value?.generated]);
  if (!value) return <Problems of={diagnostics} />;
  const start = (card.figure?.title === card.name ? 0 : positionOf(value.text, card.figure?.title)) ?? 0;
  return (
    <>
      <div class="bar">
        <span class="name path" title={value.path}>
          <bdi>{value.path}</bdi>
        </span>
        <Badge>{value.isEdited ? 'edited' : undefined}</Badge>
      </div>
      <Code
        label={value.path}
        language="code"
        text={value.text}
        markedLines={value.editedLines}
        reveal={start + (positionOf(value.text.slice(start), card.name) ?? 0)}
      />
    </>
  );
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
  const [choice, setChoice] = useState<{ under?: string; card: string; path: string }>();
  if (instead) return instead;
  if (!value) return isLoading ? <Busy>Following the trace…</Busy> : <Unanswered diagnostics={diagnostics} />;
  const [source, ...results] = value.cards;
  if (!source)
    return (
      <Empty title="Select something to trace">
        <p>Choose a package, element, feature or connector to see where it came from and what came from it.</p>
      </Empty>
    );

  const chosen = choice?.under === guid ? choice : undefined;
  const withFiles = value.cards.filter(({ files }) => files.length > 0);
  const shown = withFiles.find((card) => card.guid === (chosen?.card ?? guid)) ?? withFiles[0];
  const path = shown?.files.find((file) => file === chosen?.path) ?? shown?.files[0];
  const cardOf = (card: TraceCard): VNode => (
    <Card
      key={card.guid}
      card={card}
      isOpen={card === source || card.guid === guid || results.length < 3}
      shownFile={card === shown ? path : undefined}
      showFile={(file) => setChoice({ under: guid, card: card.guid, path: file })}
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
              <button class="link" onClick={() => (view.value = 'Transform')}>
                Transform
              </button>
            </p>
          )}
        </div>
      </section>
      <section class="stack grow" aria-label="Generated code">
        {shown && path ? (
          <GeneratedCode path={path} card={shown} />
        ) : (
          <Empty title="No generated code">
            <p>No generated file holds this or its results.</p>
          </Empty>
        )}
      </section>
    </div>
  );
}
