import { extendHistory, historiesOf, recordBaseline, writtenHistories } from '@mdakit/migrations';
import { attemptAsync } from '@mdakit/model';
import { PendingFiles } from '@mdakit/project';
import { ScratchProject } from '@mdakit/project/testing';
import { postgresql, sqlite } from '@mdakit/sql';
import { addressOf, applyMigrations, driftOf, previewMigrations, statusOf } from '../src';
import { withSession } from '../src/connection/connect';

const dialects = [postgresql, sqlite];
const lists = { uniques: [], indexes: [], checks: [], foreignKeys: [], rows: [] };

/** A project, and the database at its URL. A table is given as its name and its columns, as in `book a b`. */
export class Migrating extends ScratchProject {
  constructor(public url = 'sqlite:test.db') {
    super();
  }

  get address() {
    return addressOf(this.url, this.folder, () => undefined);
  }

  async #write(tables, work) {
    const tableOf = ([name, ...columns]) => ({
      id: name,
      name,
      columns: columns.map((column) => ({ id: column, name: column, type: 'integer', notNull: false })),
      ...lists,
    });
    const schema = { dialect: this.address.dialect, tables: tables.map((table) => tableOf(table.split(' '))) };
    await this.session((files, report) =>
      work(historiesOf(new Map([['ddl', schema]]), files, report)[0], { files, dialects, report }),
    );
    return this;
  }

  migrate = (...tables) => this.#write(tables, (history, writing) => extendHistory(history, 'x', writing));
  baseline = (...tables) => this.#write(tables, recordBaseline);
  own = (version, script) => this.write(`migrations/V${version}__own.sql`, script);

  async #command(work) {
    const files = new PendingFiles(this.folder);
    const result = await attemptAsync((report) => {
      const course = { ...writtenHistories(files, dialects)[0].read(report), textOf: (path) => files.readText(path) };
      return work({ address: this.address, course, report });
    });
    const { diagnostics } = result;
    return {
      ...(result.ok && result.value),
      ok: result.ok,
      codes: diagnostics.map(({ code }) => code),
      said: diagnostics.at(-1),
    };
  }

  apply = (choices = {}) => this.#command((target) => applyMigrations(target, choices));
  preview = (choices = {}) => this.#command((target) => previewMigrations(target, choices));
  status = () => this.#command(statusOf);
  diff = () => this.#command((target) => driftOf(target, []));
  states = async () => (await this.status()).migrations.map(({ version, state }) => `${version} ${state}`).join(', ');

  run = (sql) => withSession(this.address, 'create', (session) => session.run(sql));
  values = async (sql) =>
    (await withSession(this.address, 'read', (session) => session.rows(sql))).flatMap(Object.values);
}

export const pathsOf = ({ migrations }) => migrations.map(({ path }) => path.replace(/^migrations\/|__.*|\/.*/g, ''));
