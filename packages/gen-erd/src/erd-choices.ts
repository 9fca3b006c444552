/**
 * The names and keys that a diagram leaves open. Each is chosen by a template of `erd-to-data-model`. Tables depend on
 * each other's key columns, so the templates are asked while the tables are worked out. A transformation that reads
 * `erdTables` without having those templates gets the answers that they give as shipped.
 */
import type { Run, Scope } from '@mdakit/template-engine';

export interface ErdChoices {
  linkTableName(source: string, target: string): string;
  valueTableName(entity: string, attribute: string): string;
  /** Of the column that refers to one of a key's. */
  keyColumnName(role: string | undefined, column: string, isWholeKey: boolean): string;
  /** The same, where that name is taken. */
  otherKeyColumnName(entity: string, wanted: string): string;
  /** Whether an attribute that has the name of a foreign key's column is that column. */
  holdsKey(name: string): boolean;
}

export function choicesOf(scope: Scope, run: Run): ErdChoices {
  return {
    linkTableName: (source, target) =>
      run.ask('Class__LinkTableName', scope, { source, target }) ?? `Join${source}To${target}`,
    valueTableName: (entity, attribute) =>
      run.ask('Class__ValueTableName', scope, { entity, attribute }) ?? `${entity}_${attribute}`,
    keyColumnName: (role, column, isWholeKey) =>
      run.ask('Class__KeyColumnName', scope, { role, column, isWholeKey }) ??
      (role && isWholeKey ? role : [role, column].filter(Boolean).join('_')),
    otherKeyColumnName: (entity, wanted) =>
      run.ask('Class__OtherKeyColumnName', scope, { entity, wanted }) ?? `${entity}_${wanted}`,
    holdsKey(name) {
      const answer = run.ask('Class__AttributeHoldsKey', scope, { name });
      return answer === undefined ? !/^(id|code|name|number)$/i.test(name) : answer === 'true';
    },
  };
}
