import type { Model, Report } from '@mdakit/model';
import { isInProject, type Registry } from '@mdakit/stages';
import { projectTemplatesNotRun } from '../messages';

/** Names the code and DDL templates of an Enterprise Architect project, unless they have been imported. */
export function reportOwnTemplates({ repository }: Model, registry: Registry, file: string, report: Report): void {
  for (const type of repository?.templates ?? []) {
    const language = type.replace(/_(Code|DDL)_Template$/i, '');
    const isOf = (name: string | undefined): boolean => name?.toLowerCase() === language.toLowerCase();
    const set = registry.transformations.find((layer) => isOf(layer.language?.name));
    const isImported = registry.transformations.some((layer) => isInProject(layer) && layer.name === set?.name);
    const isInCode = /_DDL_/i.test(type) || (!set && registry.generators.some(({ naming }) => isOf(naming?.language)));
    if (isInCode || !isImported) report(projectTemplatesNotRun({ type, language, isInCode }, { file }));
  }
}
