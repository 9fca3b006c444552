import preset from './jest.preset.js';

// A test's file name says what it needs: `x.toolchain.test.ts` outside programs, `x.corpus.test.ts` the corpus,
// `x.long.test.ts` much time.
const suite = (displayName, testRegex) => ({ ...preset, displayName, testRegex, roots: ['packages', 'e2e'] });

export default {
  testTimeout: 600_000,
  testSequencer: '<rootDir>/tools/jest-sequencer.cjs',
  projects: [
    suite('unit', '(?<!\\.toolchain|\\.corpus|\\.long)\\.test\\.ts$'),
    suite('long', '\\.long\\.test\\.ts$'),
    suite('toolchains', '\\.toolchain\\.test\\.ts$'),
    suite('corpus', '\\.corpus\\.test\\.ts$'),
  ],
};
