import { MAX_IMMEDIATES, MICROTASKS } from '../limits.js';

/** Lets all that is ready render. Nothing that waits for I/O or a timer gets a turn. */
export async function afterMicrotasks(): Promise<void> {
  for (let turn = 0; turn < MICROTASKS; turn++) await undefined;
}

/**
 * Waits one task. A prerender of Next's `cacheComponents` runs immediates but ends before any timer
 * fires, so a long run of immediates ends the wait too.
 */
export function afterATask(): Promise<'timers run' | 'timers do not run'> {
  return new Promise((resolve) => {
    let turnsLeft = MAX_IMMEDIATES;
    const timer = setTimeout(() => {
      turnsLeft = 0;
      resolve('timers run');
    });
    const takeTurn = (): void => {
      if (turnsLeft > 1) {
        turnsLeft--;
        globalThis.setImmediate(takeTurn);
      } else if (turnsLeft === 1) {
        clearTimeout(timer);
        resolve('timers do not run');
      }
    };
    // Next's edge runtime has one that only throws.
    if ('setImmediate' in globalThis && !('EdgeRuntime' in globalThis)) takeTurn();
  });
}
