import { controls } from './ctf/controls';
import { fieldMacroNames } from './fields';
import { blocks } from './handlebars/blocks';
import { helpers } from './handlebars/helpers';
import { builtInMacros } from './macros';
import { registeredMacros } from './macros/registered';
import type { Macro } from './run';
import type { TemplateFields } from './template-fields';
import type { TemplateSource } from './transformation';
import { viewsWith } from './views/view-of';

/** The names that a template may use, each list sorted. */
export interface Vocabulary {
  readonly macros: readonly string[];
  /** What only this language has: Handlebars' helpers and blocks, or CTF's directives. */
  readonly helpers: readonly string[];
  readonly fields: readonly string[];
}

const sorted = (names: readonly string[]): string[] => [...new Set(names)].sort();

export function vocabularyOf(
  language: TemplateSource['language'],
  registered?: Readonly<Record<string, Macro>>,
  targetFields?: readonly TemplateFields[],
): Vocabulary {
  const macros = sorted(Object.keys({ ...builtInMacros, ...registeredMacros(registered) }));
  if (language === 'hbs') {
    const fields = sorted([...viewsWith(targetFields).fieldNames, ...fieldMacroNames()]);
    return { macros, helpers: sorted(Object.keys({ ...helpers, ...blocks })), fields };
  }
  const directives = ['if', 'elseIf', 'else', 'endIf', 'endTemplate', 'list', ...Object.keys(controls)];
  return { macros, helpers: sorted(directives), fields: sorted(fieldMacroNames()) };
}
