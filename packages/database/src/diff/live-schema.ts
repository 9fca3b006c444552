/** A live database, read once, to be held against the schemas that a project's migrations lead to. */
import { planMigration } from '@mdakit/migrations';
import { unwrap, type Report } from '@mdakit/model';
import { bareName, mentionsIn, mysql, postgresql, sqlite, type Schema } from '@mdakit/sql';
import { scriptIn } from '../catalogue/schema-script';
import type { Address } from '../connection/address';
import type { Session } from '../connection/session';
import type { Course } from '../history/standing';
import { compare, type Comparing, type Difference } from './compare';
import type { Part, Side } from './part';
import { partsOf } from './script-parts';
import { secondOpinion } from './second-opinion';

const dialects = { postgresql, mysql, sqlite };
const quiet: Report = () => undefined;

export const identityOf = ({ kind, table, name, aspect }: Difference): string =>
  JSON.stringify([kind, table, name, aspect]);

export class LiveSchema {
  private constructor(
    private readonly parts: readonly Part[],
    private readonly side: Side,
    private readonly comparing: Comparing,
    private readonly course: Course,
  ) {}

  /** The session has to stay open while it is used. */
  static async read(
    session: Session,
    { dialect, shown }: Address,
    home: string,
    course: Course,
    report: Report,
  ): Promise<LiveSchema> {
    const schemas = [course, ...course.migrations].map(({ schema }) => schema);
    const owners = new Set(schemas.flatMap(({ tables }) => tables.flatMap(({ owner }) => owner ?? [])));
    const side = { dialect: dialects[dialect], home, usual: home };
    const script = await scriptIn(session, dialect, [...owners], report);
    const doubts: Report = (diagnostic) => diagnostic.severity !== 'info' && report(diagnostic);
    const parts = await partsOf(script, shown, { ...side, usual: side.dialect.owners?.usual ?? home }, doubts);
    const fold = (name: string): string => (dialect === 'postgresql' ? name : name.toLowerCase());
    return new LiveSchema(parts, side, { fold, isSameQuery: secondOpinion(session, dialect, home) }, course);
  }

  /** A quick test of a schema: whether the database has all its tables and columns, by their names. */
  hasColumnsOf({ tables }: Schema): boolean {
    const { fold } = this.comparing;
    const known = new Set(
      this.parts.flatMap(({ kind, table, name }) => (kind === 'column' ? fold(`${table}.${name}`) : [])),
    );
    const prefixOf = (owner = this.side.home): string => (owner === this.side.home ? '' : `${owner}.`);
    return tables.every(({ owner, name, columns }) =>
      columns.every((column) => known.has(fold(`${prefixOf(owner)}${name}.${column.name}`))),
    );
  }

  #scriptOf(schema: Schema | undefined): string {
    return schema ? unwrap(planMigration(undefined, schema, [this.side.dialect]), quiet).script : '';
  }

  async #against(script: string): Promise<Difference[]> {
    return compare(this.parts, await partsOf(script, this.course.folder, this.side, quiet), this.comparing);
  }

  /**
   * From what the first so many migrations lead to. Their record is exact, but knows nothing of SQL that was written by
   * hand. Their texts have that, but not every statement can be followed. So a difference has to show against the
   * texts, and also against the record unless a migration of the user's own names the thing or its table.
   */
  async differencesAfter(count: number): Promise<Difference[]> {
    const { baseline, migrations, textOf } = this.course;
    const skipped = baseline?.script ? baseline.includes : 0;
    const texts = migrations.slice(skipped, count).map(({ path }) => textOf(path));
    const byHand = migrations.slice(skipped, count).flatMap(({ path, isByHand }) => (isByHand ? textOf(path) : []));
    const recorded = await this.#against(
      this.#scriptOf(
        migrations[count - 1]?.schema ?? (skipped === 0 && !baseline?.script ? undefined : baseline?.schema),
      ),
    );
    if (texts.length === 0 || (recorded.length === 0 && byHand.length === 0)) return recorded;
    const written = await this.#against([baseline?.script?.() ?? '', ...texts].join('\n;\n'));
    const [known, mentions] = [new Map(recorded.map((one) => [identityOf(one), one])), mentionsIn(byHand.join('\n'))];
    return written.flatMap((one) =>
      [one.name, one.table].some((name) => name && mentions(bareName(name))) ? one : (known.get(identityOf(one)) ?? []),
    );
  }
}
