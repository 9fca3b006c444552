import { fail } from '@mdakit/model';
import { unzipSync } from 'fflate';
import { checkLimit } from '../limits';
import { damagedFile, notAModel } from '../messages';
import type { SourceFile } from '../reader';

// MagicDraw and Cameo keep the project's own model under the first name, and what it shares under the second.
const modelEntries = [/uml_model\.model$/, /uml_model\.shared_model$/, /\.(mdxml|xmi|uml)$/i, /\.xml$/i];

/** The XMI in a zip archive such as `.mdzip` or `.zargo`, or else the file itself. Nothing else is unpacked. */
export function unpacked(file: SourceFile): [SourceFile, ...SourceFile[]] {
  if (file.bytes[0] !== 0x50 || file.bytes[1] !== 0x4b) return [file];
  const sizes = new Map<string, number>();
  unzip(file, (name, size) => void sizes.set(name, size));
  const names = [...sizes.keys()].filter((name) => !/^(\[Content_Types]|proxy\.|.*\/)/.test(name));
  const [main, shared, xmi, xml] = modelEntries.map((pattern) => names.find((name) => pattern.test(name)));
  const wanted = main ? [main, ...(shared ? [shared] : [])] : [shared ?? xmi ?? xml ?? ''].filter(Boolean);
  if (wanted.length === 0) fail(notAModel('a zip archive without a UML model in it', { file: file.name }));
  checkLimit(
    'unpackedSize',
    wanted.reduce((total, name) => total + (sizes.get(name) ?? 0), 0),
    { file: file.name },
  );
  const entries = unzip(file, (name) => wanted.includes(name));
  const [first, ...more] = wanted.map((name) => ({ name: file.name, bytes: entries[name] ?? new Uint8Array() }));
  return [first ?? file, ...more];
}

/** An entry is never unpacked beyond the size that the archive states for it. */
function unzip(
  file: SourceFile,
  wants: (name: string, size: number) => boolean | undefined,
): Record<string, Uint8Array> {
  try {
    return unzipSync(file.bytes, { filter: ({ name, originalSize }) => wants(name, originalSize) ?? false });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return fail(damagedFile({ format: 'zip', cause }, { file: file.name }));
  }
}
