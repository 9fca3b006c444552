// Kills this process just before its rename or removal of the number KILL_AT.
const fs = require('node:fs');

let count = 0;
for (const name of ['renameSync', 'rmSync']) {
  const operation = fs[name];
  fs[name] = (...args) => {
    if (++count === Number(process.env.KILL_AT)) process.kill(process.pid, 'SIGKILL');
    return operation(...args);
  };
}
