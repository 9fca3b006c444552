import { capitalize, linesOf, stringLiteral, wrapped } from '@mdakit/codegen';
import type { Value } from '@mdakit/declarations';
import type { Imports } from './modules';

function freshValue({ type: { holds, name } }: Value, imports: Imports): string {
  if (holds === 'text') return `str(${imports.qualified('uuid.uuid4')}())`;
  if (holds === 'uuid') return `${imports.qualified('uuid.uuid4')}()`;
  if (holds === 'date') return `${imports.qualified(name)}.today()`;
  return `${imports.qualified('datetime.datetime')}.now()${holds === 'time' ? '.time()' : ''}`;
}

export function spellValue(value: Value, imports: Imports): string {
  const { type, text = '', items, seconds } = value;
  if (items) {
    const listed = items.map((item) => spellValue(item, imports)).join(', ');
    return type.holds !== 'set' ? `[${listed}]` : listed ? `{${listed}}` : 'set()';
  }
  if (value.isFresh) return freshValue(value, imports);
  if (type.declared) return `${imports.element(type.declared, true)}.${text}`;
  if (type.holds === 'boolean') return capitalize(text);
  if (type.holds === 'text' || type.holds === 'anything') return stringLiteral(text);
  if (!type.name.includes('.')) return text;
  const made = imports.qualified(type.name);
  if (type.holds === 'duration') return `${made}(seconds=${seconds})`;
  return `${made}${seconds === undefined ? '' : '.fromisoformat'}("${text}")`;
}

export function docstring(text: string | undefined): string[] {
  const [first, ...rest] = wrapped(text, 92).map((line) => line.replace(/["\\]/g, '\\$&'));
  if (first === undefined) return [];
  return rest.length === 0 ? [`"""${first}"""`] : [`"""${first}`, ...rest, '"""'];
}

/** A comment that started with `type:` or `mypy:` would speak to the type checker. */
export const comments = (text: string | undefined): string[] =>
  linesOf(text).map((line) => `# ${line.replace(/^\s*(type|mypy)\s*:/, '$1 -')}`.trimEnd());
