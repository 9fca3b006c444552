// With MDA_REACHED, adds to that file which probes each test reached. Else it runs the tests that MDA_TESTS lists
// by their positions in each file, and ends at the first that fails.
const { appendFileSync } = require('node:fs');
const { TestEnvironment } = require('jest-environment-node');

const { MDA_REACHED: recordPath, MDA_TESTS: chosen } = process.env;

module.exports = class extends TestEnvironment {
  constructor(config, { testPath: path, ...context }) {
    super(config, context);
    this.path = path;
    this.tests = [];
    // What runs outside a test, as when a module loads, can concern any test of the file.
    this.current = this.outside = { reached: [] };
    this.global.reachProbe = (number) => this.current.reached.includes(number) || this.current.reached.push(number);
  }

  handleTestEvent({ name, test }) {
    if (name === 'test_start') {
      this.tests.push((this.current = { path: this.path, position: this.tests.length, reached: [] }));
      if (chosen && !JSON.parse(chosen)[this.path].includes(this.current.position)) test.mode = 'skip';
    } else if (name === 'test_done') {
      if (chosen && test.errors.length > 0) process.exit(1);
      this.current.duration = test.duration;
      this.current = this.outside;
    }
  }

  async teardown() {
    const lineOf = (test) => `${JSON.stringify({ ...test, reached: [...test.reached, ...this.outside.reached] })}\n`;
    if (recordPath) appendFileSync(recordPath, this.tests.map(lineOf).join(''));
    await super.teardown();
  }
};
