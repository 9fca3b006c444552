import { hash } from 'node:crypto';

const plain = /^[A-Za-z][A-Za-z0-9_]*$/;
const foreign = /[^\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}_]+/u;

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Makes any text an identifier: `due date` gives `dueDate`, or `due_date` with a separator; `1` gives `_1`. */
export function toIdentifier(text: string, separator?: string): string {
  if (plain.test(text)) return text;
  const words = text.normalize('NFC').split(foreign).filter(Boolean);
  const joined =
    separator === undefined
      ? words.map((word, position) => (position === 0 ? word : capitalize(word))).join('')
      : words.join(separator);
  if (/^_*$/.test(joined)) return 'unnamed';
  return /^[\p{L}_]/u.test(joined) ? joined : `_${joined}`;
}

/** Such as `URLs`. Before another word, `Is` and `As` are usually words themselves. */
const pluralAcronym = /(?<!\p{Lu})(?:(?:API|KPI|URI)s|\p{Lu}+(?![AI]s\p{Lu})\p{Lu}s)(?!\p{Ll})/gu;

/** `OrderID` gives `order_id`, `ISBNCode` gives `isbn_code`, `imageURLs` gives `image_urls`. */
export function toSnakeCase(identifier: string): string {
  return splitAtCapitals(identifier.replace(pluralAcronym, (acronym) => capitalize(acronym.toLowerCase())));
}

/** As `toSnakeCase`, but a plural s starts a word with the capital before it: `image_ur_ls`. */
export function splitAtCapitals(identifier: string): string {
  return identifier.replace(/(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_').toLowerCase();
}

/** Cuts a name to a number of UTF-8 bytes. A digest of the whole keeps names that differ only at the end apart. */
export function withinBytes(name: string, limit: number): string {
  if (name.length * 3 <= limit || Buffer.byteLength(name) <= limit) return name;
  const digest = `_${hash('sha1', name, 'hex').slice(0, 6)}`;
  const kept = [...name];
  while (Buffer.byteLength(kept.join('')) > limit - digest.length) kept.pop();
  return kept.join('') + digest;
}

/** Windows keeps these for devices, with any extension. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
}

/** A name that is also that of a file or a folder. It leaves room for what a compiler appends. */
export const fitForFile = (name: string): string => (isDeviceName(name) ? `${name}_` : withinBytes(name, 100));

/** Makes each part of a dotted name legal. Empty ones are dropped, unless there is no other. */
export function dottedName(text: string, legal: (part: string) => string): string {
  const parts = text.split('.').filter((part) => part.trim() !== '');
  return (parts.length > 0 ? parts : ['']).map(legal).join('.');
}

/** One segment of a path that every file system accepts, whatever the text. */
export function toFileName(text: string): string {
  const name = text
    .normalize('NFC')
    .replace(/[\p{Cc}<>:"/\\|?*]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '_');
  return withinBytes(name === '' || isDeviceName(name) ? `_${name}` : name, 200);
}
