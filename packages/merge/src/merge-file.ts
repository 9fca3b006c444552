import { attempt, fail, type Diagnostic } from '@mdakit/model';
import type { MergeOutcome, MergeRequest, Revision } from './contract';
import { decodeFile, type DecodedFile } from './file-encoding';
import { editConflict, nestedTooDeeply, unwritableText } from './messages';
import { parserFor } from './parser';
import { hasSameCode, mergeSource } from './source-merge';
import { withinStack } from './syntax-tree';
import { hasSameLines, mergeText } from './text-merge';

/** Brings the model's changes into a file that was edited by hand, or says why the file must be left as it is. */
export async function mergeFile(input: MergeRequest): Promise<MergeOutcome> {
  const file = decodeFile(input.edited);
  const parse = input.syntax === 'text' ? undefined : await parserFor(input.syntax);
  const result = attempt((report) => {
    const text = parse ? withinStack(() => mergeSource(input, file, parse, report)) : mergeLines(input, file);
    if (text === undefined) return fail(nestedTooDeeply(undefined, { line: 1 }));
    return text === file.text ? input.edited : encoded(text, file);
  });
  const diagnostics = result.diagnostics.map((it): Diagnostic => ({ ...it, place: { file: input.path, ...it.place } }));
  return result.ok
    ? { outcome: 'merged', bytes: result.value, diagnostics }
    : { outcome: 'left', diagnostics: diagnostics.slice(-1) };
}

function mergeLines({ base, next }: MergeRequest, { text, lineEnd }: DecodedFile): string {
  const merged = mergeText(base.content, text, next.content, lineEnd);
  if (typeof merged === 'string') return merged;
  return fail(editConflict({ cause: 'these lines were changed both by hand and by the model' }, { line: merged }));
}

function encoded(text: string, { encode }: DecodedFile): Uint8Array {
  const bytes = encode(text);
  if (typeof bytes !== 'string') return bytes;
  return fail(unwritableText({ character: bytes }, { line: text.slice(0, text.indexOf(bytes)).split('\n').length }));
}

/** Whether a file is what was generated, apart from line ends, a byte-order mark, encoding and layout. */
export async function isUntouched(
  base: Revision,
  edited: Uint8Array,
  syntax: MergeRequest['syntax'],
): Promise<boolean> {
  const { text } = decodeFile(edited);
  if (text.replaceAll('\r\n', '\n') === base.content) return true;
  if (syntax === 'text') return hasSameLines(base.content, text);
  const parse = await parserFor(syntax);
  return withinStack(() => hasSameCode(base.content, text, parse)) ?? false;
}
