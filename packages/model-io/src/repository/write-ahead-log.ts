/**
 * While a repository is open, and after a crash, SQLite keeps its latest changes in a `-wal` file beside it: a header,
 * then a frame for each page written. The format is at https://www.sqlite.org/fileformat2.html#walformat.
 */
import { fail } from '@mdakit/model';
import { checkLimit } from '../limits';
import { unusableLog } from '../messages';
import type { SourceFile } from '../reader';

const headerSize = 32;
const frameHeaderSize = 24;
/** With its lowest bit set, checksums are over big-endian words. */
const magic = 0x377f0682;
const knownVersion = 3007000;

type Checksum = readonly [number, number];

interface Committed {
  /** Where in the log the latest content of each page starts, by page number. */
  readonly pages: ReadonlyMap<number, number>;
  /** The size of the database after the last commit, or 0 when there is none. */
  readonly pageCount: number;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function continued([first, second]: Checksum, log: DataView, start: number, length: number): Checksum {
  const isLittleEndian = log.getUint32(0) === magic;
  for (let at = start; at < start + length; at += 8) {
    first = (first + log.getUint32(at, isLittleEndian) + second) >>> 0;
    second = (second + log.getUint32(at + 4, isLittleEndian) + first) >>> 0;
  }
  return [first, second];
}

const isStoredAt = ([first, second]: Checksum, log: DataView, at: number): boolean =>
  first === log.getUint32(at) && second === log.getUint32(at + 4);

function headerFault(log: DataView, pageSize: number): string | undefined {
  if (log.byteLength < headerSize) return 'it is cut short';
  if ((log.getUint32(0) & ~1) !== magic) return 'it is not a log of SQLite';
  if (!isStoredAt(continued([0, 0], log, 0, 24), log, 24)) return 'its header is damaged';
  if (log.getUint32(4) !== knownVersion) return 'it is in a newer format';
  return log.getUint32(8) === pageSize ? undefined : 'it belongs to a database with another page size';
}

/** As in SQLite, the log ends at the first frame that is torn, or is left from before the log was restarted. */
function committedIn(log: DataView, pageSize: number): Committed {
  const pages = new Map<number, number>();
  const pending = new Map<number, number>();
  const salt = log.getBigUint64(16);
  let checksum = continued([0, 0], log, 0, 24);
  let pageCount = 0;
  for (let at = headerSize; at + frameHeaderSize + pageSize <= log.byteLength; at += frameHeaderSize + pageSize) {
    const [page, countAtCommit] = [log.getUint32(at), log.getUint32(at + 4)];
    checksum = continued(continued(checksum, log, at, 8), log, at + frameHeaderSize, pageSize);
    if (page === 0 || log.getBigUint64(at + 8) !== salt || !isStoredAt(checksum, log, at + 16)) break;
    pending.set(page, at + frameHeaderSize);
    if (countAtCommit === 0) continue;
    for (const [number, start] of pending) pages.set(number, start);
    pending.clear();
    pageCount = countAtCommit;
  }
  return { pages, pageCount };
}

function pageSizeOf(database: Uint8Array): number {
  const stated = database.length < 18 ? 0 : viewOf(database).getUint16(16);
  return stated === 1 ? 65_536 : stated;
}

/** The database with the committed transactions of its log. */
export function withLog(database: SourceFile, log: Uint8Array | undefined): SourceFile {
  if (!log?.length) return database;
  const place = { file: `${database.name}-wal` };
  const pageSize = pageSizeOf(database.bytes);
  const fault = pageSize < 512 ? 'the repository states no page size' : headerFault(viewOf(log), pageSize);
  if (fault) fail(unusableLog(fault, place));
  const { pages, pageCount } = committedIn(viewOf(log), pageSize);
  if (pageCount === 0) return database;
  checkLimit('fileSize', pageCount * pageSize, place);
  const bytes = new Uint8Array(pageCount * pageSize);
  bytes.set(database.bytes.subarray(0, bytes.length));
  for (const [page, start] of pages) {
    if (page <= pageCount) bytes.set(log.subarray(start, start + pageSize), (page - 1) * pageSize);
  }
  return { name: database.name, bytes };
}
