// Ends at the first test that fails. With MDA_REACHED, it adds to that file which probes a test file reached.
const { appendFileSync } = require('node:fs');
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.record = { path: context.testPath, started: Date.now(), reached: new Set() };
    this.global.reachProbe = (number) => this.record.reached.add(number);
  }

  handleTestEvent({ name, test }) {
    if (name === 'test_done' && test.errors.length > 0 && !process.env.MDA_REACHED) process.exit(1);
  }

  async teardown() {
    const { path, started, reached } = this.record;
    const line = JSON.stringify({ path, duration: Date.now() - started, reached: [...reached] });
    if (process.env.MDA_REACHED) appendFileSync(process.env.MDA_REACHED, `${line}\n`);
    await super.teardown();
  }
};
