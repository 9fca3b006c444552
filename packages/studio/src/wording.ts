/** Messages are worded for the command line. Where the page has a control for what they ask, they name that instead. */
import type { Diagnostic } from '@mdakit/model';

/** The labels of the controls that messages name. */
export const controls = {
  prune: 'Prune edited ones without a source',
  chain: 'Rerun what was earlier run on them',
  onConflict: 'On conflict',
  generate: 'Generate code on result',
  allowLoss: 'Allow steps that can lose data',
  fill: 'Values',
  sql: 'Statements',
  timeZone: 'Time zone',
  restore: 'Restore default',
  previewRun: 'Preview mda run',
} as const;

const { prune, chain, onConflict, generate, allowLoss, fill, sql, timeZone, restore, previewRun } = controls;

const rewordings: readonly (readonly [RegExp, string])[] = [
  [/run (?:again |once )?with --prune/g, `tick “${prune}” in Transform and preview again`],
  [/With --prune/g, `With “${prune}” ticked in Transform`],
  [/run with --on-conflict keep or overwrite/g, `choose under “${onConflict}” in Transform which of them stays`],
  [/run with --on-conflict overwrite/g, `choose “Overwrite it” under “${onConflict}” in Transform`],
  [/with --db, or with/g, 'with'],
  [/, or leave out --diagram for an automatic layout/g, ''],
  [/--chain/g, `“${chain}”`],
  [/add --allow-destructive/g, `tick “${allowLoss}”`],
  [
    /write it again with --time-zone, such as --time-zone (\S+), or with --fill/g,
    `enter their zone, such as $1, under “${timeZone}”, or compute them under “${fill}”`,
  ],
  [
    /Write --fill (".*") for a table that stays, or give statements with --sql/g,
    `Write $1 under “${fill}” for a table that stays, or use “${sql}”`,
  ],
  [/with --fill/g, `under “${fill}”`],
  [/Give it one: mda migrate --name .*/g, 'Enter one under “Name”.'],
  [/Run "mda migrate --name NAME" and commit the result/g, 'Write it in Migration, and commit the result'],
  [/run mda migrate: it writes/g, 'use Migration: it writes'],
  [/mda migrate does not write/g, 'Migration does not write'],
  [/Run "mda run" and commit/g, `Apply “${previewRun}” in Transform, and commit`],
  [/Name a model file, or run mda transform first/g, 'Preview and apply a transformation in Transform first'],
  [/Run the two together, as in -t ddl,jpa/g, 'Add both in Transform'],
  [/, as in -t java:junit/g, ', each under “Then run on the results of…” in Transform'],
  [/Raise the limit, or select/g, 'Raise the limit in the terminal that starts the studio, or select'],
  [/Run the ddl transformation first: .*/g, 'Apply the transformation ddl in Transform first.'],
  [/Run "mda run", or "mda transform" again, first/g, 'Preview and apply it in Transform first'],
  [/(?::| with:) mda transform MODEL -t NAME --generate/g, ` in Transform, with “${generate}” ticked.`],
  [/ with: mda transform MODEL -t ddl --db PRODUCT --generate/g, ' in Transform: add ddl, and choose its db.'],
  [
    /, or --output NAME=PATH\. --option folder= forgets a remembered folder/g,
    '. Emptying its option folder in Transform forgets a remembered one',
  ],
  [/, and "mda run --check" fails/g, ''],
  [/for example with --encoding ([\w-]+)/g, 'for example as "encoding: $1" beside its "file" in mda.config.yaml'],
  [/give --encoding a name/g, 'give its "encoding" in mda.config.yaml a name'],
  [/change that one with: mda templates override/g, 'choose that one in the list and edit its templates.'],
  [/remove it first with: mda templates reset/g, `remove it first with “${restore}”.`],
  [/Read it again, and repeat the edit/g, 'Choose which version stays, and save again'],
];

const reworded = (text: string): string =>
  rewordings.reduce((all, [pattern, words]) => all.replace(pattern, words), text);

/** A command that is still named after rewording has no control. */
const command =
  /(?<!Preview )\bmda (?:adopt|db|export|generate|import|init|inspect|migrate|rename|run|templates|transform)\b/;

/** The message with its remedy. What follows a command begins a line, so that it is not copied with that. */
export function wordsOf({ message, remedy }: Pick<Diagnostic, 'message' | 'remedy'>): string {
  const words = [message, remedy ?? []].flat().map(reworded);
  const [name] = command.exec(words.join(' ')) ?? [];
  if (name === undefined) return words.join(' ');
  return [...words, `The studio has no control for “${name}”: run it in a terminal.`].join('\n');
}
