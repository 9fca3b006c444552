import type { Diagnostic } from '@mdakit/model';
import { distance } from 'fastest-levenshtein';
import { misspelledTemplate } from './messages';
import { templateKey, type TemplateSource } from './transformation';

/** A template whose name has a slip in it replaces nothing, and the run would otherwise look like a success. */
export function misspelledTemplates(templates: readonly TemplateSource[]): Diagnostic[] {
  const words = new Set(
    templates.flatMap(({ text }) => text.toLowerCase().match(/code\/[\p{L}\w.-]+|[\p{L}\p{N}_]+/gu) ?? []),
  )
    .add('file')
    .add('fileimpl');
  const isMentioned = ({ name }: TemplateSource): boolean => words.has(templateKey(name));
  const mentioned = templates.filter(isMentioned);
  return templates.flatMap((template) => {
    if (isMentioned(template)) return [];
    const key = templateKey(template.name);
    const meant = mentioned.find(({ name }) => distance(templateKey(name), key) <= 2);
    return meant ? misspelledTemplate({ name: template.name, meant: meant.name }, { file: template.file }) : [];
  });
}
