import { resolve } from 'node:path';
import { attempt } from '@mdakit/model';
import { isDatabaseUrl, withoutPassword } from '../src';
import { addressOf } from '../src/connection/address';
import { withTls } from '../src/connection/tls';

const read = (url: string) => attempt((report) => addressOf(url, '/shop', report));

// prettier-ignore
test.each([
  ['postgres://ann:s%40t@db.example:6543/my%20shop', { dialect: 'postgresql', user: 'ann', password: 's@t', host: 'db.example', port: '6543', name: 'my shop', tls: 'prefer' }],
  ['postgresql://ann:p@s/s?#:%z=1@[::1]/shop?sslmode=verify-full&schema=app', { password: 'p@s/s?#:%z=1', host: '::1', tls: 'verify-full', schema: 'app' }],
  ['postgresql://ann@/shop?host=/run/pg&port=65535&pool_timeout=1', { socket: '/run/pg', port: '65535', user: 'ann' }],
  ['postgresql://%2Frun%2Fpg/shop?sslrootcert=ca.pem', { socket: '/run/pg', tls: 'verify-ca', ca: 'ca.pem' }],
  [' "jdbc:mariadb://db/shop?user=ann@db&password=a@b&ssl-mode=REQUIRED" ', { dialect: 'mysql', host: 'db', user: 'ann@db', password: 'a@b', tls: 'require' }],
  ['mysql+pymysql://root@localhost/shop?socket=/run/my.sock&ssl=false', { socket: '/run/my.sock', tls: 'disable' }],
  ['sqlite:data/my.db', { dialect: 'sqlite', name: 'my', shown: 'data/my.db', path: resolve('/shop/data/my.db') }],
  ['sqlite:///var/my.db?mode=rwc', { path: resolve('/var/my.db') }],
  ['file:./dev.db', { path: resolve('/shop/dev.db') }],
])('%s is read', (url, expected) => {
  expect(read(url)).toMatchObject({ ok: true, value: expected, diagnostics: [] });
});

test.each([
  ['postgresql://ann:hush/shop', 'host and port'],
  ['postgresql://ann:hush@db:99999/shop', 'port'],
  ['postgresql://ann:hush@db/shop?port=x', 'port'],
  ['postgresql://ann:hush@db', 'no database'],
  ['postgresql://ann:hush@db/shop?sslmode=constructor', 'sslmode'],
  ['postgresql:ann:hush@db/shop', 'starts with'],
  ['postgre://ann:hush@db/shop', 'starts with'],
  ['sqlserver://db;password=hush', 'SQL Server'],
  ['sqlite://ann:hush@db/shop', 'no user or password'],
  ['sqlite::memory:', 'no file'],
])('%s is refused without being quoted', (url, cause) => {
  const { diagnostics } = read(url);
  expect(diagnostics).toMatchObject([{ code: 'invalid-url', message: expect.stringContaining(cause) }]);
  expect(JSON.stringify(diagnostics)).not.toContain('hush');
});

test('an unknown parameter is named, unless it may be the rest of a password', () => {
  expect(read('mysql://db/shop?colour=red').diagnostics[0]?.message).toContain('colour');
  expect(read('mysql://db/shop?password=a&hush').diagnostics).toMatchObject([
    { code: 'url-parameter-ignored', message: expect.not.stringContaining('hush') },
  ]);
});

test.each([
  ["unknown option '--ulr=postgres://ann:hu s@h@db/shop'", "unknown option '--ulr=postgres://ann:***@db/shop'"],
  ['at /work/mysql:/ann:hush@db/shop', 'at /work/mysql:/ann:***@db/shop'],
  ['postgresql://ann:hush/shop', 'postgresql://ann:***'],
  ['mysql://db:3306/shop?password=hush&x=1', 'mysql://db:3306/shop?password=***'],
  ['mysql://db/shop?password=hu@sh', 'mysql://db/shop?password=***@'],
  ['mysql://ann:hu&password=sh@db/shop', 'mysql://ann:***@'],
  ['postgresql://ann@db:5432/shop and C:\\a\\b', 'postgresql://ann@db:5432/shop and C:\\a\\b'],
])('the password leaves %s', (text, expected) => expect(withoutPassword(text)).toBe(expected));

test('a URL is told from a file', () => {
  const texts = ['sqlite:a.db', 'POSTGRES://x', 'mysql:/x', 'jdbc:oracle:thin', 'mysql.sql', 'C:\\sqlite:a'];
  expect(texts.map(isDatabaseUrl)).toEqual([true, true, true, true, false, false]);
});

test("PostgreSQL's variables fill in what its URL does not say", () => {
  const variables = process.env;
  process.env = { PGHOST: '/own', PGPORT: '7', PGSSLMODE: 'verify-full' };
  const [bare, full, other] = ['postgres:///shop', 'postgres://db:8/shop?sslmode=disable', 'mysql://db/shop'].map(read);
  process.env = variables;
  expect(bare.value).toMatchObject({ socket: '/own', port: '7', tls: 'verify-full' });
  expect(full.value).toEqual({
    dialect: 'postgresql',
    name: 'shop',
    shown: 'shop',
    host: 'db',
    port: '8',
    tls: 'disable',
  });
  expect(other.value).toEqual({ dialect: 'mysql', name: 'shop', shown: 'shop', host: 'db', tls: 'prefer' });
});

test.each([
  ['require', false, false],
  ['verify-ca', true, false],
  ['verify-full', true, true],
])('sslmode=%s checks the certificate: %s, and the host: %s', async (mode, rejectUnauthorized, verifyIdentity) => {
  const options = await withTls(read(`mysql://db/shop?sslmode=${mode}`).value, async (tls) => tls);
  expect(options).toEqual({ rejectUnauthorized, verifyIdentity });
});
