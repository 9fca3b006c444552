/**
 * Takes hand-written code along with a member that moves to another class. The files are rewritten as if the member
 * had always stood there, and the usual merge does the rest.
 */
import { append } from '@mdakit/model';
import type { Revision } from './contract';
import { decodeFile } from './file-encoding';
import { importsOf, insertImports, namesImportedIn, simpleNameOf } from './imports';
import { mergeFile } from './merge-file';
import { findMovedMembers, mayGiveCode, type MovedMember, type Turnover } from './moved-members';
import { itemsOf, membersOf, nameOf, namesUsedIn, signatureKey, typeBodyIn, type Declaration } from './outline';
import { parserFor } from './parser';
import { indentAt } from './restyle';
import type { SourceSyntax, TypeNames } from './source-syntax';
import { applyEdits, lineOf, textOf, type Edit, type Node, type Parse } from './syntax-tree';
import type { TypeFile, TypeRevision } from './type-files';
import { visibleTypes } from './type-renames';

/** What to merge a file from, in place of what was generated last time and what is on disk. */
export interface Prepared {
  readonly base: Revision;
  readonly edited: Uint8Array;
}

export interface Carriage<File> {
  readonly prepared: ReadonlyMap<File, Prepared>;
  /** Neither file of a move may be written without the other. */
  readonly moves: readonly { readonly name: string; readonly from: File; readonly to: File }[];
}

/** With the white space before it. */
function removal({ source, start, end }: Node): Edit {
  return { start: source.text.slice(0, start).trimEnd().length, end, text: '' };
}

function appended(body: Node | undefined, members: readonly Declaration[], lineEnd: string): Edit[] {
  const items = body && members.length > 0 ? itemsOf(body) : [];
  const closing = items.at(-1)?.named ? undefined : items.at(-1);
  const last = items.at(closing ? -2 : -1);
  if (!last) return [];
  const text = members.map((member) => indentAt(member) + textOf(member)).join('\n\n');
  const whole = `${last.type === '{' ? '\n' : '\n\n'}${text}${closing && lineOf(last) === lineOf(closing) ? '\n' : ''}`;
  return [{ start: last.end, end: last.end, text: whole.replace(/\r?\n/g, lineEnd) }];
}

/** A revision with other members in its type. Each that has a model id keeps it. */
function withMembers(
  revision: TypeRevision,
  removed: readonly string[],
  added: readonly (readonly [id: string | undefined, member: Declaration])[],
  parse: Parse,
): TypeRevision {
  const bodyIn = (text: string): Node | undefined => typeBodyIn(parse(text).root, simpleNameOf(revision.typeName));
  const body = bodyIn(revision.content);
  const leaving = membersOf(body).filter((member) => removed.includes(signatureKey(member)));
  const arriving = added.map(([, member]) => member);
  const edits = [...leaving.map(removal), ...appended(body, arriving, '\n')];
  const lineAt = (at: number): number => revision.content.slice(0, at).split('\n').length;
  const stretches = edits.map(({ start, end, text }) => ({ first: lineAt(start), last: lineAt(end), text }));
  const symbols: Record<string, number> = {};
  for (const [id, line] of Object.entries(revision.symbols ?? {})) {
    const above = stretches.filter(({ first }) => first < line);
    if (above.some(({ last }) => line <= last)) continue;
    symbols[id] = above.reduce((at, { first, last, text }) => at + text.split('\n').length - 1 - (last - first), line);
  }
  const content = applyEdits(revision.content, edits);
  for (const [id, member] of added) {
    const name = membersOf(bodyIn(content)).findLast((it) => signatureKey(it) === signatureKey(member))?.name;
    if (id !== undefined && name) symbols[id] = lineOf(name);
  }
  return { ...revision, content, symbols };
}

/** What the file with this root lacks to compile a member's code. */
function importsFor(
  moves: readonly MovedMember[],
  root: Node,
  path: string,
  types: TypeNames,
  lineEnd: string,
): Edit[] {
  const { imports } = root.source.syntax;
  const needs = moves.map(({ edited, from }) => {
    const [names, { path: origin = '', typeName = '' } = {}] = [namesUsedIn(edited), from.file.base];
    const seen = [typeName, ...visibleTypes(from.root, origin, types).visible.values()];
    const generated = seen.filter((type) => types.has(type) && names.has(simpleNameOf(type)));
    const { statements, edits = [] } = imports.carry({ root: from.root, path: origin }, { root, path }, names);
    return { edits, statements: [...statements, ...(imports.statementsFor?.(root, generated) ?? [])] };
  });
  const statements = needs.flatMap((need) => need.statements);
  return [...insertImports(root, statements, lineEnd), ...needs.flatMap(({ edits }) => edits)];
}

