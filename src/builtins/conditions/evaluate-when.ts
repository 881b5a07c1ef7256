import type { Contribution, Snapshot } from '../../protocol/store.js';
import { isThenable } from '../../shared/value-kinds.js';
import { warnOnce } from '../../shared/warn-once.js';
import { slotError } from '../../store/check-contribution.js';
import { isEnabled } from '../../store/contribution.js';
import { describeValue } from '../../values/comparers/describe-value.js';

declare module '../../protocol/store.js' {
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

export function evaluateWhen(contribution: Contribution, props: object): WhenResult {
  const { when, slot } = contribution;
  if (!when) return true;
  if (process.env.NODE_ENV !== 'production') warnOfHookInWhen(contribution);
  try {
    const result: unknown = when(props as never);
    if (!isThenable(result)) return !!result;
    // The mistake is reported here. An unhandled rejection as well could end a server.
    result.then(undefined, () => {});
    throw slotError(slot, '`when` returned a promise. Await it first, and pass it as `enabled`.');
  } catch (error) {
    return { error };
  }
}

/** React knows a hook by its name too. A bundler may have turned `useX(` into `(0, a.useX)(`. */
const HOOK_CALL = /\buse[A-Z]\w*(?=\)?\s*\()/;

/** It warns before the call: the error that a hook causes comes later, from the outlet's own hooks. */
function warnOfHookInWhen(contribution: Contribution): void {
  const { when, slot, options, plugin, key } = contribution;
  const hook = /^use[A-Z]\w*/.exec(when!.name) ?? HOOK_CALL.exec(String(when));
  if (!hook) return;
  const id = options.id === undefined ? `with the key ${key}` : describeValue(options.id);
  const from = plugin === undefined ? '' : ` of the plugin "${plugin}"`;
  warnOnce(
    contribution,
    `Slot "${slot}": the \`when\` of the contribution ${id}${from} calls the hook ${hook[0]}, ` +
      'which can crash the outlet. Call the hook in the contributor, and pass the result as ' +
      `\`enabled\`. The \`when\` is: ${String(when)}`,
    'hook in when',
  );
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
