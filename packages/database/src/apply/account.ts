/** A database that has tables and no history is taken for the project's baseline if it fits that, and else refused. */
import { fail, type Report } from '@mdakit/model';
import type { Address } from '../connection/address';
import { withSession } from '../connection/connect';
import { LiveSchema } from '../diff/live-schema';
import type { Course } from '../history/standing';
import { baselineDiffers, historyUnknown } from '../messages';

/** That of the last migration which the baseline includes. */
export const versionOfBaseline = ({ baseline, migrations }: Course): string =>
  migrations[(baseline?.includes ?? 0) - 1]?.version ?? '0';

/** The version up to which the database has the migrations. */
export function accountFor(address: Address, home: string, course: Course, report: Report): Promise<string> {
  const { baseline, migrations } = course;
  return withSession(address, 'read', async (session) => {
    const live = await LiveSchema.read(session, address, home, course, () => undefined);
    const refuse = (likeness: string): never => fail(historyUnknown({ name: address.shown, likeness }));
    const differences = baseline && (await live.differencesAfter(baseline.includes));
    if (differences?.length === 0) return versionOfBaseline(course);

    // Someone may have run migrations by hand. Among those that fit equally, which one is the last cannot be seen.
    let [fewest, nearest] = [differences?.length ?? Infinity, [] as string[]];
    for (const [at, { version, schema }] of migrations.entries()) {
      if (at < (baseline?.includes ?? 0) || schema.tables.length === 0 || !live.hasColumnsOf(schema)) continue;
      const { length } = await live.differencesAfter(at + 1);
      if (length < fewest) [fewest, nearest] = [length, [version]];
      else if (length === fewest && nearest.length > 0) nearest.push(version);
    }
    if (nearest.length > 0)
      refuse(`Its tables are ${fewest === 0 ? '' : 'nearly '}those after the version ${nearest.join(' or ')}.`);
    if (!baseline || !differences?.[0]) return refuse('Its tables are those after none of them.');
    const lack = differences.find(
      ({ change, kind }) => change === 'missing' && (kind === 'table' || kind === 'column'),
    );
    if (lack) refuse(`It is not the baseline either. ${lack.message}`);
    report(baselineDiffers({ count: differences.length, first: differences[0].message }));
    return versionOfBaseline(course);
  });
}
