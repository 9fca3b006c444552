import { isComputedIn, tagValue, type Element } from '@mdakit/model';

/** What the results say of a column, and its schema does not. */
export interface ColumnMarks {
  /** Where its type is a domain: what that stands for. */
  readonly baseType?: string | undefined;
  readonly isComputed?: boolean;
  readonly hasEnumType?: boolean;
  readonly hasValues?: boolean;
}

/** By the column's id. Most have none. */
export function columnMarksOf(table: Element): Record<string, ColumnMarks> {
  const marked = (table.attributes ?? []).flatMap((column) => {
    const marks = {
      baseType: tagValue(column, 'base type'),
      isComputed: isComputedIn(table, column),
      hasEnumType: tagValue(column, 'enum type') !== undefined,
      hasValues: tagValue(column, 'value') !== undefined,
    };
    return Object.values(marks).some((mark) => mark !== undefined && mark !== false)
      ? [[column.guid, marks] as const]
      : [];
  });
  return Object.fromEntries(marked);
}
