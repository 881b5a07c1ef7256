// A view hydrates with copies of the contributions, and then gets the live ones. To call the callback
// again for that would give new props to the Suspense boundaries in its content, and React would drop
// the HTML of any that is still loading. So the first call stands until something really changes.
import type { Render, Watcher } from '../../../protocol/store.js';
import type { View, ViewInstructions } from '../../../react/seam.js';
import type { Replaced } from '../../../react/view/call.js';
import type { ContributionView, ViewElement } from '../../../react/view/contribution-view.js';

declare module '../../../react/seam.js' {
  interface View {
    /** Present while its first call stands. Its `refresh` ends that. */
    firstCall?: Watcher | undefined;
  }
}

const callbacksOfStandIns = /* @__PURE__ */ new WeakMap<object, () => Render | undefined>();

/** @param getCallback Gives the callback that it stands in for, once that has arrived. */
export function noteStandIn(standIn: object, getCallback: () => Render | undefined): void {
  callbacksOfStandIns.set(standIn, getCallback);
}

function standsFor(first: Render, now: Render): boolean {
  return first === now || (!!first && callbacksOfStandIns.get(first)?.() === now);
}

/** Whether the same contributions are replaced, unchanged. It has `watcher` hear when they change. */
function replacesTheSame(first: Replaced, now: Replaced, watcher: Watcher): boolean {
  if (!first || !now) return first === now;
  const [before, after] = [(first as ViewElement).props, (now as ViewElement).props];
  const { render, watchers } = after.contribution;
  if (first.key !== now.key || !standsFor(before.contribution.render, render)) return false;
  watchers.add(watcher);
  return replacesTheSame(before.replaced, after.replaced, watcher);
}

export function startFirstCall(view: View): void {
  view.firstCall ??= {
    refresh() {
      if (!view.firstCall) return;
      view.firstCall = undefined;
      view.refresh();
    },
  };
}

/** The instructions that keep the first call, if that still stands. */
export function keepFirstCall(view: View): ViewInstructions | undefined {
  const { firstCall, hasFailed, contribution, settings } = view;
  // Its wrapper still holds the copy, and only a live contribution can be reported.
  if (hasFailed && contribution.isInHtml) {
    void Promise.resolve().then(() => {
      for (const each of settings.outlet.followers) (each as Partial<View>).firstCall?.refresh();
    });
  }
  // Content with no boundary of its own has hydrated just before its view commits.
  const first = firstCall && (view as ContributionView).attempts.committed;
  if (!first) return undefined;

  const now = (view as ContributionView).inputs({});
  const stands =
    !hasFailed &&
    first.props === now.props &&
    standsFor(first.render, now.render) &&
    replacesTheSame(first.replaced, now.replaced, firstCall);
  if (stands) return { render: first.render, replaced: first.replaced };
  view.firstCall = undefined;
  return undefined;
}
