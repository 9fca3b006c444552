import { attemptAsync, fail, type Result } from '@mdakit/model';
import type { Project } from '@mdakit/pipeline';
import { findTransformation, transformationNames } from '@mdakit/stages';
import type { TemplateSource } from '@mdakit/template-engine';
import { notExported, nothingToExport } from './messages';
import { printReferenceData, storedTypeOf } from './reference-data';
import { currentRegistry, TemplateLayers } from './template-layers';

export interface ExportedTemplates {
  /** Enterprise Architect's reference data. */
  readonly text: string;
  readonly templates: number;
}

/** The CTF templates of the named transformations, or of all. */
export function exportTemplates(project: Project, names: readonly string[] = []): Promise<Result<ExportedTemplates>> {
  return attemptAsync(async (report) => {
    const registry = await currentRegistry(project, report);
    const sets = new Map<string, TemplateSource[]>();
    for (const name of names.length > 0 ? names : transformationNames(registry)) {
      const { effective, modified } = new TemplateLayers(registry, name);
      const set = findTransformation(registry, name);
      // Enterprise Architect has default code templates of its own.
      const templates = [...(set.writes ? modified : effective.values())].filter(({ language }) => language === 'ctf');
      templates.sort((left, right) => (left.file < right.file ? -1 : 1));
      if (templates.length > 0) sets.set(storedTypeOf(set), templates);
      else if (names.length > 0) fail(nothingToExport({ what: `The transformation ${name}` }));
      for (const { language, file } of modified) if (language !== 'ctf') report(notExported(undefined, { file }));
    }
    if (sets.size === 0) fail(nothingToExport({ what: 'The project' }));
    return { text: printReferenceData(sets), templates: [...sets.values()].flat().length };
  });
}
