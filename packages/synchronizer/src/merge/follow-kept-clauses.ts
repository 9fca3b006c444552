/** What a script said of a table beyond columns and keys is kept as SQL. It follows the renames of what it names. */
import {
  isKeptStatement,
  isSqlWord,
  isTable,
  namedBy,
  respelled,
  tagValue,
  withNamesReplaced,
  wordsInSql,
  type Annotated,
  type Element,
  type Guid,
  type SqlWord,
} from '@mdakit/model';
import { pathIn, type FlatModel } from '../flat-model';
import { sqlOutdated } from '../messages';
import type { Run } from '../run';

const clauseTags = ['generated', 'where', 'definition', 'options'];
const beforeTable = [
  'table',
  'only',
  'on',
  'to',
  'of',
  'by',
  'column',
  'references',
  'from',
  'join',
  'into',
  'update',
  'inherits',
];
const parentOf =
  /^CREATE\s+TABLE\s+(?:\S+\.)?"?([^\s"(]+)[^]*?\b(?:PARTITION\s+OF\s+|INHERITS\s*\(\s*)(?:\S+\.)?"?([^\s"(),]+)/i;

function spelled(word: SqlWord, name: string, { language = '' }: Element): string {
  const isFolded = /^postgres/i.test(language)
    ? name !== name.toLowerCase()
    : /^oracle/i.test(language) && name !== name.toUpperCase();
  const quoted = { ...word, quote: word.quote || (/^(mysql|mariadb)/i.test(language) ? '`' : '"') };
  return (isFolded ? undefined : respelled(word, name)) ?? respelled(quoted, name) ?? name;
}

class ClauseFollower {
  /** The stored tables by their names in lower case. A partition stands for its parent, whose columns it has. */
  readonly #tables = new Map<string, Element>();

  constructor(
    private readonly run: Run,
    private readonly merged: FlatModel,
  ) {
    const elements = [...run.stored.elements.values()].map(({ item }) => item);
    for (const table of elements)
      if (isTable(table) && tagValue(table, 'exact')) this.#tables.set(table.name.toLowerCase(), table);
    for (const statement of elements.filter(isKeptStatement)) {
      const [, child = '', parent = ''] = parentOf.exec(tagValue(statement, 'sqldef') ?? '') ?? [];
      const table = this.#tables.get(parent.toLowerCase());
      if (table) this.#tables.set(child.toLowerCase(), table);
    }
  }

  get hasRenames(): boolean {
    const namesOf = (table: Element | undefined): string[] =>
      [table, ...(table?.attributes ?? [])].map((one) => `${one?.guid}${one?.name}`);
    return [...this.#tables.values()].some((table) => {
      const now = new Set(namesOf(this.#now(table.guid)));
      return namesOf(table).some((name) => !now.has(name));
    });
  }

  follow(before: Element, element: Element): Element {
    if (isKeptStatement(element)) return this.#followTags(before, element, ['sqldef'], element);
    if (!this.#tables.has(before.name.toLowerCase()) || !isTable(before)) return element;
    const each = <T extends Annotated & { guid: Guid }>(old: readonly T[] = [], items: readonly T[]): T[] =>
      items.map((item) =>
        this.#followTags(old.find(({ guid }) => guid === item.guid) ?? {}, item, clauseTags, element, before),
      );
    return {
      ...this.#followTags(before, element, clauseTags, element, before),
      ...(element.attributes && { attributes: each(before.attributes, element.attributes) }),
      ...(element.operations && { operations: each(before.operations, element.operations) }),
    };
  }

  #now(guid: Guid): Element | undefined {
    return this.merged.elements.get(guid)?.item;
  }

  /** SQL that comes with this run was written for the new names. */
  #followTags<T extends Annotated>(
    before: Annotated,
    item: T,
    names: readonly string[],
    holder: Element,
    table?: Element,
  ): T {
    if (!item.tags?.some(({ name }) => names.includes(name))) return item;
    const tags = item.tags.map((tag) =>
      names.includes(tag.name) && tagValue(before, tag.name) === tag.value
        ? { ...tag, value: this.#followSql(tag.value, holder, table) }
        : tag,
    );
    return { ...item, tags };
  }

  /** A column is one of the table that was last named, and outside those parentheses again one of the table before. */
  #followSql(sql: string, holder: Element, own: Element | undefined): string {
    const words = wordsInSql(sql);
    const scopes = [own];
    const replacements = new Map<SqlWord, string>();
    const follow = (word: SqlWord, subject: string, was: string, renamed: string | undefined): void => {
      if (renamed === undefined)
        this.run.report(
          sqlOutdated(
            { kind: own ? 'table' : 'statement', subject, renamed },
            { element: pathIn([this.merged], holder.guid) },
          ),
        );
      else if (renamed !== was) replacements.set(word, spelled(word, renamed, holder));
    };
    words.forEach((word, at) => {
      if (isSqlWord(word, '(')) scopes.push(scopes.at(-1));
      if (isSqlWord(word, ')') && scopes.length > 1) scopes.pop();
      if (word.kind !== 'name') return;
      let start = at - (isSqlWord(words[at - 1], '.') ? 3 : 1);
      if (isSqlWord(words[start - 1], 'inherits')) start--;
      const isQualifier = isSqlWord(words[at + 1], '.');
      const isColumnOfLast = isSqlWord(words[at - 1], '.') && namedBy(words[at - 2] ?? word, [scopes.at(-1) ?? holder]);
      const table =
        !own &&
        !isColumnOfLast &&
        (isQualifier || isSqlWord(words[start], ...beforeTable)) &&
        this.#tables.get(word.text.toLowerCase());
      if (table) {
        scopes[scopes.length - 1] = table;
        if (namedBy(word, [table])) follow(word, `the table "${table.name}"`, table.name, this.#now(table.guid)?.name);
        return;
      }
      const isCall = isSqlWord(words[at + 1], '(') && words[at + 2]?.kind !== 'constant';
      if (isQualifier || isCall || isSqlWord(words[at - 1], '::', 'collate', 'constraint', 'using')) return;
      const scope = scopes.at(-1);
      const [column, now] = [namedBy(word, scope?.attributes ?? []), scope && this.#now(scope.guid)];
      if (!scope || !column || !now) return;
      const successor = now.attributes?.find(({ guid }) => guid === column.guid) ?? namedBy(word, now.attributes ?? []);
      follow(word, `the column "${scope.name}"."${column.name}"`, column.name, successor?.name);
    });
    return withNamesReplaced(sql, words, (word) => replacements.get(word));
  }
}

export function followKeptClauses(run: Run, merged: FlatModel): void {
  const follower = new ClauseFollower(run, merged);
  if (!follower.hasRenames) return;
  for (const [guid, placed] of merged.elements) {
    const before = run.stored.elements.get(guid)?.item;
    if (before) merged.elements.set(guid, { ...placed, item: follower.follow(before, placed.item) });
  }
}
