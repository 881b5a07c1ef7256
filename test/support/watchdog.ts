import { Worker } from 'node:worker_threads';
import { afterAll, beforeEach } from 'vitest';

// A render loop never yields, so the test runner's own timeout cannot end it. Another thread can.
const WATCH = `
  const { writeSync } = require('node:fs');
  let timer;
  require('node:worker_threads').parentPort.on('message', ({ name, ms }) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      writeSync(2, 'This test hangs: ' + name + '\\n');
      process.kill(process.pid, 'SIGKILL');
    }, ms);
  });
`;

/** Ends the test process, and names the test, if one runs well past its timeout. */
export function failOnHang() {
  const watchdog = new Worker(WATCH, { eval: true, execArgv: [] });
  watchdog.unref();
  beforeEach(({ task }) => watchdog.postMessage({ name: task.fullName, ms: task.timeout + 5000 }));
  afterAll(() => watchdog.terminate());
}
