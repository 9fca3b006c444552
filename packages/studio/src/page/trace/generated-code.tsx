import type { LineRange } from '@mdakit/pipeline';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAnswer } from '../api';
import { Code } from '../editor/code';
import { languageOfFile } from '../editor/languages';
import { Badge, counted } from '../parts';
import { Problems } from '../problems/problems';
import { stamps } from '../state';

interface Props {
  readonly path: string;
  /** The items whose lines are marked and scrolled to. */
  readonly chosen: readonly string[];
  /** Other results of the same source. */
  readonly related: readonly string[];
}

function rangesOf(lines: readonly number[]): LineRange[] {
  const all = new Set(lines);
  const firsts = lines.filter((line) => !all.has(line - 1));
  const lasts = lines.filter((line) => !all.has(line + 1));
  return firsts.map((first, at) => ({ first, last: lasts[at] ?? first }));
}

/** A button that goes through some places of the file, and from the last to the first again. */
function Jump({
  places,
  label,
  jumpTo,
}: {
  places: readonly LineRange[];
  label: string;
  jumpTo: (line: number) => void;
}): VNode {
  const [turns, setTurns] = useState(0);
  const next = (): void => {
    jumpTo(places[turns % places.length]?.first ?? 1);
    setTurns(turns + 1);
  };
  return (
    <button title="Go to the next" onClick={next}>
      {label} ↓
    </button>
  );
}

export function GeneratedCode({ path, chosen, related }: Props): VNode {
  const { value, diagnostics, isLoading } = useAnswer('results/file', { path, items: [[...chosen], [...related]] }, [
    stamps.value,
  ]);
  const subject = `${path} ${chosen.join()}`;
  const [jump, setJump] = useState<{ subject: string; line: number; turn: number }>();
  if (!value) return <Problems of={diagnostics} />;
  const [own = [], others = []] = value.lines ?? [];
  const edits = rangesOf(value.editedLines);
  const places = [...own, ...others].sort((one, other) => one.first - other.first);
  const jumpTo = (line: number): void => setJump({ subject, line, turn: (jump?.turn ?? 0) + 1 });
  return (
    <>
      <div class="bar">
        <span class="name path" title={value.path}>
          <bdi>{value.path}</bdi>
        </span>
        <Badge>{value.isEdited ? 'edited' : undefined}</Badge>
        {places.length > 1 && (
          <Jump key={subject} places={places} label={counted(places.length, 'place')} jumpTo={jumpTo} />
        )}
        {edits.length > 0 && (
          <Jump key={path} places={edits} label={counted(edits.length, 'hand edit')} jumpTo={jumpTo} />
        )}
      </div>
      {!isLoading && places.length === 0 && (
        <p class="note">
          {value.lines
            ? 'It has no line of its own in this file.'
            : 'The generator of this file does not tell which lines an item gave.'}
        </p>
      )}
      <Code
        label={value.path}
        language={languageOfFile(value.path)}
        text={value.text}
        marks={{ related: others, chosen: own, 'hand-edit': edits }}
        reveal={jump?.subject === subject ? jump : { line: (own[0] ?? others[0])?.first }}
      />
    </>
  );
}
