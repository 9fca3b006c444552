import type { Model, Place, Report } from '@mdakit/model';
import { Catalogue } from './catalogue/catalogue';
import { keptAsWritten, notInModel, statementNotRead } from './messages';
import { buildModel, type ModelSettings } from './model/build-model';
import { NotRead } from './script/cursor';
import type { Product } from './script/products';
import { plainText, splitScript, type ScriptText, type Statement } from './script/split-script';
import { applyStatement } from './statements/apply-statement';
import { leftOut, type Context } from './statements/context';
import { selfContained } from './statements/kept-objects';

export function startOf(sql: string): string {
  const text = sql.slice(0, 400).replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

const causes = { include: 'other files are not read', unclosed: 'a quote or a comment in it is not closed' };
const deepest = 10;

/** Applies scripts to a database that exists only in memory. No statement that fails stops the others. */
export class ScriptReading {
  readonly catalogue: Catalogue;
  readonly #omitted = new Map<string, { count: number; place: Place }>();
  readonly #kept: { sql: string; place: Place }[] = [];

  constructor(
    product: Product,
    private readonly report: Report,
  ) {
    this.catalogue = new Catalogue(product);
  }

  read(text: ScriptText, file: string): void {
    for (const statement of splitScript(text, this.catalogue.product)) this.apply(statement, file);
  }

  apply({ kind, sql, line, remark }: Statement, file: string, depth = 0): void {
    const place = { file, line };
    if (kind === 'rows') return this.leaveOut(leftOut.rows, place);
    if (kind !== 'sql') return this.report(statementNotRead({ start: startOf(sql), cause: causes[kind] }, place));
    const { catalogue } = this;
    const context: Context = {
      catalogue,
      place,
      remark,
      leaveOut: (what) => this.leaveOut(what, place),
      keep: (text, on) => {
        catalogue.keep({ what: '', name: '', sql: selfContained(text, context), on });
        context.noteKept(text);
      },
      noteKept: (text) => void this.#kept.push({ sql: text, place }),
      tolerate: (text, work) => {
        try {
          work();
        } catch (error) {
          if (!(error instanceof NotRead)) throw error;
          this.report(statementNotRead({ start: startOf(text), cause: error.message }, place));
        }
      },
      run: (script) => {
        if (depth > deepest) throw new NotRead('it is nested too deeply');
        for (const inner of splitScript(plainText(script), catalogue.product))
          this.apply({ ...inner, line }, file, depth + 1);
      },
    };
    context.tolerate(sql, () => applyStatement(sql, context));
  }

  leaveOut(what: string, place: Place): void {
    const known = this.#omitted.get(what);
    if (known) known.count++;
    else this.#omitted.set(what, { count: 1, place });
  }

  finish(settings: ModelSettings): Model {
    for (const [what, { place }] of this.#omitted) this.report(notInModel(what, place));
    const [first] = this.#kept;
    if (first) this.report(keptAsWritten({ count: this.#kept.length, start: startOf(first.sql) }, first.place));
    const model = buildModel(this.catalogue, settings, this.report);
    const counts = [...this.#omitted].map(
      ([what, { count }]) => [what === leftOut.rows ? 'statements with rows' : what, count] as const,
    );
    return counts.length > 0 ? { ...model, omitted: Object.fromEntries(counts.sort()) } : model;
  }
}
