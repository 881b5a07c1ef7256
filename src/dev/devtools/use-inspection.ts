'use client';

import type { SlotContract } from '../../protocol/public-types.js';
import type { Contribution, PluginReport, Store } from '../../protocol/store.js';
import type { Scope } from '../../react/scope.js';
import { listIn } from '../../shared/list-in.js';
import { outletsOf } from '../../store/listeners.js';
import { reportOf } from '../../store/plugin-reports.js';
import { inspectSlot, type InspectedRow } from './inspect-slot.js';
import { useStoreChanges } from './use-store-changes.js';

export interface InspectedSlot {
  slot: string;
  rows: InspectedRow[];
  /** Whether it has something to show, and neither an outlet nor a reader. */
  isUnrendered: boolean;
  contract: SlotContract | undefined;
  /** The names of the props that its outlets pass. */
  propNames: string[];
}

export interface InspectedPlugin extends PluginReport {
  name: string;
}

interface Inspection {
  slots: InspectedSlot[];
  plugins: InspectedPlugin[];
}

/** The store's slots and plugins by name, as the scope shows them, kept current as anything changes. */
export function useInspection(store: Store, scope: Scope | undefined): Inspection {
  // Reads nothing before it has mounted, so that it hydrates cleanly.
  if (useStoreChanges(store) === 0) return { slots: [], plugins: [] };
  const { listeners, contracts } = store;
  const kept = keptAliveBySlot(store);
  const names = new Set([
    ...store.slotNames(),
    ...kept.keys(),
    ...(listeners.slots?.() ?? []),
    ...(contracts?.all.keys() ?? []),
  ]);
  const slots = [...names].sort().map((slot) => {
    const stored = store.snapshotOf(slot);
    const snapshot = scope?.parts.resolve(scope, slot, stored) ?? stored;
    const propNames = outletsOf(store, slot).flatMap(({ settings }) =>
      Object.keys(settings!.props),
    );
    return {
      slot,
      rows: inspectSlot(snapshot, kept.get(slot) ?? [], store),
      isUnrendered: snapshot.shown.length > 0 && !listeners.of(slot),
      contract: contracts?.of(slot),
      propNames: [...new Set(propNames)],
    };
  });
  return { slots, plugins: inspectPlugins(store) };
}

function inspectPlugins(store: Store): InspectedPlugin[] {
  const reports = new Map<string, PluginReport>();
  // Plain code has no boundary, and is known only by what it has added.
  for (const { plugin } of store.slotNames().flatMap((slot) => store.contributionsOf(slot))) {
    if (plugin !== undefined) reports.set(plugin, { status: 'loaded' });
  }
  for (const { plugin } of store.crashedPlugins ?? []) reports.set(plugin, { status: 'crashed' });
  for (const name of store.pluginReports?.byName.keys() ?? [])
    reports.set(name, reportOf(store, name));
  return [...reports.keys()].sort().map((name) => ({ ...reports.get(name)!, name }));
}

function keptAliveBySlot(store: Store): Map<string, Contribution[]> {
  const bySlot = new Map<string, Contribution[]>();
  for (const contribution of store.withHiddenContributor) {
    if (contribution.watchers.size > 0) listIn(bySlot, contribution.slot).push(contribution);
  }
  return bySlot;
}
