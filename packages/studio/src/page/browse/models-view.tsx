import type { VNode } from 'preact';
import { address, go, select, selection, type Selection } from '../address';
import { laneOf, useAnswer } from '../api';
import { Busy, Check, Empty } from '../parts';
import { stampsOfModel, type ProjectFacts } from '../state';
import { Canvas } from './canvas';
import { Details } from './details';
import { FileView } from './file-view';
import { insteadOfModel, Unanswered } from './no-model';

function DiagramView({ of }: { of: Selection }): VNode {
  const [stored, neighbours] = [address.value.diagram, address.value.neighbours !== undefined];
  const request = of.guid === '' ? undefined : { ...of, neighbours, stored };
  const {
    value: diagram,
    diagnostics,
    isLoading,
  } = useAnswer(`${laneOf(of.model)}/diagram`, request, stampsOfModel(of.model), 30);
  if (!diagram) return isLoading || !request ? <Busy>Laying out…</Busy> : <Unanswered diagnostics={diagnostics} />;
  const isStored = diagram.key === stored;
  return (
    <div class="columns">
      <section class="stack grow" aria-label="Diagram" aria-busy={isLoading}>
        <div class="bar">
          <h2 title={diagram.title}>{diagram.title || of.model || 'Results'}</h2>
          <Check
            isOn={neighbours && !isStored}
            set={(isOn) => go({ neighbours: isOn ? 'only' : undefined, diagram: undefined })}
          >
            Neighbours only
          </Check>
        </div>
        {diagram.note && <p class="note">{diagram.note}</p>}
        {diagram.shapes.length > 0 ? (
          <Canvas
            diagram={diagram}
            selected={of.guid}
            select={(guid) => select({ ...of, guid }, isStored ? {} : { diagram: undefined })}
          />
        ) : (
          <Empty title={`This ${isStored ? 'diagram' : 'package'} is empty`} />
        )}
      </section>
      <Details of={of} />
    </div>
  );
}

export function ModelsView({ project }: { project: ProjectFacts }): VNode {
  if (address.value.file !== undefined) return <FileView />;
  return insteadOfModel(project) ?? (selection.value ? <DiagramView of={selection.value} /> : <></>);
}
