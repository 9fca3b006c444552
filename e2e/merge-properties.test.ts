/** The merge with the syntaxes of Java, C# and TypeScript, over random histories. */
import { describeProperties } from '../packages/merge/test/merge-properties';

describeProperties({ seed: 3, numRuns: 25 });
