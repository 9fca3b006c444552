import { attemptAsync, deriveGuid, unwrap, type Diagnostic, type Model, type Result } from '@mdakit/model';
import type { Project } from '@mdakit/pipeline';
import type { TemplateSource } from '@mdakit/template-engine';
import { previewTemplate } from './preview';

/** The faults in a template's own text. A run finds them only when it reaches the template, so it is run as `File`. */
export function syntaxFaultsOf(
  project: Project,
  { language, text }: Pick<TemplateSource, 'language' | 'text'>,
): Promise<Result<Diagnostic[]>> {
  return attemptAsync(async (report) => {
    const guid = deriveGuid('Sample');
    const model: Model = {
      root: { guid: deriveGuid(), name: '', elements: [{ guid, kind: 'Class', name: 'Sample' }] },
    };
    const request = { transformation: 'copy', model, element: guid, unsaved: { name: 'File', language, text } };
    return unwrap(await previewTemplate(project, request), report)
      .diagnostics.filter(({ code, place }) => code === 'template-syntax' && place?.file?.endsWith(`/File.${language}`))
      .map(({ place, ...fault }) => ({ ...fault, place: { ...place, file: undefined, element: undefined } }));
  });
}
