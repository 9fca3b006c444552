import { dottedName, fitForFile, toIdentifier, withinBytes, type NamingPolicy } from '@mdakit/codegen';

/** With the contextual ones that cannot name a type, or change meaning inside a property or method. */
const keywords = new Set(
  `abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
  else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is
  lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe
  ushort using virtual void volatile while async await dynamic extension file global nameof partial record required
  scoped var __arglist __makeref __reftype __refvalue`.split(/\s+/),
);

/** A keyword is a legal name once it has an `@`, so only printing needs to know them. */
export function escaped(name: string): string {
  if (!name.includes('.')) return keywords.has(name) ? `@${name}` : name;
  return name.split('.').map(escaped).join('.');
}

export const cSharpNaming: NamingPolicy = {
  legal(text, kind) {
    // A build leaves out the folders bin and obj, and a namespace System would hide the platform's.
    if (kind === 'package')
      return dottedName(text, (part) => fitForFile(toIdentifier(part)).replace(/^(bin|obj|system)$/i, '$1_'));
    const name = toIdentifier(text, kind === 'literal' ? '_' : undefined);
    if (kind === 'type') return fitForFile(name);
    // The compiler uses these for enumerations and properties, and metadata limits a name's length.
    if (name === 'value__') return 'value_';
    return withinBytes(kind === 'operation' ? name.replace(/^([gs]et)_/, '$1') : name, 500);
  },
};
