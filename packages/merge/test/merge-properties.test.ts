import { describeProperties } from './merge-properties';

// e2e/merge-properties.test.ts plays more of them.
describeProperties({ seed: 4, numRuns: 2 });
