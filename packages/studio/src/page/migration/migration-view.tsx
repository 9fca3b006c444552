import type { Diagnostic, Result } from '@mdakit/model';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { controls } from '../../wording';
import { show } from '../address';
import { useAnswer, type Answer, type ValueOf } from '../api';
import { Code } from '../editor/code';
import { Busy, Check, Empty } from '../parts';
import { act } from '../problems/known';
import { Problems } from '../problems/problems';
import { stamps, stampsOfRun } from '../state';
import { UnsavedDrafts } from '../templates/unsaved-drafts';
import { clearForm, isNamed, MigrationForm, migrationRequest } from './migration-form';

type Next = Answer<ValueOf<'outlook/migration'>>;

function Risks({ of, unwritten }: { of: readonly Diagnostic[]; unwritten: readonly string[] }): VNode {
  // No link can lead to a file that is not there yet.
  const placed = of.map((one) => (unwritten.includes(one.place?.file ?? '') ? { ...one, place: undefined } : one));
  return (
    <section class="stack risks" aria-label="Risks">
      {of.length > 0 ? (
        <Problems of={placed} />
      ) : (
        <p class="hint">It has no step that is known to lose data or to need values.</p>
      )}
    </section>
  );
}

function Scripts({
  next: { value, diagnostics, isLoading },
  written,
}: {
  next: Next;
  written: readonly string[];
}): VNode {
  if (!value && isLoading) return <Busy>Working out the next migration…</Busy>;
  if (!value)
    return (
      <Empty title="No migration can be written">
        <Problems of={diagnostics} />
      </Empty>
    );
  if (value.migrations.length === 0)
    return (
      <Empty title={written.length > 0 ? `Written: ${written.join(', ')}` : 'Nothing to migrate'}>
        <p>The tables are as the last migration left them.</p>
        <Problems of={diagnostics} />
      </Empty>
    );
  return (
    <>
      {value.isAhead && (
        <p class="note line" role="alert">
          <span class="grow">
            The results are behind the model. This is the next migration once it has been transformed.
          </span>
          <button onClick={() => show('Transform')}>Go to Transform</button>
        </p>
      )}
      <Risks of={diagnostics} unwritten={value.migrations.map(({ path }) => path)} />
      {value.migrations.map(({ path, script }) => (
        <>
          <div class="bar">
            <h2>
              {path} <span class="faint">not written yet</span>
            </h2>
          </div>
          <Code label={path} language="code" text={script} />
        </>
      ))}
    </>
  );
}

function whyNotWritable({ value, isLoading }: Next, isLossAccepted: boolean): string | undefined {
  if (isLoading || !value?.migrations.length) return '';
  if (value.isAhead) return 'Transform the model first.';
  if (!isNamed()) return 'Enter a name first.';
  return isLossAccepted || value.migrations.every(({ losses }) => losses.length === 0)
    ? undefined
    : 'It can lose data.';
}

/** What `mda migrate` would write, with its warnings. */
export function MigrationView(): VNode {
  const request = migrationRequest();
  const next = useAnswer('outlook/migration', request, [...stampsOfRun(), stamps.value?.migrations], 250);
  const [result, setResult] = useState<Result<string[]>>();
  const losses = (next.value?.migrations ?? []).flatMap((one) => one.losses).join('\n');
  // Consent is to these losses, and not to whatever a later change of the model brings.
  const [accepted, setAccepted] = useState('');
  const allowDestructive = losses !== '' && accepted === losses;
  const obstacle = whyNotWritable(next, allowDestructive);

  async function write(): Promise<void> {
    const seen = (next.value?.migrations ?? []).map(({ script }) => script);
    const answer = await act('outlook/migrate', { ...request, allowDestructive, seen });
    setResult(answer);
    if (answer.ok) clearForm();
  }
  return (
    <div class="columns">
      <section class="stack settings" aria-label="Settings">
        <div class="bar">
          <h2>Next migration</h2>
        </div>
        <div class="scroll">
          <MigrationForm />
          {losses !== '' && (
            <Check isOn={allowDestructive} set={(isOn) => setAccepted(isOn ? losses : '')}>
              {controls.allowLoss}
            </Check>
          )}
          {result?.ok === false && <Problems of={result.diagnostics} />}
        </div>
        <div class="bar foot">
          <button class="primary" disabled={obstacle !== undefined} onClick={() => void write()}>
            Write
          </button>
          <span class="faint">{obstacle}</span>
        </div>
      </section>
      <section class="stack grow" aria-label="Migration" aria-busy={next.isLoading}>
        <UnsavedDrafts />
        <Scripts next={next} written={result?.ok ? result.value : []} />
      </section>
    </div>
  );
}
