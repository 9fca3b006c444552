import type { Model, Report } from '@mdakit/model';
import { codeSetOf, isInProject, isPrintedInCode, type Registry } from '@mdakit/stages';
import { projectTemplatesNotRun } from '../messages';

/** Names the code and DDL templates of an Enterprise Architect project, unless they have been imported. */
export function reportOwnTemplates({ repository }: Model, registry: Registry, file: string, report: Report): void {
  for (const type of repository?.templates ?? []) {
    const language = type.replace(/_(Code|DDL)_Template$/i, '');
    const set = codeSetOf(registry, language);
    const isImported = registry.transformations.some((layer) => isInProject(layer) && layer.name === set);
    const isInCode = /_DDL_/i.test(type) || isPrintedInCode(registry, language);
    if (isInCode || !isImported) report(projectTemplatesNotRun({ type, language, isInCode }, { file }));
  }
}
