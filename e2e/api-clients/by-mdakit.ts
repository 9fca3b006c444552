/* eslint-disable @typescript-eslint/no-non-null-assertion -- An answer that lacks a value fails the test. */
import { Card } from './own/ordering/Card.js';
import { Customer } from './own/ordering/Customer.js';
import type { HttpFault } from './own/ordering/json/HttpCaller.js';
import { ApiClient } from './own/ordering/json/ModelClients.js';
import { Line } from './own/ordering/Line.js';
import { Money } from './own/ordering/Money.js';
import { Order } from './own/ordering/Order.js';
import { Paid } from './own/ordering/Paid.js';
import type { Payment } from './own/ordering/Payment.js';
import { Search } from './own/ordering/Search.js';
import { Transfer } from './own/ordering/Transfer.js';

declare const process: { argv: string[] };

const made = <T extends object>(blank: T, members: Partial<T>): T => Object.assign(blank, members);
const refusal = (call: Promise<unknown>): Promise<HttpFault> => call.catch((fault) => fault) as Promise<HttpFault>;

const api = new ApiClient(process.argv[2]);
const customer = (await api.register(made(new Customer(), { name: 'mdakit' }))).id!;
const lineOf = (article: string): Line => made(new Line(), { article, pieces: 1, price: new Money('4.50') });
const articles = ({ lines }: Order): string => lines.map(({ article }) => article).join(' ');
const place = (day: number, ...payments: Payment[]): Promise<Order> =>
  api.place(made(new Order(), { due: `2030-01-0${day}`, customer, lines: [lineOf('Tea'), lineOf('Pot')], payments }));

const order = await place(1, made(new Card(), { amount: '9', last4: '4242' }));
const [card] = order.payments;
const last4 = card instanceof Card && card.last4;
console.log(`placed ${order.status}, version ${order.version}, ${articles(order)}, card ${last4}`);

const unpaid = await place(2);
await place(3);
const { count, items } = await api.list(made(new Search(), { customer, page: 2, size: 2 }));
console.log(`page 2 of ${count} orders has ${items.length}: ${items[0] instanceof Order && items[0].due}`);

const [tea] = order.lines;
order.lines = [lineOf('Cup'), tea];
order.payments = [made(new Transfer(), { amount: '7', iban: 'DE02' })];
const updated = await api.update(order.id!, order);
const [same, [transfer]] = [updated.lines[1].id === tea.id ? 'the same' : 'another', updated.payments];
const iban = transfer instanceof Transfer && transfer.iban;
console.log(`updated version ${updated.version}, ${articles(updated)}, ${same} line, transfer ${iban}`);

console.log(`stale ${(await refusal(api.update(order.id!, order))).status}`);
const { status, error } = await refusal(api.remove(order.id!));
console.log(`paid ${status} ${error instanceof Paid && Number(error.amount)}`);
await api.remove(unpaid.id!);
console.log(`deleted, then ${(await refusal(api.find(unpaid.id!))).status}`);
