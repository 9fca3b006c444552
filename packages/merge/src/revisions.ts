import { append, fail } from '@mdakit/model';
import type { Revision } from './contract';
import { unparsableEdit, unparsableGenerated } from './messages';
import { allMembers } from './outline';
import { lineOf, type FindType, type Node, type Parse } from './syntax-tree';

/** The model id of each member, in the order of `allMembers`. */
function idsOf(root: Node, { symbols = {} }: Revision): (string | undefined)[] {
  const onLine = new Map<number, string[]>();
  for (const [id, line] of Object.entries(symbols)) append(onLine, line, id);
  let [line, at] = [1, 0];
  return allMembers(root).map(({ name, role }) => {
    if (!name || role === 'namespace') return undefined;
    for (; at < name.start; at++) if (root.source.text[at] === '\n') line++;
    return onLine.get(line)?.shift();
  });
}

/** The old and new text of each declaration's line that has changed. No parser is needed. */
export function changedLines(base: Revision, next: Revision | undefined): (readonly [string, string | undefined])[] {
  if (base.content === next?.content) return [];
  const [before, now] = [base.content.split('\n'), next?.content.split('\n') ?? []];
  return Object.entries(base.symbols ?? {})
    .map(([id, line]) => [before[line - 1] ?? '', now[(next?.symbols?.[id] ?? 0) - 1]] as const)
    .filter(([old, changed]) => old !== changed);
}

/** The trees of one file's revisions, and the model id of each generated declaration in them. */
export class Revisions {
  readonly ids = new Map<Node, string>();
  readonly edited: Node;

  constructor(
    editedText: string,
    private readonly parse: Parse,
    findType?: FindType,
  ) {
    this.edited = this.#parsed(editedText, unparsableEdit, findType);
  }

  /** In the form of the edited file. */
  generated(revision: Revision, findType?: FindType): Node {
    const root = this.#parsed(revision.content, unparsableGenerated, findType);
    const members = allMembers(root);
    idsOf(root, revision).forEach((id, at) => id === undefined || this.ids.set(members[at] ?? root, id));
    return this.rewritten(root, root.source.syntax.matchForm?.(root, this.edited) ?? root.source.text, findType);
  }

  /** The tree of a text that has the same members as `root`, which keep their ids. */
  rewritten(root: Node, text: string, findType?: FindType): Node {
    if (text === root.source.text) return root;
    const rewritten = this.parse(text, findType).root;
    const members = allMembers(root);
    allMembers(rewritten).forEach((member, at) => {
      const id = this.ids.get(members[at] ?? member);
      if (id !== undefined) this.ids.set(member, id);
    });
    return rewritten;
  }

  #parsed(text: string, message: typeof unparsableEdit, findType: FindType | undefined): Node {
    const { root, errorAt } = this.parse(text, findType);
    return errorAt === undefined ? root : fail(message(undefined, { line: lineOf({ ...root, start: errorAt }) }));
  }
}
