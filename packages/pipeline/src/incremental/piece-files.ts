/** The pieces of a recording, in a file for each package, so that an edit rewrites few of them. */
import { groupBy } from '@mdakit/model';
import { digest, type PendingFiles } from '@mdakit/project';
import { idName } from '@mdakit/store';
import type { Piece } from '@mdakit/template-engine';
import { readCached, writeCached } from './cache-files';

/** The digest of each file, by its name. */
export type PieceFiles = Readonly<Record<string, string>>;

type Pieces = ReadonlyMap<string, Piece>;

/** Nothing unless all the files are those that were written together. */
export function readPieces(files: PendingFiles, folder: string, names: PieceFiles): Pieces | undefined {
  const pieces = new Map<string, Piece>();
  for (const [name, known] of Object.entries(names)) {
    const path = `${folder}/${name}`;
    const held = digest(files.read(path) ?? '') === known ? readCached<Piece[]>(files, path) : undefined;
    if (!held) return undefined;
    for (const piece of held) pieces.set(piece.key, piece);
  }
  return pieces;
}

function byHolder(pieces: Pieces | undefined): Map<string, Piece[]> {
  return groupBy(pieces?.values() ?? [], (piece) => piece.holder);
}

export function writePieces(
  files: PendingFiles,
  folder: string,
  pieces: Pieces,
  earlier: { readonly pieces: Pieces; readonly names: PieceFiles } | undefined,
): PieceFiles {
  const before = byHolder(earlier?.pieces);
  const names: Record<string, string> = {};
  for (const [holder, held] of byHolder(pieces)) {
    const [name, old] = [idName(holder), before.get(holder)];
    const isSame = old?.length === held.length && held.every((piece) => earlier?.pieces.get(piece.key) === piece);
    names[name] = (isSame ? earlier?.names[name] : undefined) ?? writeCached(files, `${folder}/${name}`, held);
  }
  for (const path of files.list(folder)) if (!(path.slice(folder.length + 1) in names)) files.remove(path);
  return names;
}
