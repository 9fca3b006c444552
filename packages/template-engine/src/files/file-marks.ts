/** What a template notes in a file's text, between Unicode's noncharacters, until the file is complete. */

export const declarationMark = (id: string): string => `\uFDD4${id}\uFDD5`;
export const importsMark = (group: string): string => `\uFDD6${group}\uFDD7`;

const importsLine = /^(.*)\uFDD6(.*?)\uFDD7.*\n?(\n)?/gm;

/** A place without imports takes the empty line after it along. */
export function withImports(text: string, groups: ReadonlyMap<string, ReadonlySet<string>>): string {
  return text.replace(importsLine, (_all, before: string, group: string, gap = '') => {
    const lines = [...(groups.get(group) ?? [])].sort().map((line) => `${before}${line}\n`);
    return lines.length > 0 ? lines.join('') + String(gap) : '';
  });
}

/** The text without the marks, and the line of each declaration. */
export function withSymbols(text: string): { content: string; symbols: Record<string, number> } {
  const symbols: Record<string, number> = {};
  if (!text.includes('\uFDD4')) return { content: text, symbols };
  const lines = text.split('\n').map((line, at) =>
    line.replace(/\uFDD4(.*?)\uFDD5/g, (_all, id: string) => {
      symbols[id] ??= at + 1;
      return '';
    }),
  );
  return { content: lines.join('\n'), symbols };
}
