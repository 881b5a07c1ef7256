import { Session } from 'node:inspector/promises';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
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

  async function takeCount() {
    const { result } = await session.post('Profiler.takePreciseCoverage');
    return result
      .filter(({ url }) => url.includes(resolve('src')))
      .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
      .reduce((sum, { count }) => sum + count, 0);
  }

  async function countSteps(task) {
    await takeCount();
    await task();
    const steps = await takeCount();
    if (steps === 0) throw new Error('No step was counted.');
    return steps;
  }

  /** Counts on until the library rests, which takes longer on a busy machine. */
  countSteps.untilIdle = async (task) => {
    let steps = await countSteps(task);
    for (;;) {
      await setTimeout(200);
      const more = await takeCount();
      if (more === 0) return steps;
      steps += more;
    }
  };
  return countSteps;
}
