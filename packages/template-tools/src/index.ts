export { newTransformation, overrideTemplate, resetTemplates, saveTemplate } from './edit-templates';
export { exportTemplates, type ExportedTemplates } from './export-templates';
export { importTemplates, type ImportOutcome, type ImportRequest } from './import-templates';
export { completionsOf, listTemplates, listTransformations, showTemplate } from './list-templates';
export type { Completions, TemplateEntry, TransformationEntry } from './list-templates';
export { previewTemplate, type Preview, type PreviewRequest } from './preview';
export type { TemplateAddress } from './template-layers';
export { syntaxFaultsOf } from './template-syntax';
export { spellingOf, type Spelling } from './spelling';
