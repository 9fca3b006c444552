import {
  isNewGuid,
  isNullDefault,
  itemDefaults,
  literalNamedBy,
  now,
  readDefault,
  type SpelledKind,
} from '@mdakit/codegen';
import { isEnumeration, literalsOf } from '@mdakit/model';
import { nestingOf, type Run, type Scope, type TypeStructure } from '@mdakit/template-engine';
import { literalTextsOf } from './literal-texts';
import { commonTypeIn } from './shapes';

// prettier-ignore
const kinds: Readonly<Record<string, SpelledKind>> = {
  string: 'text', text: 'text', char: 'text', boolean: 'boolean', guid: 'uuid', uri: 'uri', duration: 'duration',
  byte: 'integer', short: 'integer', integer: 'integer', long: 'integer', biginteger: 'integer',
  float: 'decimal', double: 'decimal', decimal: 'decimal', money: 'decimal',
  date: 'date', time: 'time', datetime: 'datetime', instant: 'instant',
};

const writtenIn = ({ attribute, parameter }: Scope): string | undefined => {
  const written = (parameter ?? attribute)?.default;
  return written === undefined || isNullDefault(written) ? undefined : written;
};

function jsonOf(written: string, item: TypeStructure, run: Run): string | undefined {
  if (item.kind === 'element' && isEnumeration(item.element)) {
    const literals = literalsOf(run.index, item.element);
    const names = literals.map(({ name }) => name);
    return JSON.stringify(literalTextsOf(literals, names)[literalNamedBy(written, names)]);
  }
  const common = commonTypeIn(run, item) ?? '';
  const kind = kinds[common];
  const value = kind && readDefault(written, kind);
  // A call that is not in quotes is code of some language, and no text.
  if (typeof value !== 'string' || (kind === 'text' && /^[\w.]+\(\)$/.test(written.trim()))) return undefined;
  if (common === 'char' && value.length !== 1) return undefined;
  const isBare = common !== 'biginteger' && (kind === 'integer' || kind === 'decimal' || kind === 'boolean');
  return isBare ? value : JSON.stringify(value);
}

/** The default of the attribute or parameter in scope as JSON, if it is a constant of its type. */
export function defaultOf(scope: Scope, run: Run): string | undefined {
  const written = writtenIn(scope);
  if (written === undefined) return undefined;
  const { levels, item } = nestingOf(scope, run);
  if (levels.length === 0) return jsonOf(written, item, run);
  const items = levels.length === 1 && !levels[0] && itemDefaults(written, (one) => jsonOf(one, item, run));
  return items ? `[${items.join()}]` : undefined;
}

/** Its default is the present time or a new GUID. */
export function hasComputedDefault(scope: Scope, run: Run): boolean {
  const [written, { levels, item }] = [writtenIn(scope), nestingOf(scope, run)];
  const kind = kinds[commonTypeIn(run, item) ?? ''];
  if (written === undefined || !kind || levels.length > 0) return false;
  return kind === 'uuid' ? isNewGuid(written) : readDefault(written, kind) === now;
}

export const hasDefault = (scope: Scope): boolean => writtenIn(scope) !== undefined;
