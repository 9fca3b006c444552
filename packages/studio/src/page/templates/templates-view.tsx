import type { TemplateEntry } from '@mdakit/template-tools';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { address, go } from '../address';
import { useAnswer } from '../api';
import { Badge, useInSight } from '../parts';
import { Problems } from '../problems/problems';
import { stamps, type ProjectFacts } from '../state';
import { draftOf, drafts } from './drafts';
import { dialogTitles, NewDialog } from './new-dialog';
import { Workbench } from './workbench';

/** Those of the project, and those of which only unsaved edits are left. */
function transformationsOf({ transformations }: ProjectFacts): Map<string, string> {
  const remarks = new Map(
    transformations.map(({ name, own, modified }) => [
      name,
      own ? ' (your own)' : modified.length > 0 ? ' (modified)' : '',
    ]),
  );
  for (const { transformation } of drafts.value.values())
    remarks.set(transformation, remarks.get(transformation) ?? ' (gone)');
  return remarks;
}

/** While another transformation's are on their way, those of the last. */
function useTemplates(wanted: string, exists: boolean) {
  const { value, isLoading, ...answer } = useAnswer('templates/list', { transformation: wanted }, [
    stamps.value?.config,
    stamps.value?.templates,
  ]);
  // The last refusal may have been about another transformation.
  const diagnostics = isLoading ? [] : answer.diagnostics;
  // A half-saved config must not take an open editor away.
  const lastGood = useRef(value);
  lastGood.current = value ?? (exists && lastGood.current?.transformation === wanted ? lastGood.current : undefined);
  const { transformation = wanted, templates: listed = [] } = lastGood.current ?? {};
  const isKnown = !exists || lastGood.current !== undefined || diagnostics.length > 0;
  const gone = [...drafts.value.values()]
    .filter(
      (draft) =>
        isKnown &&
        draft.transformation === transformation &&
        !listed.some(({ label }) => label === draft.template.label),
    )
    .map(({ template }) => template);
  return { transformation, listed, gone, diagnostics };
}

function TemplateRow({
  transformation,
  template,
  isCurrent,
}: {
  transformation: string;
  template: TemplateEntry;
  isCurrent: boolean;
}): VNode {
  const { label, name, classStereotype, featureStereotype, modified } = template;
  const stereotypes = [
    classStereotype && `class «${classStereotype}»`,
    featureStereotype && `feature «${featureStereotype}»`,
  ]
    .filter(Boolean)
    .join(', ');
  const row = useInSight<HTMLButtonElement>(isCurrent);
  return (
    <button
      ref={row}
      title={label}
      aria-current={isCurrent}
      onClick={() => go({ transformation, template: label, line: undefined })}
    >
      <span class="name">
        {name}
        {stereotypes && <span class="name faint variant"> {stereotypes}</span>}
      </span>
      <Badge>{draftOf(transformation, label) ? 'unsaved' : modified ? 'modified' : undefined}</Badge>
    </button>
  );
}

export function TemplatesView({ project }: { project: ProjectFacts }): VNode {
  const [dialog, setDialog] = useState<(typeof dialogTitles)[number]>();
  const names = project.transformations.map(({ name }) => name);
  const remarks = transformationsOf(project);
  const wanted =
    [address.value.transformation, project.sources[0]?.plan[0]?.name].find((name) => remarks.has(name ?? '')) ?? 'copy';
  const { transformation, listed, gone, diagnostics } = useTemplates(wanted, names.includes(wanted));
  const templates = [...gone, ...listed].sort((left, right) => (left.label < right.label ? -1 : 1));
  const current =
    [address.value.template, 'Class'].flatMap((one) => templates.find(({ label }) => label === one) ?? [])[0] ??
    templates[0];
  return (
    <div class="columns">
      <section class="stack template-list" aria-label="Templates">
        <div class="bar">
          <select
            aria-label="Transformation"
            value={wanted}
            onChange={(event) =>
              go({ transformation: event.currentTarget.value, template: undefined, line: undefined })
            }
          >
            {[...remarks].map(([name, remark]) => (
              <option key={name} value={name}>
                {name + remark}
              </option>
            ))}
          </select>
        </div>
        <div class="scroll rows">
          {templates.map((template) => (
            <TemplateRow
              key={`${transformation} ${template.label}`}
              {...{ transformation, template }}
              isCurrent={template === current}
            />
          ))}
        </div>
        <div class="rows foot">
          {dialogTitles.map((title) => (
            <button class="link" onClick={() => setDialog(title)}>
              {title}…
            </button>
          ))}
        </div>
      </section>
      {current ? (
        <Workbench
          key={`${transformation} ${current.label}`}
          {...{ project, transformation }}
          template={current}
          isGone={gone.includes(current)}
        />
      ) : (
        <Problems of={diagnostics} />
      )}
      {dialog && (
        <NewDialog
          title={dialog}
          transformations={names}
          templates={listed}
          close={() => setDialog(undefined)}
          {...{ transformation, current }}
        />
      )}
    </div>
  );
}
