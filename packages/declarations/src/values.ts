/** A default as a template sees it: read as a value of its type, so that a model's text is never pasted in as code. */
import {
  fitsBits,
  isNewGuid,
  itemDefaults,
  literalFor,
  now,
  readDefault,
  type ObjectModel,
  type SpelledKind,
} from '@mdakit/codegen';
import { isEnumeration } from '@mdakit/model';
import type { TypeUse } from './type-uses';

const integers = ['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'] as const;
const spelled = [
  'text',
  'boolean',
  'decimal',
  'date',
  'time',
  'datetime',
  'instant',
  'duration',
  'uuid',
  'uri',
] as const;

/** What a manifest may say that a type of its language holds. */
export const valueKinds = [...integers, ...spelled, 'character', 'list', 'set', 'map', 'anything', 'other'] as const;

export interface Value {
  readonly type: TypeUse;
  /** In a plain spelling, such as `-1.5` or `2030-01-31T10:00:00`. Of a literal, its name. */
  readonly text?: string;
  /** The current time, or a new GUID. */
  readonly isFresh?: boolean;
  /** Since 1970, since midnight, or of a duration. */
  readonly seconds?: number;
  readonly items?: readonly Value[];
}

function secondsIn(text: string, kind: string): number | undefined {
  if (kind === 'duration') {
    const count = (unit: string): number => Number(new RegExp(`(\\d+)${unit}`).exec(text)?.[1] ?? 0);
    return ((count('D') * 24 + count('H')) * 60 + count('M')) * 60 + count('S');
  }
  const moment = { date: `${text}T00:00Z`, time: `1970-01-01T${text}Z`, datetime: `${text}Z`, instant: text }[kind];
  return moment === undefined ? undefined : Date.parse(moment) / 1000;
}

function integerOf(written: string, kind: string): string | undefined {
  const [digits, bits] = [readDefault(written, 'integer'), Number(kind.replace(/\D+/, ''))];
  if (typeof digits !== 'string') return undefined;
  const fits = kind.startsWith('u') ? !digits.startsWith('-') && fitsBits(digits, bits + 1) : fitsBits(digits, bits);
  return fits ? digits : undefined;
}

function plainValue(written: string, type: TypeUse): Value | undefined {
  const { holds } = type;
  if (isNewGuid(written)) return holds === 'uuid' || holds === 'text' ? { type, isFresh: true } : undefined;
  const kind = holds === 'character' || holds === 'anything' ? 'text' : holds;
  if (/int\d/.test(kind)) {
    const text = integerOf(written, kind);
    return text === undefined ? undefined : { type, text };
  }
  // A call that is not in quotes is code of some language, and no text.
  const isCode = kind === 'text' && /^[\w.]+\(\)$/.test(written.trim());
  const text = spelled.some((one) => one === kind) && !isCode ? readDefault(written, kind as SpelledKind) : undefined;
  if (text === now) return { type, isFresh: true };
  if (text === undefined || (holds === 'character' && !/^[ -~]$/.test(text))) return undefined;
  if (kind === 'decimal' && text.replace(/\D/g, '').length > 28) return undefined;
  return { type, text, seconds: secondsIn(text, kind) };
}

/** Nothing when it is not one of the type's values. */
export function valueOf(model: ObjectModel, written: string, type: TypeUse): Value | undefined {
  const { holds, itemType, declared } = type;
  if (itemType && holds !== 'map') {
    const read = new Map<string, Value>();
    const texts = itemDefaults(written, (item) => {
      const value = valueOf(model, item, itemType);
      return value && read.set(item, value) && item;
    });
    return texts && { type, items: texts.flatMap((item) => read.get(item) ?? []) };
  }
  if (!declared) return plainValue(written, type);
  const text = isEnumeration(declared) ? literalFor(model, declared, written) : undefined;
  return text === undefined ? undefined : { type, text };
}
