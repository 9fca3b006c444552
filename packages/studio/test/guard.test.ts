import { refusalOf } from '../src/server/guard';

const server = { port: 4000, token: 'secret' };
const host = 'localhost:4000';

test('the page is answered, at its own address', () => {
  expect(refusalOf({ host, origin: `http://${host}` }, 'secret', server)).toBeUndefined();
});

test('another port, origin or token is refused', () => {
  expect(refusalOf({ host: 'localhost:4001' }, 'secret', server)).toMatch(/only at/);
  expect(refusalOf({ host, origin: 'http://localhost:4001' }, 'secret', server)).toMatch(/its own page/);
  expect(refusalOf({ host }, 'secreT', server)).toMatch(/Open the address/);
});
