/** The views, sequences, procedures, functions and triggers of a schema. */
import {
  definitionKindOf,
  definitionTextOf,
  isExact,
  isKeptStatement,
  isTable,
  tagValue,
  type DefinitionKind,
  type Diagnostic,
  type Element,
  type Item,
} from '@mdakit/model';
import {
  bareName,
  mentionsIn,
  qualified,
  sqlName,
  storableName,
  type Definition,
  type Dialect,
  type Table,
} from '@mdakit/sql';
import { keptDefinitions } from './kept-definitions';
import { notGenerated, sequenceImplied } from './messages';

type WarnAt = (element: string, diagnostic: Diagnostic) => void;

/** What a client needs around a statement is the dialect's to add. */
const withoutTerminators = (sql: string): string =>
  sql
    .replace(/^\s*DELIMITER\s+(\S+)\s*\n([^]*?)\1\s*(DELIMITER\s*;)?\s*$/i, '$2')
    .replace(/\n\s*(GO|\/)\s*$/i, '')
    .trim()
    .replace(/\s*;+$/, '');

function nameIn(sql: string, kind: DefinitionKind): string | undefined {
  const word = kind === 'procedure' ? 'PROC(?:EDURE)?' : kind.replace(' ', String.raw`\s+`);
  const head = String.raw`\bCREATE\s+(?:\S+\s+){0,12}?${word}\s+(?:IF\s+NOT\s+EXISTS\s+)?(${sqlName})`;
  return new RegExp(head, 'iu').exec(sql)?.[1];
}

/** A view may state its query alone, and a sequence its options or nothing. */
function completed(text: string, kind: DefinitionKind, name: string): string | undefined {
  if (nameIn(text, kind)) return text;
  if (kind === 'sequence') return `CREATE SEQUENCE ${name} ${text}`.trim();
  return kind.endsWith('view') && /^(SELECT|WITH|\()/i.test(text)
    ? `CREATE ${kind.toUpperCase()} ${name} AS\n${text}`
    : undefined;
}

function definitionsIn(element: Element, dialect: Dialect, warnAt: WarnAt): Definition[] {
  const owner = (dialect.owners && tagValue(element, 'Owner')?.trim()) || undefined;
  const define = (item: Item, written: string | undefined): Definition[] => {
    const stereotyped = definitionKindOf(item);
    if (!stereotyped) return [];
    const text = withoutTerminators(written ?? '');
    const related: DefinitionKind[] =
      stereotyped === 'view' ? ['materialized view'] : stereotyped === 'procedure' ? ['function'] : [];
    const kind =
      related.find((other) => nameIn(text, other) && (other !== 'function' || !nameIn(text, stereotyped))) ??
      stereotyped;
    const sql = completed(text, kind, dialect.quote(qualified(owner, storableName(item.name, dialect, undefined))));
    const name = sql && nameIn(sql, kind);
    if (sql && name) return [{ id: item.guid, kind, name, sql }];
    warnAt(element.guid, notGenerated(`a ${kind} whose definition holds no CREATE statement`));
    return [];
  };
  return [
    ...(isTable(element) ? [] : define(element, definitionTextOf(element))),
    ...(element.operations ?? []).flatMap((operation) => define(operation, operation.code ?? operation.behavior)),
  ];
}

/** A sequence that only a default names would keep the table from being created. */
function impliedSequences(
  stated: readonly Definition[],
  tables: readonly Table[],
  { own }: Dialect,
  warnAt: WarnAt,
): Definition[] {
  const known = new Set(stated.map(({ name }) => bareName(name)));
  return tables.flatMap((table) =>
    table.columns.flatMap(({ default: initial }): Definition[] => {
      const name = initial && own?.sequenceIn?.(initial);
      if (!name || known.has(bareName(name)) || !new RegExp(`^${sqlName}$`, 'u').test(name)) return [];
      known.add(bareName(name));
      warnAt(table.id, sequenceImplied({ name }));
      return [{ id: `sequence ${bareName(name)}`, kind: 'sequence', name, sql: `CREATE SEQUENCE ${name}` }];
    }),
  );
}

const usualOrder: readonly DefinitionKind[] = [
  'sequence',
  'function',
  'view',
  'materialized view',
  'procedure',
  'trigger',
];

/** Each comes after those that it names. Sequences, and what a default or a check calls, come before the tables. */
function inLoadingOrder(definitions: readonly Definition[], tables: readonly Table[]): Definition[] {
  const ranked = definitions.toSorted((left, right) => usualOrder.indexOf(left.kind) - usualOrder.indexOf(right.kind));
  const ordered: Definition[] = [];
  const seen = new Set<Definition>();
  const place = (definition: Definition, isEarly: boolean): void => {
    if (seen.has(definition)) return;
    seen.add(definition);
    const mentions = mentionsIn(definition.sql);
    for (const other of ranked) {
      const canPrecede = isEarly ? other.kind === 'function' || other.kind === 'sequence' : other.kind !== 'trigger';
      if (canPrecede && mentions(bareName(other.name))) place(other, isEarly);
    }
    ordered.push(isEarly ? { ...definition, isEarly } : definition);
  };
  const expressions = tables.flatMap(({ columns, checks }) => [
    ...columns.flatMap((column) => column.default ?? []),
    ...checks.flatMap((check) => ('condition' in check ? check.condition : [])),
  ]);
  const called = mentionsIn(
    expressions
      .join('\n')
      .match(/[\p{L}\p{N}_$#]+(?=["`\]]?\s*\()/gu)
      ?.join() ?? '',
  );
  for (const one of ranked)
    if (one.kind === 'sequence' || (one.kind === 'function' && called(bareName(one.name)))) place(one, true);
  for (const one of ranked) place(one, false);
  return ordered;
}

export function buildDefinitions(
  elements: readonly Element[],
  tables: readonly Table[],
  dialect: Dialect,
  warnAt: WarnAt,
): Definition[] {
  const isKept = (element: Element): boolean => !isTable(element) && (isExact(element) || isKeptStatement(element));
  const kept = keptDefinitions(elements.filter(isKept), elements, tables, dialect);
  const stated = elements.flatMap((element) => (isKept(element) ? [] : definitionsIn(element, dialect, warnAt)));
  const others = [
    ...stated,
    ...impliedSequences(
      [...kept, ...stated],
      tables.filter(({ isExact }) => !isExact),
      dialect,
      warnAt,
    ),
  ];
  const all = [...kept, ...(others.length === 0 ? [] : inLoadingOrder(others, tables))];
  return [...all.filter(({ isEarly }) => isEarly), ...all.filter(({ isEarly }) => !isEarly)];
}
