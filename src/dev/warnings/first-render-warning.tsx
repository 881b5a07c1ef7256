'use client';

import { useInsertionEffect, type ReactNode } from 'react';
import type { Contribution } from '../../protocol/store.js';
import type { Feature, View } from '../../react/seam.js';
import { warnOnce } from '../../shared/warn-once.js';

/** The contributions whose content sees only the outlet's contexts. */
const ofPlainFills = /* @__PURE__ */ new WeakSet<Contribution>();
const viewsThatHaveShown = /* @__PURE__ */ new WeakSet<View>();

/** In development, points to `ContextFill` if a `Fill`'s content throws before it has ever shown. */
export const firstRenderWarning: Feature = (next) => ({
  useContribution(scope, slot, content, options, caller, key) {
    const result = next.useContribution(scope, slot, content, options, caller, key);
    if (caller === 'Fill' || caller === 'useSlot') ofPlainFills.add(result.contribution);
    return result;
  },

  renderContent(view, content) {
    return next.renderContent(view, {
      ...content,
      call: <NotesShown view={view}>{content.call}</NotesShown>,
    });
  },

  reportError(view, error, componentStack) {
    const { contribution, settings } = view;
    if (ofPlainFills.has(contribution) && !viewsThatHaveShown.has(view)) {
      warnOnce(
        settings.scope.store,
        `Slot "${contribution.slot}": the content of a Fill threw on its first render. It sees the ` +
          "outlet's contexts, and not its page's, such as a form's. If it needs those, use " +
          'ContextFill, which carries them.',
      );
    }
    next.reportError(view, error, componentStack);
  },
});

function NotesShown({ view, children }: { view: View; children: ReactNode }): ReactNode {
  useInsertionEffect(() => void viewsThatHaveShown.add(view), [view]);
  return children;
}
