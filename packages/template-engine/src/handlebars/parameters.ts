/** Which `@` variables a set's templates take and give. It goes by their text, so that none is parsed before it runs. */
import type { TemplateSource } from '../transformation';

/** What `each`, `list` and calls from CTF provide or consume without anyone's declaration. */
export const isBuiltIn = (name: string): boolean => /^(index|key|first|last|separator|parameter\d\d?)$/.test(name);

const matches = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, one = '']) => one);

/** The names after each `@param` in the comment at a template's head. Nothing when there is no `@param`. */
export function declaredIn(text: string): string[] | undefined {
  const head = /^\s*\{\{~?!.*?\}\}/s.exec(text)?.[0] ?? '';
  const lists = matches(head, /@param\b *((?:\w+, *)*\w*)/g);
  return lists.length > 0 ? lists.flatMap((list) => matches(list, /(\w+)/g)) : undefined;
}

export interface Parameters {
  /** What a template declares or, having no declaration, reads. */
  readonly taken: readonly string[];
  /** What a call passes or a template declares. */
  readonly given: readonly string[];
}

/** Replaced templates count too, so that an override may ignore what its callers pass. */
export function parametersOf(templates: readonly TemplateSource[]): Parameters {
  const texts = templates.filter(({ language }) => language === 'hbs').map(({ text }) => text);
  const calls = texts.flatMap((text) => matches(text, /(?:\{\{~?\s*>|[{(~]\s*(?:list|include)\s)(.*?)\}\}/gs));
  return {
    taken: texts.flatMap((text) => declaredIn(text) ?? matches(text, /@(?:\.\.\/)*([\p{L}\w-]+)/gu)),
    given: [...texts.flatMap((text) => declaredIn(text) ?? []), ...matches(calls.join(' '), /([\p{L}\w-]+)\s*=/gu)],
  };
}
