import { warnOnce } from '../collections/warn-once.js';
import type { Snapshot } from './snapshot.js';

/** Callers test for development first, so that this is in no production bundle. */
export function warnOfCycle(subject: object, slot: string, { cyclic }: Snapshot): void {
  if (!cyclic?.size) return;
  warnOnce(
    subject,
    `Slot "${slot}": \`before\` and \`after\` form a cycle, so the contributions in it ` +
      'stand by their `order`. Remove one of the anchors.',
  );
}
