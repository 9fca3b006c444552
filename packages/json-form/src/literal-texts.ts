import { tagValue, type Attribute } from '@mdakit/model';

/** What stands for each literal in JSON: its tag `jsonName`, or else its name. In a name clash, all keep their names. */
export function literalTextsOf(literals: readonly Attribute[], names: readonly string[]): readonly string[] {
  if (!literals.some(({ tags }) => tags)) return names;
  const wanted = literals.map((literal, at) => tagValue(literal, 'jsonName') || (names[at] ?? ''));
  const isShared = (text: string, at: number): boolean => wanted.some((other, place) => place !== at && other === text);
  return wanted.some((text, at) => text !== names[at] && isShared(text, at)) ? names : wanted;
}
