import { checkSlotName } from '../../registry/define-slot.js';
import type { Listener } from '../../registry/listeners.js';
import type { Snapshot } from '../../registry/snapshot.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { useLifetimeEffect } from '../lifecycle/use-lifetime-effect.js';
import type { Scope } from '../provider/scope.js';
import type { Served } from '../server/server-record.js';

/** The slot as it is now, under the provider's overrides. */
export function readSnapshot({ store, settings }: Scope, slot: string): Snapshot {
  return settings.override(slot, store.snapshotOf(slot), store.comparer);
}

/** Outside the hook, where the clean-up would hold on to all of the first render. */
function subscribe({ store, settings }: Scope, slot: string, listener: Listener): () => void {
  const leaveSlot = store.listeners.add(slot, listener);
  const leaveOverrides = settings.overrides.subscribe(listener.onChange);
  return () => {
    leaveSlot();
    leaveOverrides();
  };
}

/**
 * A slot's snapshot. `listener` hears when it is out of date, before the next paint, and has to
 * render the component again. `useSyncExternalStore` would not do: it subscribes after the first
 * paint, not at all while hidden, and rebuilds the snapshot on every single change.
 *
 * @param served What is in the server's HTML.
 */
export function useSnapshot(
  scope: Scope,
  slot: string,
  listener: Listener,
  served?: Served,
): Snapshot {
  checkSlotName(slot);
  const { store, settings, server } = scope;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- `server` never changes under a component
  const isServerPass = !!server && useIsServerPass();
  const stored = isServerPass ? undefined : store.snapshotOf(slot);
  const overrides = settings.overrides.value;

  useLifetimeEffect(() => subscribe(scope, slot, listener), [scope, slot, listener]);

  // Catches up with what changed between the render and its commit.
  useCommitEffect(() => {
    if (!stored) server?.release(slot);
    const isCurrent = stored && store.isCurrent(slot, stored);
    if (!isCurrent || overrides !== settings.overrides.value) listener.onChange();
  }, [scope, store, settings, server, slot, listener, stored, overrides]);

  return isServerPass ? server.snapshotOf(slot, served) : readSnapshot(scope, slot);
}
