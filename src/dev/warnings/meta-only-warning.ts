import type { Feature } from '../../react/seam.js';
import { warnOfMetaOnly } from '../../store/warn-of-mistakes.js';

/** In development, warns of a contribution that gives `meta`, and neither shows nor hides anything. */
export const metaOnlyWarning: Feature = (next) => ({
  useContribution(scope, slot, content, options, ...rest) {
    // `false` is a child that is away for now, as in `{isOpen && <Panel />}`.
    if (content == null && options) warnOfMetaOnly(scope.store, slot, options);
    return next.useContribution(scope, slot, content, options, ...rest);
  },
});
