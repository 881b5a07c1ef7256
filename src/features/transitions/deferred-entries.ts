import type { Contribution, IdGroup, Render } from '../../protocol/store.js';
import type { Plan } from '../../react/seam.js';

/** An outlet's groups and their callbacks, as one value that React can defer. */
export interface DeferredEntries {
  readonly slot: string;
  /** Higher for later entries. */
  readonly version: number;
  readonly groups: readonly IdGroup[];
  readonly callbacks: ReadonlyMap<Contribution, Render>;
  /** Whether it takes content off the screen, and has yet to commit. New content then holds it up. */
  isReplacing: boolean;
  /** Set once it has made way for a transition of the app's. It never shows then. */
  hasMadeWay?: boolean;
  /** Whether it may do that. */
  canMakeWay: boolean;
  /** Whether it shows with no transition, because the app has been told that it is there. */
  isUrgent?: boolean | undefined;
}

let entriesCreated = 0;

export function createEntries(plan: Plan, onScreen: DeferredEntries | undefined): DeferredEntries {
  const { groups, settings, isOutletHidden } = plan;
  const members = groups.flatMap((group) => group.members);
  const callbacks = new Map(members.map((member) => [member, member.render]));
  const shownBefore = onScreen && !isOutletHidden ? [...onScreen.callbacks.keys()] : [];
  const isReplacing = shownBefore.some((contribution) => !callbacks.has(contribution));
  return {
    slot: settings.slot,
    version: entriesCreated++,
    groups,
    callbacks,
    isReplacing,
    canMakeWay: true,
  };
}

export function hasLatestCallbacks({ callbacks }: DeferredEntries): boolean {
  return [...callbacks].every(([contribution, render]) => render === contribution.render);
}

/** Calls `refresh` when one of the callbacks is out of date. Returns how to stop. */
export function watchCallbacks(entries: DeferredEntries, refresh: () => void): () => void {
  const watcher = { refresh };
  if (!hasLatestCallbacks(entries)) refresh();
  entries.callbacks.forEach((_, { watchers }) => watchers.add(watcher));
  return () => entries.callbacks.forEach((_, { watchers }) => watchers.delete(watcher));
}
