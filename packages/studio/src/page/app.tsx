import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { show, view, views } from './address';
import { useAnswer } from './api';
import { FileView } from './browse/file-view';
import { ModelsView } from './browse/models-view';
import { Tree } from './browse/tree';
import { MigrationView } from './migration/migration-view';
import { Busy, Tabs } from './parts';
import { ProblemCount, ProblemDrawer } from './problems/drawer';
import { useListed } from './problems/known';
import { Problems } from './problems/problems';
import { outage, stamps, type ProjectFacts } from './state';
import { TemplatesView } from './templates/templates-view';
import { theme } from './theme';
import { TraceView } from './trace/trace-view';
import { TransformView } from './transform/transform-view';

const screens = {
  Models: ModelsView,
  Transform: TransformView,
  Trace: TraceView,
  Templates: TemplatesView,
  Migration: MigrationView,
};

function onShortcut(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).closest(
    'input:not([type=checkbox], [type=radio]), textarea, select, dialog, [contenteditable=true]',
  );
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  const wanted = views[Number(event.key) - 1];
  if (wanted) show(wanted);
  else if (event.key === '/') document.querySelector<HTMLElement>('#search')?.focus();
  else return;
  event.preventDefault();
}

export function App(): VNode {
  const answer = useAnswer('templates/project', stamps.value && {}, [stamps.value?.config, stamps.value?.templates]);
  // A half-saved config must not take an open editor away.
  const lastGood = useRef<ProjectFacts | undefined>(undefined);
  const project = (lastGood.current = answer.value ?? lastGood.current);
  useListed('project', outage.value.length > 0 ? [] : answer.diagnostics);
  useEffect(() => addEventListener('keydown', onShortcut), []);
  useEffect(() => {
    if (project) document.title = `${project.name} · mda studio`;
  }, [project?.name]);
  const Screen = screens[view.value];
  const other = theme.value === 'dark' ? 'light' : 'dark';
  return (
    <>
      <header>
        <h1>
          mda studio <span class="faint">{project?.name}</span>
        </h1>
        <Tabs label="Views" tabs={views} chosen={view.value} choose={(tab) => show(tab)} />
        {project && <ProblemCount />}
        <button
          class="quiet"
          aria-label={`Use the ${other} theme`}
          title={`Use the ${other} theme`}
          onClick={() => (theme.value = other)}
        >
          ◐
        </button>
      </header>
      <Problems of={outage.value.length > 0 ? outage.value : project ? [] : answer.diagnostics} />
      {project ? (
        <div class="body">
          <Tree project={project} />
          <div class="stack grow">
            <main>
              <Screen project={project} />
            </main>
            <ProblemDrawer project={project} />
          </div>
        </div>
      ) : answer.diagnostics.length + outage.value.length === 0 ? (
        <Busy>Opening the project…</Busy>
      ) : (
        <FileView />
      )}
    </>
  );
}
