// With no times from an earlier run, Jest starts the largest files first. The slowest are small, and one of them
// that started last would keep one core busy long after the others had finished.
const { default: Sequencer } = require('@jest/test-sequencer');

const slowest = [/installation\.toolchain/, /\.corpus\./, /migrations\.toolchain/, /\.long\./];
const rankOf = ({ path }) => [...slowest, /./].findIndex((pattern) => pattern.test(path));

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((left, right) => rankOf(left) - rankOf(right));
  }
};
