import { defineMessage } from '@mdakit/model';
import type { Detail } from './contract';

function shown(value: unknown): string {
  const text = value === undefined ? 'nothing' : JSON.stringify(value);
  return text.length > 120 ? `${text.slice(0, 119)}…` : text;
}

const describe = ({ property, baseline, stored, now }: Detail): string =>
  `${property} was generated as ${shown(baseline)}, edited to ${shown(stored)}, and is now generated as ${shown(now)}.`;

export const conflictKept = defineMessage<Detail>(
  'warning',
  'conflict',
  (detail) => `The ${describe(detail)} The edit stays.`,
  'Make the source and the edit agree, or run with --on-conflict overwrite.',
);

export const conflictOverwritten = defineMessage<Detail>(
  'warning',
  'conflict-overwritten',
  (detail) => `The ${describe(detail)} The edit was overwritten.`,
);

export const conflictRefused = defineMessage<Detail>(
  'error',
  'conflict',
  (detail) => `The ${describe(detail)}`,
  'Make the source and the edit agree, or run with --on-conflict keep or overwrite.',
);

export const differsWithoutBaseline = defineMessage<Detail>(
  'warning',
  'differs-without-baseline',
  ({ property, stored, now }) =>
    `The ${property} is stored as ${shown(stored)} and generated as ${shown(now)}. No baseline says which of the two ` +
    'changed, so the stored value stays as a hand edit.',
  'To take the generated value, write it into the model, or delete the element there and run again.',
);

export const handMadeStays = defineMessage<{ kind: string; name: string }>(
  'warning',
  'hand-made-namesake',
  ({ kind, name }) => `The transformation makes the ${kind} "${name}", and the stored model has its own, which stays.`,
  'Rename or delete the stored one to get the generated one.',
);

export const staleItem = defineMessage<{ kind: string }>(
  'warning',
  'stale',
  ({ kind }) => `This ${kind} is no longer generated. It stays because it was edited, or something hand-made needs it.`,
  'Delete it from the model, or run with --prune.',
);

export const constraintPruned = defineMessage<{ name: string; needed: string }>(
  'warning',
  'constraint-pruned',
  ({ name, needed }) => `"${name}" is removed, since it would be another rule without ${needed}.`,
  'If a rule is still needed, add it to the table again.',
);

export const referencedKeyChanges = defineMessage<{ name: string; table: string; from: string; to: string }>(
  'error',
  'referenced-key-changes',
  ({ name, table, from, to }) =>
    `The hand-made foreign key "${name}" refers to (${from}) of "${table}", and after this run it would refer to ${to}.`,
  'Add a unique key over those columns and let it refer to that, or run with --prune, which removes the foreign key.',
);

export interface OutdatedName {
  readonly kind: string;
  readonly subject: string;
  /** Nothing if the run removes it. */
  readonly renamed: string | undefined;
}

const fateOf = ({ subject, renamed }: OutdatedName): string =>
  `${subject}, which this run ${renamed === undefined ? 'removes' : `renames to "${renamed}"`}`;

export const sqlOutdated = defineMessage<OutdatedName>(
  'error',
  'sql-outdated',
  (name) => `The SQL of this ${name.kind} names ${fateOf(name)}.`,
  'Change that SQL, or delete it from the model, and run again.',
);

export const sqlMaybeOutdated = defineMessage<OutdatedName>(
  'error',
  'sql-maybe-outdated',
  (name) => `The SQL of this ${name.kind} may name ${fateOf(name)}.`,
  'Read that SQL, and change it if need be. Once it is right, run with --prune.',
);

export const unresolvedEnd = defineMessage<{ kind: string; side: string; reference: string }>(
  'warning',
  'unresolved-connector-end',
  ({ kind, side, reference }) => `The ${kind} is skipped, because its ${side} refers to ${reference}.`,
  'This is to be expected when only part of a model is transformed.',
);

export const sharedReference = defineMessage<{ kind: string }>(
  'warning',
  'shared-cross-reference',
  ({ kind }) => `Several ${kind} blocks of one class have the same XRef, so they are matched by name instead.`,
  "Give TRANSFORM_REFERENCE the feature's GUID, such as attGUID, so that a rename stays a rename.",
);

export const unresolvedAssociationClass = defineMessage(
  'warning',
  'unresolved-association-class',
  () => 'The AssociationClass refers to no known element, so the connector is left without one.',
);

export const differingConnectors = defineMessage<{ kind: string; line: number }>(
  'warning',
  'differing-connector-blocks',
  ({ kind, line }) => `This ${kind} has the same identity as the one in line ${line}, but differs. The later one wins.`,
  'A connector is visited from both ends: write the same text both times.',
);

export const boundToPrimaryKey = defineMessage<{ table: string; named: string; key: string }>(
  'warning',
  'foreign-key-bound-to-primary-key',
  ({ table, named, key }) => `The foreign key names (${named}) of ${table}, and refers to its primary key (${key}).`,
);

export const unpairedColumns = defineMessage<{ source: string; target: string; from: number; to: number }>(
  'warning',
  'foreign-key-unpaired-columns',
  ({ source, target, from, to }) =>
    `The foreign key from ${source} to ${target} is skipped: its Source has ${from} columns and its key has ${to}.`,
  'Give Source one Column for each column of the key, and give the target a primary key or name its columns.',
);

export const unknownKeyColumn = defineMessage<{ key: string; table: string; column: string }>(
  'warning',
  'unknown-key-column',
  ({ key, table, column }) => `${key} names the column ${column}, which the table ${table} does not have.`,
);

const restore =
  'Restore the file from version control. Deleting it is safe too: every difference then counts as a hand edit.';

export const damagedBaseline = defineMessage<{ cause: string }>(
  'error',
  'baseline-damaged',
  ({ cause }) => `The baseline is damaged: ${cause}.`,
  restore,
);

export const conflictMarkedBaseline = defineMessage(
  'error',
  'baseline-conflict-markers',
  () => 'The baseline holds the conflict markers of an unfinished merge.',
  'Take either side of the merge for this file, and run again.',
);

export const newerBaseline = defineMessage<{ version: number }>(
  'error',
  'baseline-too-new',
  ({ version }) => `The baseline has format version ${version}, which a newer mdakit wrote.`,
  'Upgrade mdakit.',
);
