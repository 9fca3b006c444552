import { attemptAsync, fail, type Model, type Result } from '@mdakit/model';
import { unknownFormat } from './messages';
import { printJson } from './store/print-store';

export type ExportFormat = 'json' | 'xmi' | 'plantuml' | 'mermaid';

const writers = {
  json: () => Promise.resolve({ write: printJson }),
  xmi: () => import('./xmi-export/write-xmi'),
  plantuml: () => import('./plantuml/write-plantuml'),
  mermaid: () => import('./mermaid/write-mermaid'),
};

/** JSON and XMI read back as an equal model. The two diagram languages hold what a diagram shows. */
export function writeModel(model: Model, format: ExportFormat): Promise<Result<string>> {
  return attemptAsync(async () => {
    if (!Object.hasOwn(writers, format)) fail(unknownFormat({ format, known: Object.keys(writers) }));
    return (await writers[format]()).write(model);
  });
}

/** PlantUML for people to go on editing, of classes with plain attributes. */
export async function writeDiagram(model: Model): Promise<string> {
  return (await writers.plantuml()).write(model, { isTerse: true });
}
