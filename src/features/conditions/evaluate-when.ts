import { isEnabled, type Contribution } from '../../registry/contribution.js';
import type { Snapshot } from '../../registry/snapshot.js';

declare module '../../registry/snapshot.js' {
  interface Snapshot {
    /** Made by the first `conditionalOf`, and shared by the slot's outlets. */
    conditional?: readonly Contribution[];
  }
}

/** What a `when` returned for an outlet's props, or what it threw. */
export type WhenResult = boolean | { error: unknown };

/** The contributions whose `when` an outlet's props did not pass. */
export type FailedConditions = ReadonlyMap<Contribution, WhenResult>;

/** The enabled contributions that have a `when`. */
export function conditionalOf(snapshot: Snapshot): readonly Contribution[] {
  snapshot.conditional ??= snapshot.contributions.filter(
    ({ when, options }) => when && isEnabled(options),
  );
  return snapshot.conditional;
}

export function evaluateWhen({ when }: Contribution, props: object): WhenResult {
  try {
    return !when || !!when(props as never);
  } catch (error) {
    return { error };
  }
}

export function hasThrown(result: WhenResult): result is { error: unknown } {
  return typeof result === 'object';
}

export function findFailed(snapshot: Snapshot, props: object): FailedConditions | undefined {
  let failed: Map<Contribution, WhenResult> | undefined;
  for (const contribution of conditionalOf(snapshot)) {
    const result = evaluateWhen(contribution, props);
    if (result === true) continue;
    failed ??= new Map();
    failed.set(contribution, result);
  }
  return failed;
}
