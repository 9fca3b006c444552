/** The table in which a database notes the migrations that it has. */
import { flywayTable, historyTable, isBookkeeping } from '../catalogue/catalogue';
import type { Address } from '../connection/address';
import type { Session } from '../connection/session';
import { products, waitFor, type Product, type Setup } from './products';

export interface Entry {
  readonly id: number;
  /** Several schemas of a project may share a database. */
  readonly folder: string;
  readonly version: string;
  readonly file: string;
  /** Of the whole text. While it is unfinished, of the statements that have run. */
  readonly checksum: string;
  /**
   * `baseline`: the database had it without our running it. `stopped`: the statements so far have run, and no other.
   * `running`: so may the next.
   */
  readonly state: 'applied' | 'baseline' | 'stopped' | 'running';
  readonly statements: number;
  readonly applied_at: string;
}

export interface Contents {
  readonly home: string;
  readonly entries: readonly Entry[];
  /** Its tables and views, but for the history. */
  readonly tables: readonly { readonly owner: string; readonly name: string }[];
  readonly hasFlyway: boolean;
}

export const noContents: Contents = { home: 'main', entries: [], tables: [], hasFlyway: false };

const columnTypes = {
  id: 'INTEGER NOT NULL PRIMARY KEY',
  folder: 'VARCHAR(500) NOT NULL',
  version: 'VARCHAR(255) NOT NULL',
  file: 'VARCHAR(500) NOT NULL',
  checksum: 'VARCHAR(64) NOT NULL',
  state: 'VARCHAR(20) NOT NULL',
  statements: 'INTEGER NOT NULL',
  applied_at: 'VARCHAR(30) NOT NULL',
} satisfies Record<keyof Entry, string>;
const columns = Object.keys(columnTypes) as (keyof Entry)[];

/** Another process has changed the history since it was read. */
export class Overtaken extends Error {}

export class Ledger {
  /** As this process has last read or written them, by id. */
  #entries = new Map<number, Entry>();
  #exists = false;

  private constructor(
    readonly session: Session,
    readonly dialect: Address['dialect'],
    private readonly product: Product,
    private readonly setup: Setup,
    private readonly onWait: () => void,
  ) {}

  static async open(session: Session, dialect: Address['dialect'], onWait = (): void => undefined): Promise<Ledger> {
    return new Ledger(session, dialect, products[dialect], await products[dialect].setup(session), onWait);
  }

  async read(): Promise<Contents> {
    const { home, table } = this.setup;
    const all = await this.session.rows<Contents['tables'][number]>(this.product.tables);
    const has = (wanted: string): boolean =>
      all.some(({ owner, name }) => owner === home && name.toLowerCase() === wanted);
    this.#exists = has(historyTable);
    const entries = this.#exists ? await this.session.rows<Entry>(`SELECT * FROM ${table} ORDER BY id`) : [];
    this.#entries = new Map(entries.map((entry) => [entry.id, entry]));
    return { home, entries, tables: all.filter(({ name }) => !isBookkeeping(name)), hasFlyway: has(flywayTable) };
  }

  /** Waits until no other process runs migrations, and reads what that has left. */
  async lock(): Promise<Contents> {
    await waitFor(() => this.product.tryLock(this.session), this.onWait);
    await waitFor(() => this.product.tryBegin(this.session, 'BEGIN'), this.onWait);
    const contents = await this.read();
    await this.session.run('ROLLBACK');
    return contents;
  }

  /** `stated` is the migration's own statement for it. */
  async begin(stated = 'BEGIN'): Promise<void> {
    if (this.dialect === 'mysql') await this.#create();
    await waitFor(() => this.product.tryBegin(this.session, stated), this.onWait);
    if (this.dialect !== 'sqlite') return;
    const summary = (): string =>
      [...this.#entries.values()]
        .map(({ id, state, statements }) => `${id}${state}${statements}`)
        .sort()
        .join();
    const known = summary();
    await this.read();
    if (summary() === known) return;
    await this.session.run('ROLLBACK');
    throw new Overtaken();
  }

  /** Writes between two statements that commit by themselves. In MySQL a `BEGIN` would end the migration's own transaction. */
  apart(write: () => Promise<void>): Promise<void> {
    return this.dialect === 'mysql' ? write() : this.atOnce(write);
  }

  async atOnce(write: () => Promise<void>): Promise<void> {
    await this.begin();
    await write();
    await this.session.run('COMMIT');
  }

  /** Takes back whatever is open, which may be nothing. */
  async rollBack(): Promise<void> {
    await this.session.run(this.dialect === 'mysql' ? 'ROLLBACK; UNLOCK TABLES' : 'ROLLBACK').catch(() => undefined);
  }

  resetSession(): Promise<void> {
    return this.session.run(this.setup.reset);
  }

  get nextId(): number {
    return Math.max(0, ...this.#entries.keys()) + 1;
  }

  async write(facts: Omit<Entry, 'applied_at'>): Promise<void> {
    const entry = { ...facts, applied_at: new Date().toISOString().replace(/\.\d+/, '') };
    const values = columns.map((_name, at) => this.product.parameter(at)).join(', ');
    await this.#create();
    const into = `INTO ${this.setup.table} (${columns.join(', ')}) VALUES (${values})`;
    await this.session.rows(
      this.product.upsert(into, columns),
      columns.map((name) => entry[name]),
    );
    this.#entries.set(entry.id, entry);
  }

  async remove(id: number): Promise<void> {
    await this.session.run(`DELETE FROM ${this.setup.table} WHERE id = ${id}`);
    this.#entries.delete(id);
  }

  async #create(): Promise<void> {
    if (this.#exists) return;
    const parts = columns.map((name) => `${name} ${columnTypes[name]}`).join(', ');
    const options = this.dialect === 'mysql' ? ' DEFAULT CHARSET=utf8mb4' : '';
    await this.session.run(`CREATE TABLE ${this.setup.table} (${parts})${options}`);
    this.#exists = true;
  }
}
