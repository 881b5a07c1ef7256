import { Session } from 'node:inspector/promises';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { onTestFinished } from 'vitest';
import { forgetCopies } from './copies.js';

/** Ten times the size is 10 times the steps if linear, and 100 if quadratic. */
export const MAX_LINEAR_GROWTH = 15;

/**
 * Returns a function that counts how many of the library's functions and blocks a task runs. V8
 * counts blocks only in code that is loaded afterwards, so import the library after this.
 */
export async function startCountingSteps() {
  // Optimised code leaves calls out of the counts.
  setFlagsFromString('--no-turbofan');
  const session = new Session();
  session.connect();
  onTestFinished(() => session.disconnect());
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  forgetCopies();

  return async function countSteps(task) {
    await session.post('Profiler.takePreciseCoverage');
    await task();
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const steps = result
      .filter(({ url }) => url.includes(resolve('src')))
      .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
      .reduce((sum, { count }) => sum + count, 0);
    if (steps === 0) throw new Error('No step was counted.');
    return steps;
  };
}
