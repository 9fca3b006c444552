import type { Expression } from '@mdakit/expressions';
import { fail, type Annotated } from '@mdakit/model';
import { ruleDamaged } from './messages';

/** The notes of a tag `mda.rule` or `mda.derivation`, as JSON. */
export interface CheckedText {
  readonly text: string;
  /** The member that a violation names. */
  readonly path?: string | undefined;
  readonly tree: Expression;
}

export type Named = CheckedText & { readonly name: string };

function parsed(notes: string): Partial<CheckedText> | null {
  try {
    return JSON.parse(notes) as Partial<CheckedText> | null;
  } catch {
    return null;
  }
}

/** The rules or the derivation in the tags of a class or a member of a result. */
export function checkedIn(item: (Annotated & { readonly name: string }) | undefined, tag: string): Named[] {
  const tags = (item?.tags ?? []).filter(({ name }) => name === tag);
  return tags.map(({ value: name, notes = '' }) => {
    const { text, path, tree } = parsed(notes) ?? {};
    return text && tree ? { name, text, path, tree } : fail(ruleDamaged({ rule: name, tag }, { element: item?.name }));
  });
}
