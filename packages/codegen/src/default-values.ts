/** Reads a model's initial value as a value of some kind, so that a generator never pastes it in as code. */

export type ValueKind = 'text' | 'boolean' | 'integer' | 'decimal' | 'date' | 'time' | 'datetime' | 'uuid';

/** With the kinds that only programming languages tell from text. */
export type SpelledKind = ValueKind | 'instant' | 'duration' | 'uri';

/** Stands for the current date or time. */
export const now = Symbol('now');

const guidMaker =
  /^\(*(gen_random_uuid|uuid_generate_v[147]|uuid(v?[47])?|newid|newsequentialid|sys_guid|(\w+\.)*(randomUUID|NewGuid|uuid4))\(\)\)*$/i;

export function isNewGuid(written: string): boolean {
  return guidMaker.test(written.trim());
}

export function isNullDefault(text: string): boolean {
  return /^\s*\(?(null|nil|none|<none>|undefined)\)?\s*$/i.test(text);
}

function unquoted(text: string): string {
  const [, quote, inner = ''] = /^N?(["'])(.*)\1$/s.exec(text.trim()) ?? [];
  if (quote === undefined) return text;
  // A quote inside is doubled or has a backslash; `"a" and "b"` is not one quoted string.
  const escaped = new RegExp(`[\\\\${quote}]${quote}`, 'g');
  return inner.replace(escaped, '').includes(quote) ? text : inner.replace(escaped, quote);
}

function isRealDate(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`);
  return /^[1-9]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
}

function asTime(text: string): string | undefined {
  if (!/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/.test(text)) return undefined;
  return text.length === 5 ? `${text}:00` : text;
}

function asNumber(text: string, pattern: RegExp): string | undefined {
  const [, sign, digits] = pattern.exec(text) ?? [];
  return digits && (sign === '-' ? '-' : '') + digits.replace(/^0+(?=\d)/, '').replace(/^\./, '0.');
}

const currentTime =
  /^((now|today|getdate|sysdatetime|getutcdate)\(\)|current_(date|time|timestamp)(\(\))?|sysdate|(\w+\.)+(now|utcnow|today)(\(\))?|new Date\(\))$/i;

/** The value in a plain spelling (`true`, `-1.5`, `2030-01-31T10:00:00`), or nothing when it is not of that kind. */
export function readDefault(written: string, kind: SpelledKind): string | typeof now | undefined {
  if (kind === 'text') return unquoted(written);
  const text = unquoted(written.trim().replace(/^\(+(.*?(?:\(\))?)\)+$/, '$1')).trim();
  if (/date|time|instant/.test(kind) && (currentTime.test(text) || /^(now|today)$/i.test(text))) return now;
  switch (kind) {
    case 'boolean':
      return /^(true|t|yes|y|1)$/i.test(text) ? 'true' : /^(false|f|no|n|0)$/i.test(text) ? 'false' : undefined;
    case 'integer':
      return asNumber(text, /^([+-]?)(\d+)(?:\.0+|L)?$/i);
    case 'decimal':
      return asNumber(text, /^([+-]?)(\d+(?:\.\d+)?|\.\d+)[dfm]?$/i);
    case 'date':
      return isRealDate(text) ? text : undefined;
    case 'time':
      return asTime(text);
    case 'datetime': {
      const time = asTime(text.slice(11) || '00:00');
      return isRealDate(text.slice(0, 10)) && time ? `${text.slice(0, 10)}T${time}` : undefined;
    }
    case 'instant': {
      const [, local = '', offset] = /^(.*?)(Z|[+-](?:0\d|1[0-3]):[0-5]\d)$/.exec(text) ?? [];
      const moment = offset && readDefault(local, 'datetime');
      return typeof moment === 'string' ? moment + offset : undefined;
    }
    case 'duration':
      return /^P(?=.)(\d{1,6}D)?(T(?=.)(\d{1,6}H)?(\d{1,6}M)?(\d{1,6}S)?)?$/.test(text) ? text : undefined;
    case 'uri':
      return /^[a-z][a-z\d+.-]+:(\/\/\w[\w.-]*(:\d{1,4})?(?![^/?#])|\w)[\w.~:/?&=+@-]*(#[\w-]*)?$/i.test(text)
        ? text
        : undefined;
    case 'uuid':
      return /^\{?([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\}?$/i.exec(text)?.[1]?.toLowerCase();
  }
}

export function isCurrentTime(written: string): boolean {
  return currentTime.test(written.trim());
}

/** Whether an integer's digits fit a signed type of that many bits. */
export function fitsBits(digits: string, bits: number): boolean {
  return BigInt.asIntN(bits, BigInt(digits)) === BigInt(digits);
}

/** Which of an enumeration's literals a default names, as `OPEN`, `"OPEN"` or `Status.OPEN`; -1 for none. */
export function literalNamedBy(written: string, literals: readonly string[]): number {
  const text = unquoted(written).trim();
  for (const name of [text, text.replace(/^.*(\.|::)/, '')]) {
    const exact = literals.indexOf(name);
    const position = exact >= 0 ? exact : literals.findIndex((literal) => literal.toLowerCase() === name.toLowerCase());
    if (position >= 0) return position;
  }
  return -1;
}

/** How a language writes values of one type: what kind they are, and the expression for one, if it has one. */
export type Spelling = readonly [kind: SpelledKind, write: (value: string, type: string) => string | undefined];

export function integerSpelling(bits: number, suffix = ''): Spelling {
  return ['integer', (value) => (fitsBits(value, bits) ? value + suffix : undefined)];
}

export function fractionSpelling(largest: number, suffix = ''): Spelling {
  return [
    'decimal',
    (value) => (Math.abs(Number(value)) < largest ? (value.includes('.') ? value : `${value}.0`) + suffix : undefined),
  ];
}

/** A default as an expression. `current` is the one for the present date or time. */
export function spellDefault(
  written: string,
  spelling: Spelling | undefined,
  type: string,
  current: string,
): string | undefined {
  // A call that is not in quotes is code of some language, and no text.
  if (spelling?.[0] === 'text' && /^[\w.]+\(\)$/.test(written.trim())) return undefined;
  const value = spelling && readDefault(written, spelling[0]);
  return value === now ? current : value === undefined ? undefined : spelling?.[1](value, type);
}
