import { warnOnce } from '../shared/warn-once.js';
import type { Snapshot } from './snapshot.js';

/** Callers test for development first, so that this is in no production bundle. */
export function warnOfMistakes(store: object, slot: string, { cyclic, groups }: Snapshot): void {
  if (cyclic?.size) {
    warnOnce(
      store,
      `Slot "${slot}": \`before\` and \`after\` form a cycle, so the contributions in it ` +
        'are placed by their `order`. Remove one of the anchors.',
    );
  }
  if (groups.some(({ options, members }) => options.id === null && members.length > 1)) {
    warnOnce(
      store,
      `Slot "${slot}": several contributions have \`id: null\`. That is an id like any other, so ` +
        'only one of them shows. For no id, pass `undefined`, as in `id ?? undefined`.',
    );
  }
}