/** A member that is pushed down stays too while other code of its old class uses it. */
function canLeave({ edited, from, isPulledUp }: MovedMember): boolean {
  const staying = membersOf(from.body).filter((member) => from.leaving.every((it) => it.edited !== member));
  return isPulledUp || !staying.some((member) => namesUsedIn(member).has(nameOf(edited)));
}

/** In a file that is to go, the generated code comes back, so that the file may count as untouched. */
function withoutDeparted({ file, root }: Turnover, moves: readonly MovedMember[], parse: Parse): string {
  const edits = moves
    .filter(canLeave)
    .map(({ edited, base }) => (file.next ? removal(edited) : { ...edited, text: textOf(base) }));
  const rest = parse(applyEdits(root.source.text, edits)).root;
  const generated = namesImportedIn(parse(file.base?.content ?? '').root);
  const isSpare = (name: string): boolean =>
    namesUsedIn(root).has(name) && !namesUsedIn(rest).has(name) && !generated.has(name);
  const spare = importsOf(rest).filter((statement) => {
    const names = root.source.syntax.imports.namesBoundBy(statement);
    return names.length > 0 && names.every(isSpare);
  });
  return applyEdits(rest.source.text, spare.map(removal)).trimStart();
}

function prepare(
  turnover: Turnover,
  moves: readonly MovedMember[],
  types: TypeNames,
  parse: Parse,
): Prepared | undefined {
  const { file } = turnover;
  const departed = moves.filter(({ from }) => from === turnover);
  const arrived = [...new Map(moves.filter(({ to }) => to === turnover).map((move) => [move.next, move])).values()];
  const arrivals = arrived.map(({ next }) => signatureKey(next));
  const start = (file.edited && file.base) ?? (file.next && withMembers(file.next, arrivals, [], parse));
  if (!start) return undefined;
  const { text, lineEnd, encode } = decodeFile(file.edited ?? Buffer.from(start.content));
  const { root } = parse(departed.length > 0 ? withoutDeparted(turnover, departed, parse) : text);
  const body = typeBodyIn(root, simpleNameOf(start.typeName));
  const written = arrived.map(({ edited }) => edited);
  const edits = [...importsFor(arrived, root, start.path, types, lineEnd), ...appended(body, written, lineEnd)];
  const edited = encode(applyEdits(root.source.text, edits));
  const generated = arrived.map((move) => [move.id, move.base] as const);
  const base = withMembers(start, [], generated, parse);
  return typeof edited === 'string' ? undefined : { base, edited };
}

export async function carryMembers<File extends TypeFile>(
  files: readonly File[],
  syntax: SourceSyntax,
): Promise<Carriage<File>> {
  if (!files.some(mayGiveCode)) return { prepared: new Map(), moves: [] };
  const parse = await parserFor(syntax);
  const types = new Map(files.flatMap(({ base }) => (base ? [[base.typeName, base.typeName] as const] : [])));

  // An edit that conflicts with what the member has become stays where it is, and is reported there.
  const fits = async (move: MovedMember): Promise<boolean> => {
    const { next } = move.to.file;
    const to = { ...move.to, file: { next } };
    const trial = prepare(to, [{ ...move, to }], types, parse);
    return !!next && !!trial && (await mergeFile({ path: next.path, syntax, next, ...trial })).outcome === 'merged';
  };
  let moves: MovedMember[] = [];
  for (const move of findMovedMembers(files, parse)) if (await fits(move)) moves.push(move);

  for (;;) {
    const concerned = new Map<Turnover, MovedMember[]>();
    for (const move of moves) for (const turnover of [move.from, move.to]) append(concerned, turnover, move);
    const results = new Map([...concerned].map(([turnover, own]) => [turnover, prepare(turnover, own, types, parse)]));
    const possible = moves.filter(({ from, to }) => results.get(from) && results.get(to));
    if (possible.length === moves.length) {
      const prepared = [...results].flatMap(([{ file }, result]) => (result ? [[file as File, result] as const] : []));
      const made = moves.map((it) => ({ name: nameOf(it.edited), from: it.from.file as File, to: it.to.file as File }));
      return { prepared: new Map(prepared), moves: made };
    }
    moves = possible;
  }
}
