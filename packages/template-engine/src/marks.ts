/** In a traced run, Unicode's noncharacters bracket the number of the place that wrote what follows. */
const markPattern = /\uFDD0(\d+)\uFDD1/g;

export const markOf = (number: number): string => `\uFDD0${number}\uFDD1`;

export function withoutMarks(text: string): string {
  return text.includes('\uFDD0') ? text.replace(markPattern, '') : text;
}

export function isBlank(text: string): boolean {
  const first = text.search(/\S/);
  return first === -1 || (text[first] === '\uFDD0' && !/\S/.test(withoutMarks(text)));
}

/** The text without the line breaks at its end. */
export function withoutLastBreaks(text: string): string {
  for (let end = text.length; ; end--) {
    if (text[end - 1] === '\uFDD1') end = text.lastIndexOf('\uFDD0', end - 1) + 1;
    else if (text[end - 1] !== '\n' && text[end - 1] !== '\r') return text.slice(0, Math.max(end, 0));
  }
}

/** For each line, the numbers of the marks under which its first text was written, if it has any, and its end. */
export function marksByLine(lines: readonly string[]): { ofText: number | undefined; atEnd: number | undefined }[] {
  let current: number | undefined;
  return lines.map((line) => {
    let ofText: number | undefined;
    // The pieces alternate between text and the number of a mark.
    line.split(markPattern).forEach((piece, position) => {
      if (position % 2 === 1) current = Number(piece);
      else if (piece.trim() !== '') ofText ??= current;
    });
    return { ofText, atEnd: current };
  });
}
