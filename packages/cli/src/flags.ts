import { conventionNames } from '@mdakit/stages';
import { InvalidArgumentError, Option, type Command } from 'commander';

export function withMergeFlags(command: Command): Command {
  return command
    .option('--dry-run', 'show the model changes and file diffs, and write nothing')
    .addOption(
      new Option('--on-conflict <mode>', 'when a hand edit and the source both changed a value').choices([
        'keep',
        'overwrite',
        'fail',
      ]),
    )
    .option('--prune', 'remove edited results whose source is gone');
}

export function withSelectionFlags(command: Command): Command {
  return command
    .option('--package <name>', 'only this package, by name, dotted path or GUID; repeatable', repeated)
    .option('--no-children', 'leave out child packages')
    .option('--element <name>', 'only this element; repeatable', repeated)
    .option('--exclude <name>', 'leave out this element or package; repeatable', repeated);
}

export const encodingFlag = (): Option =>
  new Option('--encoding <name>', 'the code page of the file, such as windows-1252');
export const dbFlag = (): Option =>
  new Option('--db <product>', 'postgresql (default), mysql, sqlite, sqlserver or oracle');

export const conventionsFlag = (description: string): Option =>
  new Option('--conventions <name>', description).choices(conventionNames);

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function commaSeparated(value: string, earlier: readonly string[] = []): string[] {
  const names = value.split(',').map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('A name is missing.');
  return [...earlier, ...names];
}

export function assignment(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('It takes the form NAME=VALUE.');
  return { ...earlier, [name]: value };
}
