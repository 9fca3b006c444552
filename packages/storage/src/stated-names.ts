/** The names that a model gives its tables, schemas, columns and their types, which no convention changes. */
import { tagValues, type Annotated } from '@mdakit/model';

const spellings = {
  table: ['table', 'tablename', 'dbtable', 'sqltable', 'jointable', 'collectiontable'],
  schema: ['schema', 'schemaname', 'dbschema', 'sqlschema', 'tableschema'],
  column: ['column', 'columnname', 'dbcolumn', 'sqlcolumn', 'joincolumn'],
  type: ['columntype'],
};

/** An annotation such as `@Column(name="a", length=4)` is read as a tag that holds its settings. */
function nameIn(value: string): string {
  if (value.includes('=')) return /\bname\s*=\s*"([^"]*)"/i.exec(value)?.[1] ?? '';
  return /^(true|false)$/i.test(value) ? '' : value.replace(/^"(.*)"$/s, '$1');
}

/** Empty where the model leaves it to the conventions. */
export const statedNameOf = (item: Annotated, kind: keyof typeof spellings): string =>
  item.tags ? (tagValues(item, spellings[kind]).map(nameIn).find(Boolean) ?? '') : '';
