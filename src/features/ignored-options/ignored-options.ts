import { warnOnce } from '../../shared/warn-once.js';
import type { Feature } from '../../react/seam.js';

/** @param isSet For each option, whether it asks for something that the provider lacks. */
function warn(subject: string, isSet: Record<string, unknown>): void {
  for (const option of Object.keys(isSet).filter((name) => isSet[name])) {
    warnOnce(
      warn,
      `<BasicSlotProvider> ignores ${subject} \`${option}\`. Use <SlotProvider> instead.`,
    );
  }
}

/** In development, names the options that `BasicSlotProvider` is given and does not have. */
export const ignoredOptions: Feature = (next) => ({
  useProvider(scope, props) {
    const { ties = 'arrival', overrides, ssr } = props;
    warn('its prop', { ties: ties !== 'arrival', overrides, ssr });
    return next.useProvider(scope, props);
  },

  useOutlet(scope, props) {
    const { keepAlive, transition, waitFor } = props;
    warn("an outlet's", { keepAlive, transition, waitFor: waitFor !== undefined });
    return next.useOutlet(scope, props);
  },
});
