/** What is kept as written becomes elements, in an order that loads. */
import { deriveGuid, groupBy, sparse, type Element } from '@mdakit/model';
import { isTable, type Catalogue, type Kept } from '../catalogue/catalogue';
import { usualSequenceOf } from '../catalogue/constraints';
import { namesObject } from '../catalogue/renames';
import { Cursor } from '../script/cursor';
import { languages } from '../script/products';
import { tagsOf } from './columns';

const stereotypes: Readonly<Record<string, readonly [stereotype: string, tag: string]>> = {
  VIEW: ['view', 'viewdef'],
  'MATERIALIZED VIEW': ['materialized view', 'viewdef'],
  SEQUENCE: ['dbsequence', 'seqdef'],
  FUNCTION: ['function', 'procdef'],
  PROCEDURE: ['procedure', 'procdef'],
  TRIGGER: ['trigger', 'procdef'],
};

/** A view that was replaced, as each is in a dump of MySQL, may need what was created after it first was. */
function inLoadingOrder(all: readonly Kept[], catalogue: Catalogue): Kept[] {
  const needed = groupBy(
    all.filter(({ what }) => /VIEW|FUNCTION|AGGREGATE|^TABLE/.test(what)),
    ({ name }) => catalogue.fold(name),
  );
  const [seen, ordered] = [new Set<Kept>(), [] as Kept[]];
  const place = (kept: Kept): void => {
    if (seen.has(kept)) return;
    seen.add(kept);
    if (kept.on && !isTable(kept.on)) place(kept.on);
    const cursor = Cursor.over(kept.what.endsWith('VIEW') ? kept.sql : '', catalogue.product);
    cursor.words.forEach((word, at) => {
      if (word.kind !== 'word' && word.kind !== 'name') return;
      for (const other of needed.get(catalogue.fold(cursor.nameOf(word))) ?? [])
        if (/VIEW|TABLE/.test(other.what) ? namesObject(cursor.words, at) : cursor.words[at + 1]?.key === '(')
          place(other);
    });
    ordered.push(kept);
  };
  all.forEach(place);
  return ordered;
}

/** A new table would name the sequence of a serial after itself. One that exists has the right name already. */
export function sequenceNames(catalogue: Catalogue): Kept[] {
  return [...catalogue.tables].flatMap((table) =>
    table.columns.flatMap((column) => {
      const usual = { schema: table.schema, name: usualSequenceOf(table, column) };
      if (column.sequence === undefined || column.sequence === usual.name || table.partition) return [];
      return {
        what: '',
        name: '',
        sql: `ALTER SEQUENCE IF EXISTS ${catalogue.sqlName(usual)} RENAME TO ${catalogue.quote(column.sequence)}`,
      };
    }),
  );
}

export function definitionElements(all: readonly Kept[], catalogue: Catalogue): Element[] {
  const owners = new Set([...catalogue.tables].map(({ schema }) => schema));
  const wanted = all.filter(({ what, name }) => what !== 'SCHEMA' || !owners.has(catalogue.ownerOf(name)));
  const namesakes = groupBy(wanted, ({ what, name }) => `${what} ${name}`);
  const taken = new Set([...catalogue.tables].map(({ name }) => name.toLowerCase()));
  const ids = new Set<string>();
  return inLoadingOrder(wanted, catalogue).flatMap(({ what, schema, name, signature, on, sql, hasOwnNotNulls }) => {
    const [stereotype, tag] = stereotypes[what] ?? ['statement', 'sqldef'];
    const identity =
      what === '' ? [sql] : [what, schema ?? '', name, signature ?? '', what === 'TABLE' ? '' : (on?.name ?? '')];
    const guid = deriveGuid('definition', ...identity);
    if (ids.has(guid)) return [];
    ids.add(guid);
    const isShared = (namesakes.get(`${what} ${name}`)?.length ?? 0) > 1;
    const detail = signature === undefined ? (on ? ` on ${on.name}` : '') : `(${signature})`;
    const stem = what === '' ? sql.replace(/\s+/g, ' ').slice(0, 80).trim() : name + (isShared ? detail : '');
    let shown = stem;
    for (let count = 2; taken.has(shown.toLowerCase()); count++) shown = `${stem} ${count}`;
    taken.add(shown.toLowerCase());
    const tags = tagsOf({
      [tag]: sql,
      Owner: schema,
      exact: 'true',
      'own not nulls': hasOwnNotNulls ? 'true' : undefined,
    });
    return sparse<Element>({
      guid,
      kind: 'Class',
      name: shown,
      stereotypes: [stereotype],
      language: languages[catalogue.product],
      tags,
    });
  });
}
