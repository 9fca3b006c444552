import { dottedName, fitForFile, toIdentifier, type NameKind, type NamingPolicy } from '@mdakit/codegen';

const keywords = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

const alsoReserved: Readonly<Partial<Record<NameKind, RegExp>>> = {
  // A type or variable called `java` would hide the qualified names of the platform's own types.
  type: /^(java|javax|permits|record|sealed|var|yield)$/,
  // `Class` would get the getter `getClass`.
  member: /^(java|Class)$/,
  literal: /^java$/,
  parameter: /^java$/,
};

function unreserved(name: string, kind: NameKind): string {
  if (keywords.has(name) || alsoReserved[kind]?.test(name)) return `${name}_`;
  return kind === 'type' || kind === 'package' ? fitForFile(name) : name;
}

function packageName(text: string): string {
  const name = dottedName(text, (part) => unreserved(toIdentifier(part.toLowerCase(), ''), 'package'));
  // The virtual machine refuses to load packages below `java`.
  return name.replace(/^java(?=\.|$)/, 'java_');
}

export const javaNaming: NamingPolicy = {
  legal(text, kind) {
    if (kind === 'package') return packageName(text);
    return unreserved(toIdentifier(text, kind === 'literal' ? '_' : undefined), kind);
  },
};
