import type { Diagnostic } from '@mdakit/model';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAnswer, type RequestOf, type ValueOf } from '../api';
import { Code } from '../editor/code';
import { Badge, Busy, counted, Empty, Paged, Tabs } from '../parts';
import { Problems } from '../problems/problems';

type Outcome = ValueOf<'runs/preview'>;
type Step = Outcome['steps'][number];
type ChangeProps = Record<'action' | 'kind' | 'path', string> & Pick<Step['changes'][number], 'details'>;

const tabs = ['Changes', 'Conflicts', 'Files', 'Intermediary', 'Messages'] as const;
const shown = (value: unknown): string => (value === undefined ? '(not set)' : JSON.stringify(value));

function Change({ action, kind, path, details = [] }: ChangeProps): VNode {
  return (
    <div class="change">
      <Badge>{action}</Badge>
      <div>
        {path} <span class="faint">{kind}</span>
        {details.map(({ property, baseline, stored, now }) => (
          <div class="faint">
            {property}:{' '}
            {action === 'conflict'
              ? `was ${shown(baseline)}, edited to ${shown(stored)}, now ${shown(now)}`
              : action === 'kept'
                ? shown(stored)
                : `${shown(stored ?? baseline)} → ${shown(now)}`}
          </div>
        ))}
      </div>
    </div>
  );
}

function StepChanges({ transformation, packages, elements, counts, changes }: Step): VNode {
  const tally = counts
    .filter(({ count }) => count > 0)
    .map(({ action, count }) => `${count.toLocaleString('en')} ${action}`);
  const total = counts.reduce((sum, { count }) => sum + count, 0);
  return (
    <div class="changes">
      <p>
        <b>{transformation}</b>{' '}
        <span class="faint">
          {counted(elements, 'element')} in {packages.filter(Boolean).join(', ') || 'the root'} ·{' '}
          {tally.join(', ') || 'no change'}
        </span>
      </p>
      <Paged items={changes} size={12}>
        {(change) => <Change {...change} />}
      </Paged>
      {total > changes.length && <p class="hint">Only the first {changes.length.toLocaleString('en')} are listed.</p>}
    </div>
  );
}

/** A list on top, and below it the text of the chosen entry. */
function Texts({
  id,
  request,
  entries,
  language,
}: {
  id: string;
  request: RequestOf<'runs/preview'>;
  entries: readonly { of: string | number; name: string; badge?: string }[];
  language: 'diff' | 'intermediary';
}): VNode {
  const [query, setQuery] = useState('');
  const [choice, setChoice] = useState<string | number>();
  const found = entries.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  const chosen = found.find(({ of }) => of === choice) ?? found[0];
  const of = chosen?.of;
  const diff = useAnswer('runs/text', typeof of === 'string' ? { id, of } : undefined, []);
  const intermediary = useAnswer('intermediary/text', typeof of === 'number' ? { id, request, of } : undefined, []);
  const { value, diagnostics } = language === 'diff' ? diff : intermediary;
  return (
    <>
      <div class="stack chooser">
        {entries.length > 8 && (
          <input
            type="search"
            placeholder="Filter"
            aria-label="Filter"
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
        )}
        <div class="rows">
          <Paged items={found}>
            {(entry) => (
              <button aria-current={entry === chosen} onClick={() => setChoice(entry.of)}>
                <span class="name">{entry.name}</span>
                <Badge>{entry.badge}</Badge>
              </button>
            )}
          </Paged>
        </div>
      </div>
      <Problems of={diagnostics} />
      {intermediary.isLoading && !value && <Busy>Expanding the templates…</Busy>}
      {value?.isCut && <p class="note">This is the start of a longer text. The command line prints all of it.</p>}
      {value?.text === '' && <p class="hint">It stays as it is.</p>}
      {chosen && value?.text && <Code label={chosen.name} language={language} text={value.text} />}
    </>
  );
}

/** Without `apply`, the settings are no longer those that were previewed. */
export function Preview({
  request,
  outcome: { id, steps, files },
  diagnostics,
  apply,
}: {
  request: RequestOf<'runs/preview'>;
  outcome: Outcome;
  diagnostics: readonly Diagnostic[];
  apply?: () => void;
}): VNode {
  const total = (isCounted: (action: string) => boolean): number =>
    steps.flatMap(({ counts }) => counts).reduce((sum, { action, count }) => sum + (isCounted(action) ? count : 0), 0);
  const left = files.filter(({ action }) => action === 'left');
  const counts = {
    Changes: total(() => true),
    Conflicts: total((action) => action === 'conflict') + left.length,
    Files: files.length,
    Messages: diagnostics.length,
  };
  const [tab, setTab] = useState<(typeof tabs)[number]>(counts.Conflicts > 0 ? 'Conflicts' : 'Changes');
  const listing = (count: number, none: string, content: ComponentChildren): VNode =>
    count > 0 ? <div class="scroll">{content}</div> : <Empty title={none} />;
  const conflicts = steps.flatMap(({ changes }) => changes.filter(({ action }) => action === 'conflict'));
  const panels = {
    Changes: () =>
      listing(
        steps.length,
        'No change to the models',
        steps.map((step) => <StepChanges {...step} />),
      ),
    Conflicts: () =>
      listing(counts.Conflicts, 'No hand edit is in the way', [
        <Paged items={conflicts}>{(change) => <Change {...change} />}</Paged>,
        <Paged items={left}>
          {({ path }) => (
            <Change action="left" path={path} kind="needs a change that cannot be made; Messages says why" />
          )}
        </Paged>,
      ]),
    Files: () =>
      files.length === 0 ? (
        <Empty title="Every file is up to date" />
      ) : (
        <Texts
          key="files"
          request={request}
          id={id}
          language="diff"
          entries={files.map(({ path, action }) => ({ of: path, name: path, badge: action }))}
        />
      ),
    Intermediary: () => (
      <Texts
        key="steps"
        request={request}
        id={id}
        language="intermediary"
        entries={steps.map(({ transformation }, of) => ({ of, name: transformation }))}
      />
    ),
    Messages: () => listing(diagnostics.length, 'No warnings', <Problems of={diagnostics} />),
  };
  return (
    <>
      <div class="bar tabbed">
        <Tabs label="Parts of the preview" tabs={tabs} chosen={tab} choose={setTab} counts={counts} />
        <button class="primary" disabled={!apply} onClick={apply}>
          Apply
        </button>
      </div>
      {!apply && (
        <p class="note">The settings or the selection have changed since this preview. Preview again to apply.</p>
      )}
      {panels[tab]()}
    </>
  );
}
