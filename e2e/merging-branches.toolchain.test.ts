import { checkMerges } from './support/team-histories';

test.each([true, false])(
  'branches that change different classes merge without a conflict in the store (hand edits: %s)',
  async (byHand) => {
    const { renumbered } = await checkMerges({ apart: true, byHand, numRuns: 8 });
    expect(renumbered).toBeGreaterThan(0);
  },
);

test.each([true, false])(
  'branches that change the same classes are recovered by one run (hand edits: %s)',
  async (byHand) => {
    const { conflicts, rewritten } = await checkMerges({ apart: false, byHand, numRuns: 12 });
    expect(Math.min(conflicts, rewritten)).toBeGreaterThan(0);
  },
);
