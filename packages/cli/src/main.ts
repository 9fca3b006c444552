import { setFlagsFromString } from 'node:v8';
import { reportCrash, runCli } from './index';
import { needsSupervisor, runSupervised } from './small-heap';
import type { Terminal } from './terminal';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', () => undefined);

// These come after loading, since bytecode that was kept under other flags is refused.
// V8 would let the heap grow fourfold between full collections.
setFlagsFromString('--heap-growing-percent=70');
// A run is short and has many warm functions. With less inlining, the optimizer reaches them while they still matter.
setFlagsFromString('--max-inlined-bytecode-size=30');

const args = process.argv.slice(2);
const terminal: Terminal = {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  isInteractive: process.stderr.isTTY,
};

void (needsSupervisor() ? runSupervised() : runCli(args, terminal)).then((ending) => {
  process.exitCode = ending instanceof Error ? reportCrash(ending, args, terminal) : ending;
});
