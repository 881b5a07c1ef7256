'use client';

import { isValidElement, useState, type ReactElement, type ReactNode } from 'react';
import type { ErrorHandler } from '../../protocol/public-types.js';
import type { Store } from '../../protocol/store.js';
import { SlotProvider } from '../../providers.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import type { Nesting } from '../../react/outlet/nesting.js';
import type { Outlet } from '../../react/outlet/outlet.js';
import { Slot } from '../../react/outlet/slot.js';
import type { SlotProviderProps } from '../../react/provider/provider-props.js';
import { useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { isRecord } from '../../shared/value-kinds.js';
import { slotError, wrongType } from '../../store/check-contribution.js';
import { outletsOf } from '../../store/listeners.js';
import { describeValue } from '../../values/comparers/describe-value.js';
import { styles } from './styles.js';
import { useStoreChanges } from './use-store-changes.js';

/** Props of `SlotPreview`. */
export interface SlotPreviewProps extends SlotProviderProps {
  /** The `props` of each slot's outlet, by the slot's name. */
  props?: Readonly<Record<string, object | undefined>> | undefined;
}

/**
 * A provider for stories and tests. After its children it shows each slot that is contributed to and
 * has no outlet, in a region named after the slot, with each entry's `meta`. An error in content is
 * thrown. With `contracts`, so is one for a wrong `meta` or a slot that the host does not have.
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
  const scope = useHost('SlotPreview').scope as Scope;
  const { store } = scope;
  const hasContracts = !!store.contracts;
  const changes = useStoreChanges(store);
  const [slots, setSlots] = useState<string[]>([]);
  // After the commit, when the outlets that mount in it are there.
  useCommitEffect(() => {
    const next = slotsToShow(store);
    if (JSON.stringify(next) !== JSON.stringify(slots)) setSlots(next);
  }, [store, changes, slots]);

  // Once updates have stopped, so that an outlet inside content has mounted.
  useCommitEffect(
    () => (hasContracts ? scope.parts.afterUpdates(scope, () => checkNames(store)) : undefined),
    [scope, store, hasContracts, changes],
  );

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
      <MetaList scope={scope} slot={slot} />
    </div>
  ));
}

/** It does not subscribe, so that it does not count as one of the slot's readers. */
function MetaList({ scope, slot }: { scope: Scope; slot: string }): ReactNode {
  const entries = scope.parts.readEntries(scope, slot).filter(({ meta }) => meta !== undefined);
  if (entries.length === 0) return null;
  return (
    <div role="note" aria-label={`meta of ${slot}`} style={styles.previewMeta}>
      {entries.map(({ key, meta }) => (
        <div key={key}>{describeMeta(meta)}</div>
      ))}
    </div>
  );
}

/** As JSON, with a word for what that cannot hold. */
function describeMeta(meta: unknown): string {
  try {
    return JSON.stringify(meta, (_, value: unknown) => {
      if (isValidElement(value)) return '<element>';
      return ['function', 'symbol', 'bigint'].includes(typeof value) ? `<${typeof value}>` : value;
    });
  } catch {
    return describeValue(meta);
  }
}

/** Throws for a slot that is contributed to, and that neither a contract nor the tested code knows. */
function checkNames(store: Store): void {
  const contracts = store.contracts!;
  for (const slot of store.slotNames()) {
    const isTaken = [...(store.listeners.of(slot) ?? [])].some(
      ({ settings }) => settings?.wrapPortal !== asIs,
    );
    if (isTaken || contracts.of(slot)) continue;
    const known = [...contracts.all.keys()].map((name) => `"${name}"`).join(', ');
    throw slotError(
      slot,
      `no contract has this name, and nothing shows or reads it. Use one of ${known}.`,
    );
  }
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
