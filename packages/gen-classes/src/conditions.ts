import { perObject, type Element, type Operation } from '@mdakit/model';
import { findDialect, mysql, oracle, postgresql, readCondition, sqlite, sqlserver, type Condition } from '@mdakit/sql';

const dialects = [postgresql, mysql, sqlite, sqlserver, oracle];

const readerFor = perObject((table: Element) => {
  const dialect = findDialect(table.language ?? '', dialects) ?? postgresql;
  return perObject(({ code }: Operation) => ({ condition: code ? readCondition(code, dialect) : undefined }));
});

export const conditionOf = (table: Element, check: Operation): Condition | undefined =>
  readerFor(table)(check).condition;
