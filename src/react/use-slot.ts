'use client';

import { useId, useState } from 'react';
import {
  checkContribution,
  createContribution,
  NO_OPTIONS,
  type Contribution,
  type Render,
} from '../registry/contribution.js';
import type { SlotName } from '../registry/define-slot.js';
import type { SlotStore } from '../registry/slot-store.js';
import type { ContributionOptions, RenderCallback } from '../registry/types.js';
import { useScope } from './contexts.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useIsServerPass } from './use-is-server-pass.js';

/**
 * Contributes to a slot while the component is mounted. Write the callback and options inline:
 * outlets always show the latest, and keep its state.
 *
 * @param render Gets the outlet's props. It is not a component, so it cannot call hooks. `null`
 * hides the contribution's `id`.
 * @example
 * useSlot(Toolbar, ({ doc }) => <SaveButton doc={doc} />, { order: 10 });
 */
export function useSlot<Props = Record<string, unknown>, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  render: RenderCallback<Props> | null,
  options?: ContributionOptions<NoInfer<Meta>>,
): void {
  useContribution('useSlot', slot, render, options ?? NO_OPTIONS);
}

export function useContribution(
  caller: string,
  slot: string,
  render: Render,
  options: ContributionOptions,
): void {
  const { store, server, streams } = useScope(caller, slot);
  checkContribution(slot, render, options);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- `streams` never changes under a component
  const serverKey = streams ? useServerKey() : undefined;

  // Arrival is taken at first render: effects run child-first, and twice in StrictMode.
  const [held, setHeld] = useState(() => arrive(store, slot, serverKey));
  const { contribution } = held;
  if (held.store !== store) {
    setHeld(arrive(store, slot));
  } else if (contribution.slot !== slot) {
    setHeld(arrive(store, slot, contribution.key, contribution.arrival));
  }

  if (serverKey) server!.record(contribution, render, options);
  useCommitEffect(() => {
    store.put(contribution, render, options);
    if (serverKey) server!.commit(serverKey);
  });
  useCommitEffect(() => () => store.remove(contribution), [store, contribution]);
}

/** A key that server and browser agree on, in the render that makes or hydrates the HTML. */
function useServerKey(): string | undefined {
  const id = useId();
  return useIsServerPass() ? id : undefined;
}

function arrive(
  store: SlotStore,
  slot: string,
  key?: string,
  arrival = store.nextArrival(),
): { store: SlotStore; contribution: Contribution } {
  return { store, contribution: createContribution(slot, key ?? `c${arrival}`, arrival, false) };
}
