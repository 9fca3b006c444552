import { isUtf8 } from 'node:buffer';
import { Failure } from '@mdakit/model';
import { decodeText, markedEncoding, type SourceFile } from '@mdakit/model-io';
import { plainText, type ScriptText } from './split-script';

export function wholeText(file: SourceFile, encoding: string | undefined, linesBefore = 0): string {
  const result = decodeText(file, encoding);
  if (result.ok) return result.value;
  const moved = result.diagnostics.map(({ place, ...rest }) => ({
    ...rest,
    place: { ...place, ...(place?.line && { line: place.line + linesBefore }) },
  }));
  throw new Failure(moved);
}

/** A dump's rows may hold any bytes, and may be most of it. So only the statements that are read are decoded. */
export function scriptTextOf(file: SourceFile, encoding: string | undefined): ScriptText {
  const all = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.byteLength);
  const endsLinesInReturns = !all.includes(10) && all.includes(13);
  if (markedEncoding(all) ?? (endsLinesInReturns || all.length > 400 * 2 ** 20 || (encoding && !isUtf8(all))))
    return plainText(wholeText(file, encoding));
  // Files that were joined each bring their byte-order mark. Spaces keep the offsets.
  const view = all.toString('latin1').replaceAll('\xEF\xBB\xBF', '   ');
  const decode = (start: number, end: number): string => {
    const bytes = all.subarray(start, end);
    if (isUtf8(bytes)) return bytes.toString();
    return wholeText({ name: file.name, bytes }, undefined, view.slice(0, start).split('\n').length - 1);
  };
  return { view, decode };
}
