/** Keeps the password of a URL out of all output and files, wherever on the command line it was given. */
import { isDatabaseUrl, withoutPassword } from '@mdakit/pipeline';
import type { Command } from 'commander';
import type { Terminal } from './terminal';

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);

/** A message about wrong usage quotes the argument. */
export function hidingPasswords(terminal: Terminal, args: readonly string[]): Terminal {
  const secrets = args.map((arg) => arg.replace(/^--[\w-]+=/, '')).filter((arg) => withoutPassword(arg) !== arg);
  const hidden = (text: string): string =>
    secrets.reduce((rest, arg) => {
      const shown = withoutPassword(arg);
      return rest.replaceAll(inJson(arg), () => inJson(shown)).replaceAll(arg, () => shown);
    }, text);
  return secrets.length === 0
    ? terminal
    : { ...terminal, out: (text) => terminal.out(hidden(text)), err: (text) => terminal.err(hidden(text)) };
}

/** As a path or a name it would be changed beyond recognition, and might be stored. */
export function refuseUrlAsFile(command: Command): void {
  const { url, ...flags } = command.opts();
  const files = command.args.filter((arg) => command.name() !== 'import' || !isDatabaseUrl(arg));
  const isUrl = (value: unknown): boolean =>
    typeof value === 'string' && value.includes('://') && (isDatabaseUrl(value) || withoutPassword(value) !== value);
  if ([...Object.values(flags), ...files].flat().some(isUrl))
    command.error(
      'error: this URL cannot stand here. mda import and mda db --url take postgresql://, mysql:// and sqlite:',
    );
}
