import type { Snapshot } from '../protocol/store.js';
import { warnOnce } from '../shared/warn-once.js';
import { anchorOf } from './contribution.js';

/** Callers test for development first, so that this is in no production bundle. */
export function warnOfMistakes(store: object, slot: string, { cyclic, groups }: Snapshot): void {
  if (cyclic?.size) {
    warnOnce(
      store,
      `Slot "${slot}": \`before\` and \`after\` form a cycle, so the contributions in it ` +
        'are placed by their `order`. Remove one of the anchors.',
    );
  }
  const isAnId = (value: unknown): boolean => groups.some(({ options }) => options.id === value);
  const listsIds = (anchor: unknown): boolean => Array.isArray(anchor) && anchor.some(isAnId);
  if (groups.some(({ anchor, position }) => !anchor && listsIds(anchorOf(position)))) {
    warnOnce(
      store,
      `Slot "${slot}": \`before\` or \`after\` is a list, which is read as one id that nothing has. ` +
        'Pass one id, and an `order` for when that is missing.',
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
