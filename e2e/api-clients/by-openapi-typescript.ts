/* eslint-disable @typescript-eslint/no-non-null-assertion -- An answer that lacks a value fails the test. */
import createClient from 'openapi-fetch';
import type { components, paths } from './schema.js';

declare const process: { argv: string[] };
type Schemas = components['schemas'];

const api = createClient<paths>({ baseUrl: process.argv[2] });
const customer = (await api.POST('/customers', { body: { name: 'openapi-typescript' } })).data!.id!;
const lineOf = (article: string): Schemas['Line'] => ({ article, pieces: 1, price: { amount: 4.5 } });
const articles = ({ lines }: Schemas['Order']): string => lines.map(({ article }) => article).join(' ');
const at = ({ id }: Schemas['Order']) => ({ params: { path: { id: id! } } });

async function place(day: number, ...payments: Schemas['Payment'][]): Promise<Schemas['Order']> {
  const body = { due: `2030-01-0${day}`, customer, lines: [lineOf('Tea'), lineOf('Pot')], payments };
  return (await api.POST('/orders', { body })).data!;
}

const card: Schemas['Card'] = { $type: 'Card', amount: 9, last4: '4242' };
const order = await place(1, card);
const { last4 } = order.payments![0] as Schemas['Card'];
console.log(`placed ${order.status}, version ${order.version}, ${articles(order)}, card ${last4}`);

const unpaid = await place(2);
await place(3);
const { count, items = [] } = (await api.GET('/orders', { params: { query: { customer, page: 2, size: 2 } } })).data!;
console.log(`page 2 of ${count} orders has ${items.length}: ${items[0].due}`);

const transfer: Schemas['Transfer'] = { $type: 'Transfer', amount: 7, iban: 'DE02' };
const body = { ...order, lines: [lineOf('Cup'), order.lines[0]], payments: [transfer] };
const updated = (await api.PUT('/orders/{id}', { ...at(order), body })).data!;
const same = updated.lines[1].id === order.lines[0].id ? 'the same' : 'another';
const { iban } = updated.payments![0] as Schemas['Transfer'];
console.log(`updated version ${updated.version}, ${articles(updated)}, ${same} line, transfer ${iban}`);

console.log(`stale ${(await api.PUT('/orders/{id}', { ...at(order), body })).response.status}`);
const { response, error } = await api.DELETE('/orders/{id}', at(order));
console.log(`paid ${response.status} ${error && 'amount' in error && error.amount}`);
await api.DELETE('/orders/{id}', at(unpaid));
console.log(`deleted, then ${(await api.GET('/orders/{id}', at(unpaid))).response.status}`);
