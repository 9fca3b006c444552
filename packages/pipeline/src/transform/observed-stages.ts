import type { IntermediaryDocument } from '@mdakit/intermediary';
import { hearSignals } from '@mdakit/project';
import type { Stage, Stages, Tools } from '@mdakit/stages';

type StageName = 'expand' | 'parse' | 'synchronize';

interface Observer {
  /** Told as each stage starts. */
  readonly onStage: (name: StageName) => void;
  readonly onDocument: (document: IntermediaryDocument) => void;
}

/** The same tools, with stages that tell what they do, and between which a run can be stopped. */
export function observed(tools: Tools, { onStage, onDocument }: Observer): Tools {
  const { stages } = tools.registry;
  const announced =
    <Input, Output>(name: StageName, stage: Stage<Input, Output>): Stage<Input, Output> =>
    async (input) => {
      await hearSignals();
      onStage(name);
      return stage(input);
    };
  const telling: Stages = {
    ...stages,
    expand: announced('expand', stages.expand),
    parse: announced('parse', stages.parse),
    synchronize: announced('synchronize', (input) => {
      onDocument(input.document);
      return stages.synchronize(input);
    }),
  };
  return { config: tools.config, registry: { ...tools.registry, stages: telling } };
}
