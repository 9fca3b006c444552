import { Command } from 'commander';
import { hidingPasswords, refuseUrlAsFile } from '../src/passwords';

test('a password is hidden in both streams, also where JSON has escaped it', () => {
  const [url, printed] = ['postgresql://ann:hu"sh@db/shop', []];
  const print = (text) => printed.push(text);
  const terminal = hidingPasswords({ out: print, err: print }, ['db', 'apply', `--url=${url}`]);
  terminal.out(JSON.stringify({ url }));
  terminal.err(`unknown ${url} for apply`);
  expect(printed).toEqual(['{"url":"postgresql://ann:***@db/shop"}', 'unknown postgresql://ann:***@db/shop for apply']);
});

test.each([
  ['import', ['mysql://ann@db/shop'], false],
  ['apply', ['--url', 'mysql://ann@db/shop'], false],
  ['transform', ['shop.puml'], false],
  ['transform', ['mysql://ann@db/shop'], true],
  ['transform', ['oracle://ann:hush@db/shop'], true],
  ['import', ['shop.sql', '--db', 'mysql://ann@db/shop'], true],
])('%s %j: refused is %s', (name, args, isRefused) => {
  const command = new Command(name).argument('[file]').option('--url <url>').option('--db <product>');
  command
    .exitOverride()
    .configureOutput({ writeErr: () => undefined })
    .parse(args, { from: 'user' });
  const refusal = expect(() => refuseUrlAsFile(command));
  (isRefused ? refusal : refusal.not).toThrow('this URL cannot stand here');
});
