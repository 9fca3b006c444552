/** Finds in a file that is not generated what a merge would rename, and changes nothing. */
import { append, attempt, type Diagnostic } from '@mdakit/model';
import { atLines } from './conflict';
import type { MergeRequest } from './contract';
import { isPartial, joinParts } from './declared-types';
import { decodeFile } from './file-encoding';
import { simpleNameOf } from './imports';
import type { Renames } from './member-renames';
import { followOverridden, MemberUses } from './member-uses';
import { oldNameInUse, oldNameMaybeInUse } from './messages';
import { bodyOf, membersOf, nameOf } from './outline';
import { parserFor } from './parser';
import type { SourceSyntax } from './source-syntax';
import { lineOf, textOf, withinStack, wordsOf, type Node, type Parse } from './syntax-tree';
import { renameTypes } from './type-renames';

type Request = Pick<MergeRequest, 'path' | 'edited' | 'renamedTypes' | 'surroundings'>;

/** A partial type of the user's is one with the generated type of its name, and so follows it and its members. */
function joinGeneratedParts(root: Node, { renamedTypes, surroundings }: Request, renames: Renames): void {
  const visit = (container: Node | undefined, outer: readonly string[]): void => {
    let path = outer;
    for (const member of membersOf(container)) {
      const [body, steps] = [bodyOf(member), [...path, nameOf(member)]];
      // A namespace without braces holds the rest of the file.
      if (member.role === 'namespace' && !body) path = steps;
      if (member.role === 'type' && body && isPartial(body)) {
        const old = steps.join('.');
        const [generated, now = old] = [surroundings?.findType(root, old), renamedTypes?.get(old)];
        if (generated) joinParts(body, generated);
        if (now !== old) renames.types.set(old, now);
        const constructors = membersOf(body).filter(({ role }) => role === 'constructor');
        // Where only its namespace changes, the full name shows how.
        const shown = simpleNameOf(now) === nameOf(member) ? now : simpleNameOf(now);
        for (const { name } of now === old ? [] : [member, ...(shown === now ? [] : constructors)])
          if (name && textOf(name) === nameOf(member)) renames.names.set(name, shown);
      }
      visit(body, steps);
    }
  };
  visit(root, []);
}

function resolvedUses(request: Request, text: string, parse: Parse): Diagnostic[] {
  const { path, renamedTypes, surroundings } = request;
  const { root } = parse(text, surroundings?.findType);
  const empty = parse('').root;
  const renames: Renames = { names: new Map(), types: new Map(), inComments: [], warnings: [] };
  joinGeneratedParts(root, request, renames);
  followOverridden(empty, root, renames, surroundings?.newNames);
  const uses = new MemberUses(renames, surroundings, empty);
  const types = renameTypes(root, path, renamedTypes ?? new Map(), renames.types);

  const linesByChange = new Map<string, number[]>();
  for (const { start, end, text: now } of [...types.edits, ...uses.edits(root)]) {
    const old = text.slice(start, end);
    if (old !== '' && old !== now) append(linesByChange, JSON.stringify([old, now]), lineOf({ ...root, start }));
  }
  const certain = atLines(linesByChange, ({ name: change, lines }, place) => {
    const [name, now] = JSON.parse(change) as [string, string];
    return oldNameInUse({ name, now, lines }, place);
  });
  return [...certain, ...atLines(uses.unclearLines(root, new Set(types.oldNames)), oldNameMaybeInUse)];
}

/** For a file that cannot be parsed, or whose own names clash with the new ones. */
function usesByWord({ renamedTypes, surroundings }: Request, text: string): Diagnostic[] {
  const types = [...(renamedTypes ?? [])].flatMap(([old, now]) => (old === now ? [] : simpleNameOf(old)));
  const names = new Set([...types, ...(surroundings?.oldNames ?? [])]);
  const lines = new Map<string, number[]>();
  text.split('\n').forEach((line, at) => {
    for (const word of wordsOf(line)) if (names.has(word)) append(lines, word, at + 1);
  });
  return atLines(lines, oldNameMaybeInUse);
}

/** @internal */
export async function outdatedUses(request: Request, syntax: SourceSyntax): Promise<Diagnostic[]> {
  const { text } = decodeFile(request.edited);
  const byWord = usesByWord(request, text);
  // Where a path qualifies a type, an import is outdated by a move although it names no type.
  if (byWord.length === 0 && !syntax.qualifiesByPath) return [];
  const parse = await parserFor(syntax);
  const found = attempt(() =>
    withinStack(() => (parse(text).errorAt === undefined ? resolvedUses(request, text, parse) : undefined)),
  );
  const uses = (found.ok ? found.value : undefined) ?? byWord;
  return uses.map((use) => ({ ...use, place: { file: request.path, ...use.place } }));
}
