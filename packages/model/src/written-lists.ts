/** Lists that the model keeps as the text in which people write them. */
import type { ConnectorEnd } from './model';

/** The parts of a text between the separators that are outside all quotes and brackets, trimmed. */
export function splitList(text: string, separators = ','): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|(?<!\w)'[^']*'|[-=]>|<[=>]|>=| [<>] |./gs)) {
    if (token.length === 1 && '<([{'.includes(token)) depth++;
    if (token.length === 1 && '>)]}'.includes(token) && depth > 0) depth--;
    if (depth === 0 && token.length === 1 && separators.includes(token)) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== '');
}

/** The items of `["a", "b"]`, `{1, 2}` or `List.of(1, 2)`, each as written. Nothing for another value. */
export function parseListValue(text: string): string[] | undefined {
  const list = /^\[(.*)]$|^(?:Set|Bag|Sequence|OrderedSet)?\s*\{(.*)}$|^(?:(?:List|Set)\.of|listOf|setOf)\((.*)\)$/s;
  const [whole, ...contents] = list.exec(text.trim()) ?? [];
  return whole === undefined ? undefined : splitList(contents.join(''));
}

export interface Qualifier {
  readonly name: string;
  readonly type?: string;
}

/** The keys by which the class at this end looks up the objects at the other: `floor : int; number : int`. */
export function qualifiersOf({ qualifier = '' }: Pick<ConnectorEnd, 'qualifier'>): Qualifier[] {
  return splitList(qualifier, ';,').map((entry) => {
    const [, name = entry, type] = /^(.*?)\s*(?<!:):(?!:)\s*(.+)$/s.exec(entry) ?? [];
    return type === undefined ? { name } : { name, type };
  });
}
