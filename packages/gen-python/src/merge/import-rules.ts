/** A type's qualified name is its module and its own: `shop.order.Order`. Imports may also stand in an `if` or a method. */
import {
  childOf,
  descendants,
  importsOf,
  namesImportedIn,
  qualifierOf,
  simpleNameOf,
  textOf,
  type Edit,
  type ImportRules,
  type Node,
} from '@mdakit/merge';

const namedIn = (statement: Node): Node[] => statement.children.filter(({ field }) => field === 'name');
const importedBy = (name: Node): Node => childOf(name, 'name') ?? name;

function pathOf(statement: Node): string {
  const [module, [first]] = [childOf(statement, 'module_name'), namedIn(statement)];
  // Each type has a module of its own, so a module of the model stands for its type.
  return module ? textOf(module) : first ? textOf(importedBy(first)) : '';
}

const namesBoundBy = (statement: Node): string[] =>
  namedIn(statement).map((name) => textOf(childOf(name, 'alias') ?? name));

const follow: ImportRules['follow'] = ({ root }, all) => {
  const [visible, edits] = [new Map<string, string>(), [] as Edit[]];
  const replace = ({ start, end }: Node, text: string): number => edits.push({ start, end, text });
  for (const statement of descendants(root).filter(({ type }) => type === 'import_from_statement')) {
    const module = childOf(statement, 'module_name');
    for (const name of module ? namedIn(statement) : []) {
      const old = `${pathOf(statement)}.${textOf(importedBy(name))}`;
      const now = all.get(old);
      if (!childOf(name, 'alias')) visible.set(textOf(name), old);
      if (!module || now === undefined || now === old) continue;
      replace(module, qualifierOf(now));
      replace(importedBy(name), simpleNameOf(now));
    }
  }
  return { visible, edits };
};

export const imports: ImportRules = {
  pathOf,
  namesBoundBy,
  follow,
  isRepeated: (statement, base, edited) =>
    namesBoundBy(statement).every((name) => namesImportedIn(edited).has(name) && !namesImportedIn(base).has(name)),
  carry: ({ root: from }, { root: to }, names) => ({
    statements: importsOf(from)
      .filter((statement) => namesBoundBy(statement).some((name) => names.has(name) && !namesImportedIn(to).has(name)))
      .map(textOf),
  }),
};
