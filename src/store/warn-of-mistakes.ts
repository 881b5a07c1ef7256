import type { Options, Snapshot } from '../protocol/store.js';
import { warnOnce } from '../shared/warn-once.js';
import { anchorOf, isGivenAsEnabled } from './contribution.js';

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
}

/** For a contribution that has no content. */
export function warnOfMetaOnly(store: object, slot: string, options: Options): void {
  if (options.meta === undefined || options.id != null || !isGivenAsEnabled(options)) return;
  warnOnce(
    store,
    `Slot "${slot}": a contribution has \`meta\`, but no content and no \`id\`, so it gives no entry. ` +
      'To contribute only data, call useSlotData(slot, meta), or give `registry.add` the callback () => null.',
  );
}
