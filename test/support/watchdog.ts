import { Worker } from 'node:worker_threads';
import { beforeEach } from 'vitest';

// A render loop never yields, so the test runner's own timeout cannot end it. Another thread can.
// It counts CPU time, which a busy machine does not stretch as it does wall time.
const WATCH = `
  const { writeSync } = require('node:fs');
  const usedMs = () => process.cpuUsage().user / 1000;
  let running;
  require('node:worker_threads').parentPort.on('message', ({ name, allowedMs }) => {
    running = { name, limit: usedMs() + allowedMs };
  });
  setInterval(() => {
    if (!running || usedMs() < running.limit) return;
    writeSync(2, 'This test hangs: ' + running.name + '\\n');
    process.kill(process.pid, 'SIGKILL');
  }, 1000);
`;

/** Ends the test process, and names the test, if one uses twice its timeout in CPU time. */
export function failOnHang() {
  // Test files share a process, and so share one thread.
  const watchdog = (globalThis.testWatchdog ??= new Worker(WATCH, { eval: true, execArgv: [] }));
  watchdog.unref();
  beforeEach(({ task }) =>
    watchdog.postMessage({ name: task.fullName, allowedMs: 2 * task.timeout }),
  );
}
