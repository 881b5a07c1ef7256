import type { Feature } from '../../react/seam.js';
import { warnOnce } from '../../shared/warn-once.js';

/**
 * In development, names each option that a provider is given and does not have.
 *
 * @param features The names of those that it has.
 */
export function ignoredOptions(features: string[]): Feature {
  /** @param isSet For each of the feature's options, whether it asks for anything. */
  function check(feature: string, subject: string, isSet: Record<string, unknown>): void {
    if (features.includes(feature)) return;
    for (const option of Object.keys(isSet).filter((name) => isSet[name])) {
      warnOnce(
        features,
        `This provider ignores ${subject} \`${option}\`. Use <SlotProvider>, or add ${feature} ` +
          'to createSlotProvider.',
      );
    }
  }

  return (next) => ({
    useProvider(scope, props) {
      const { ties = 'arrival', overrides, defaultOverrides, ssr } = props;
      check('overridesFeature', 'its prop', { overrides, defaultOverrides });
      check('treeOrderFeature', 'its prop', { ties: ties !== 'arrival' });
      check('serverFeature', 'its prop', { ssr });
      return next.useProvider(scope, props);
    },

    useOutlet(scope, props) {
      const { keepAlive, transition, waitFor } = props;
      check('keepAliveFeature', "an outlet's", { keepAlive });
      check('transitionsFeature', "an outlet's", { transition });
      check('serverFeature', "an outlet's", { waitFor: waitFor !== undefined });
      return next.useOutlet(scope, props);
    },
  });
}
