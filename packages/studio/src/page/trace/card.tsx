import type { Figure } from '@mdakit/diagrams';
import type { VNode } from 'preact';
import type { TraceCard } from '../../server/tracing';
import { select, selection } from '../address';
import { Features } from '../browse/features';
import { Badge, fileName, useInSight } from '../parts';

interface CardProps {
  readonly card: TraceCard;
  readonly isOpen: boolean;
  /** It is scrolled to. */
  readonly isInSight: boolean;
  readonly shownFile: string | undefined;
  readonly showFile: (path: string) => void;
}

function marked(figure: Figure, marks: TraceCard['marks']): Figure {
  const rows = figure.compartments.flat().filter(({ guid }) => marks[guid ?? '']);
  return { ...figure, compartments: rows.length > 0 ? [rows] : [] };
}

export function Card({ card, isOpen, isInSight, shownFile, showFile }: CardProps): VNode {
  const { guid, model, name, path, kind, madeBy, figure, mark, marks, files, depth } = card;
  const isLost = kind === 'Unknown';
  const article = useInSight<HTMLElement>(isInSight);
  const isSelected = guid === selection.value?.guid;
  return (
    <article
      ref={article}
      class="card"
      aria-current={isSelected}
      style={{ marginLeft: `${Math.max(0, depth - 1) * 16}px` }}
    >
      <button
        class={`head ${figure?.tone ?? 'other'}`}
        disabled={model === undefined}
        title={path}
        onClick={() => select({ model: model ?? '', guid })}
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
