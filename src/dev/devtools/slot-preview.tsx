'use client';

import { useState, type ReactElement, type ReactNode } from 'react';
import type { ErrorHandler } from '../../protocol/public-types.js';
import type { Store } from '../../protocol/store.js';
import { SlotProvider } from '../../providers.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../../react/lifecycle/use-rerender.js';
import type { Nesting } from '../../react/outlet/nesting.js';
import type { Outlet } from '../../react/outlet/outlet.js';
import { Slot } from '../../react/outlet/slot.js';
import type { SlotProviderProps } from '../../react/provider/provider-props.js';
import { useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { isRecord } from '../../shared/value-kinds.js';
import { wrongType } from '../../store/check-contribution.js';
import { outletsOf } from '../../store/listeners.js';
import { styles } from './styles.js';

/** Props of `SlotPreview`. */
export interface SlotPreviewProps extends SlotProviderProps {
  /** The `props` of each slot's outlet, by the slot's name. */
  props?: Readonly<Record<string, object | undefined>> | undefined;
}

/**
 * A provider for stories and tests. After its children it shows each slot that is contributed to and
 * has no outlet, in a region named after the slot. An error in content is thrown.
 *
 * @example
 * render(<Likes />, { wrapper: SlotPreview });
 */
export function SlotPreview(own: SlotPreviewProps): ReactElement {
  const { props = {}, onError, children, ...providerProps } = own;
  if (!isRecord(props)) {
    throw new TypeError(
      `<SlotPreview>: ${wrongType('props', props, 'an object, with a field for each slot')}`,
    );
  }
  const reportAndThrow: ErrorHandler = (error, info) => {
    onError?.(error, info);
    throw error;
  };
  return (
    <SlotProvider {...providerProps} onError={reportAndThrow}>
      {children}
      <Regions props={props} />
    </SlotProvider>
  );
}

/** It changes nothing, and marks an outlet as the preview's. */
const asIs = (content: ReactNode): ReactNode => content;

function Regions({ props }: { props: Record<string, object | undefined> }): ReactNode {
  const { store } = useHost('SlotPreview').scope as Scope;
  const [changes, countChange] = useRerender();
  const [slots, setSlots] = useState<string[]>([]);
  useCommitEffect(() => {
    store.observers.add(countChange);
    return () => void store.observers.delete(countChange);
  }, [store, countChange]);
  // After the commit, when the outlets that mount in it are there.
  useCommitEffect(() => {
    const next = slotsToShow(store);
    if (JSON.stringify(next) !== JSON.stringify(slots)) setSlots(next);
  }, [store, changes, slots]);

  return slots.map((slot) => (
    <div key={slot} style={styles.preview}>
      <div aria-hidden style={styles.previewName}>
        {slot}
      </div>
      <section aria-label={slot} style={styles.previewContent}>
        <Slot
          name={slot}
          props={Object.hasOwn(props, slot) ? (props[slot] ?? {}) : {}}
          wrapPortal={asIs}
        />
      </section>
    </div>
  ));
}

function rootOf(nesting: Nesting): Nesting {
  return nesting.outer ? rootOf(nesting.outer) : nesting;
}

/** An outlet inside a region counts only if that region stays, and is not of its own slot. */
function slotsToShow(store: Store): string[] {
  const outletsIn = (slot: string): Outlet[] => outletsOf(store, slot) as Outlet[];
  const regionByNesting = new Map<Nesting, string>();
  for (const slot of store.slotNames()) {
    for (const { nesting, settings } of outletsIn(slot)) {
      if (settings.wrapPortal === asIs) regionByNesting.set(rootOf(nesting), slot);
    }
  }

  const slots = new Set(
    store
      .slotNames()
      .filter((slot) => store.snapshotOf(slot).shown.length > 0)
      .sort(),
  );
  for (const slot of slots) {
    const hasOutlet = outletsIn(slot).some(({ nesting }) => {
      const region = regionByNesting.get(rootOf(nesting));
      return region === undefined || (region !== slot && slots.has(region));
    });
    if (hasOutlet) slots.delete(slot);
  }
  return [...slots];
}
