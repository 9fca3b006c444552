/** Reads a database's URL. No message quotes it, since a malformed one may have its password anywhere. */
import { existsSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { fail, type Report } from '@mdakit/model';
import { badUrl, parameterIgnored } from '../messages';

export interface FileAddress {
  readonly dialect: 'sqlite';
  readonly name: string;
  /** For messages. */
  readonly shown: string;
  readonly path: string;
}

const tlsModes = ['disable', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;
export type TlsMode = (typeof tlsModes)[number];

// prettier-ignore
const settingNames = {
  host: 'host', socket: 'host socket socketpath unixsocket', port: 'port', user: 'user username', password: 'password',
  name: 'dbname database', schema: 'schema currentschema', options: 'options', timeout: 'connecttimeout',
  tls: 'sslmode ssl usessl tls sslaccept', ca: 'sslrootcert sslca', cert: 'sslcert', key: 'sslkey',
  passphrase: 'sslpassword', binding: 'channelbinding', fetchesKey: 'allowpublickeyretrieval',
};
type Setting = keyof typeof settingNames;

export interface ServerAddress extends Readonly<Partial<Record<Exclude<Setting, 'name' | 'tls'>, string>>> {
  readonly dialect: 'postgresql' | 'mysql';
  readonly name: string;
  readonly shown: string;
  readonly tls: TlsMode;
}

export type Address = FileAddress | ServerAddress;

// prettier-ignore
const dialects: ReadonlyMap<string, ServerAddress['dialect']> = new Map([
  ['postgresql', 'postgresql'], ['postgres', 'postgresql'], ['mysql', 'mysql'], ['mariadb', 'mysql'],
]);

// prettier-ignore
const tlsSynonyms: Readonly<Record<string, TlsMode>> = {
  disabled: 'disable', false: 'disable', 0: 'disable', allow: 'prefer', preferred: 'prefer', required: 'require',
  'no-verify': 'require', 'accept-invalid-certs': 'require', true: 'verify-full', 1: 'verify-full',
  strict: 'verify-full', 'verify-identity': 'verify-full', '{"rejectunauthorized":true}': 'verify-full',
};

/** For an application's pool or driver. They mean nothing for one connection of ours. */
const forOthers = /^(pool|connectionlimit|pgbouncer|applicationname|charset|characterencoding|servertimezone)/;

const folded = (parameter: string): string => parameter.toLowerCase().replace(/[-_]/g, '');

function settingFor(parameter: string, value: string): Setting | undefined {
  if (folded(parameter) === 'host') return /^[/@]/.test(value) ? 'socket' : 'host';
  const settings = Object.keys(settingNames) as Setting[];
  return settings.find((setting) => settingNames[setting].split(' ').includes(folded(parameter)));
}

/** A `%` that starts no code is taken as it is. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The last `@` ends the password, unless it stands in a parameter such as `user=me@host`. */
function endOfLogin(rest: string): number {
  const parameters = [...rest.matchAll(/[?&]([\w-]+)=/g)];
  const known = parameters.find(([, name = '']) => settingFor(name, ''));
  return rest.lastIndexOf('@', known?.index);
}

function fileAddress(written: string, folder: string): FileAddress {
  const shown = decoded(written.replace(/^\/\//, '').replace(/\?.*/, '')).replace(/^\/(?=[a-z]:)/i, '');
  if (/^(\/?:memory:)?$/.test(shown)) fail(badUrl({ cause: 'it names no file' }));
  if (/:.*@/.test(shown)) fail(badUrl({ cause: 'a SQLite file has no user or password' }));
  return { dialect: 'sqlite', name: basename(shown, extname(shown)), shown, path: resolve(folder, shown) };
}

function tlsModeOf(written = 'prefer'): TlsMode {
  const word = written.toLowerCase().replaceAll('_', '-');
  const mode = tlsModes.find((one) => one === word) ?? (Object.hasOwn(tlsSynonyms, word) && tlsSynonyms[word]);
  return mode || fail(badUrl({ cause: `its sslmode is none of ${tlsModes.join(', ')}` }));
}

/** As PostgreSQL's own clients fill them in: from the environment, and with a local socket where no host is named. */
function unstatedIn(settings: Partial<Record<Setting, string>>): [parameter: string, value: string | undefined][] {
  const fromEnvironment = (parameter: string): string | undefined => process.env[`PG${parameter.toUpperCase()}`];
  const port = settings.port ?? fromEnvironment('port') ?? '5432';
  const localSocket = (): string | undefined =>
    ['/var/run/postgresql', '/tmp'].find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`));
  return ['host', 'port', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey'].map((parameter) => {
    const stated =
      parameter === 'host' ? (settings.host ?? settings.socket) : settings[settingFor(parameter, '') ?? 'host'];
    const usual = (): string | undefined =>
      fromEnvironment(parameter) ?? (parameter === 'host' ? localSocket() : undefined);
    return [parameter, stated === undefined ? usual() : undefined];
  });
}

function serverAddress(dialect: ServerAddress['dialect'], rest: string, report: Report): ServerAddress {
  const end = endOfLogin(rest);
  const [, user, password] = /^([^:]*)(?::(.*))?$/s.exec(rest.slice(0, Math.max(end, 0))) ?? [];
  const [, host, port, name, query = ''] =
    /^(\[[\da-f:.]+\]|[^:/?\s]*)(?::(\d*))?(?:\/([^?]*))?(?:\?(.*))?$/is.exec(rest.slice(end + 1)) ??
    fail(badUrl({ cause: 'its host and port cannot be read' }));
  const settings: Partial<Record<Setting, string>> = {};
  const take = (parameter: string, written = ''): boolean => {
    const setting = settingFor(parameter, decoded(written));
    if (setting && written !== '') settings[setting] = decoded(written);
    return setting !== undefined;
  };
  for (const part of Object.entries({ user, password, host: host?.replace(/^\[|\]$/g, ''), port, dbname: name }))
    take(...part);
  for (const pair of query.split('&').filter(Boolean)) {
    const [, parameter = '', value] = /^([^=]*)=?(.*)$/s.exec(pair) ?? [];
    if (take(parameter, value) || forOthers.test(folded(parameter))) continue;
    // What follows an `&` may be the rest of a password.
    report(parameterIgnored({ name: /password=/i.test(query) ? undefined : parameter }));
  }
  if (dialect === 'postgresql') for (const part of unstatedIn(settings)) take(...part);
  if (!/^\d+$/.test(settings.port ?? '1') || Number(settings.port) > 65_535)
    fail(badUrl({ cause: 'its port is no number up to 65535' }));
  const database = settings.name ?? fail(badUrl({ cause: 'it names no database' }));
  const tls = tlsModeOf(settings.tls ?? (settings.ca && 'verify-ca'));
  return { ...settings, dialect, name: database, shown: database, tls };
}

/** A file's path counts from the folder. */
export function addressOf(url: string, folder: string, report: Report): Address {
  const bare = url.trim().replace(/^(["'])(.*)\1$/s, '$2');
  const [, scheme = '', rest = ''] = /^(?:jdbc:)?([a-z\d]+)(?:\+\w+)?:(.*)$/is.exec(bare) ?? [];
  if (/^(sqlite3?|file)$/i.test(scheme)) return fileAddress(rest, folder);
  if (/^(sqlserver|mssql|oracle)$/i.test(scheme))
    fail(badUrl({ cause: 'mdakit writes scripts for SQL Server and Oracle, but connects to neither' }));
  const dialect = rest.startsWith('//') ? dialects.get(scheme.toLowerCase()) : undefined;
  if (!dialect) fail(badUrl({ cause: 'it starts with none of postgresql://, mysql:// and sqlite:' }));
  return serverAddress(dialect, rest.slice(2), report);
}
