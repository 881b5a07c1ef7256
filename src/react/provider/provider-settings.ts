import type { EqualityComparer } from '../../comparers/types.js';
import type { OverridesBySlot } from '../../registry/overrides.js';
import { takeSnapshot, type Snapshot } from '../../registry/snapshot.js';
import { warnOfCycle } from '../../registry/warn-of-cycle.js';
import type { ErrorFallback, ErrorHandler } from './types.js';

/** A value that its readers follow by subscription. */
class Setting<Value> {
  readonly #listeners = new Set<() => void>();
  value: Value;

  constructor(value: Value) {
    this.value = value;
  }

  set(value: Value): void {
    if (value === this.value) return;
    this.value = value;
    this.#listeners.forEach((listener) => listener());
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}

/** The provider's props as it last committed them. They are often inline, so they are no context. */
export class ProviderSettings {
  readonly onError = new Setting<ErrorHandler | undefined>(undefined);
  readonly errorFallback: Setting<ErrorFallback>;
  readonly overrides: Setting<OverridesBySlot | undefined>;
  readonly #overridden = new WeakMap<Snapshot, Snapshot>();

  constructor(errorFallback: ErrorFallback, overrides: OverridesBySlot | undefined) {
    this.errorFallback = new Setting(errorFallback);
    this.overrides = new Setting(overrides);
  }

  /** The snapshot under this provider's overrides. */
  override(slot: string, snapshot: Snapshot, comparer: EqualityComparer<unknown>): Snapshot {
    const overrides = this.overrides.value?.get(slot);
    if (!overrides) return snapshot;
    let overridden = this.#overridden.get(snapshot);
    if (overridden?.overrides !== overrides) {
      overridden = takeSnapshot(snapshot.enabled, comparer, overrides);
      this.#overridden.set(snapshot, overridden);
      if (process.env.NODE_ENV !== 'production') warnOfCycle(overrides, slot, overridden);
    }
    return overridden;
  }
}
