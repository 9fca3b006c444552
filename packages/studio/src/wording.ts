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
} as const;

const { prune, chain, onConflict, generate, allowLoss, fill, sql, timeZone, restore } = controls;

const rewordings: readonly (readonly [RegExp, string])[] = [
  [/run (?:again |once )?with --prune/g, `tick “${prune}” in Transform and preview again`],
  [/With --prune/g, `With “${prune}” ticked in Transform`],
  [/run with --on-conflict keep or overwrite/g, `choose under “${onConflict}” in Transform which of them stays`],
  [/run with --on-conflict overwrite/g, `choose “Overwrite it” under “${onConflict}” in Transform`],
  [/with --db, or with/g, 'as the db of a transformation in Transform, or with'],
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

/** The message with its remedy. */
export const wordsOf = ({ message, remedy }: Pick<Diagnostic, 'message' | 'remedy'>): string =>
  [message, remedy ?? []].flat().map(reworded).join(' ');
