'use client';

import { cloneElement, useMemo, useRef, type ReactElement } from 'react';
import type { PortalContent } from '../../protocol/host.js';
import type { Contribution } from '../../protocol/store.js';
import { CleanUpBoundary } from '../errors/clean-up-boundary.js';
import { ContributionBoundary } from '../errors/contribution-boundary.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useRerender } from '../lifecycle/use-rerender.js';
import type { OutletInstance } from '../seam.js';
import type { Replaced } from '../view/call.js';
import type { ViewElement } from '../view/contribution-view.js';
import { NestingContext } from './nesting.js';

/** An outlet's view of a `PortalFill`'s content. It is rendered in the contributor's tree. */
export function PortalView(own: PortalContent & { outlet: OutletInstance }): ReactElement {
  const { outlet, contribution, render, props, replaced, hasNoOutlet } = own;
  const { settings } = outlet;
  const [, rerender] = useRerender();
  useCommitEffect(() => {
    const follower = {
      catchUpWithOutlet(): void {
        if (outlet.settings !== settings) rerender();
      },
    };
    follower.catchUpWithOutlet();
    outlet.followers.add(follower);
    return () => void outlet.followers.delete(follower);
  }, [outlet, settings, rerender]);

  const replacedInPortal = useMemo(
    () => replaced && cloneElement(replaced as ViewElement, { placedBy: 'a portal' }),
    [replaced],
  ) as Replaced;
  const cleanUpBoundary = useRef<CleanUpBoundary>(null);
  const view = render && (
    <ContributionBoundary
      contribution={contribution as Contribution}
      settings={settings}
      replaced={replacedInPortal}
      placedBy="the outlet"
      props={props}
      portalRender={render}
      isPaused={hasNoOutlet}
      cleanUpBoundary={cleanUpBoundary}
    />
  );
  return (
    <NestingContext.Provider value={outlet.nesting}>
      <CleanUpBoundary ref={cleanUpBoundary} settings={settings} hasLayout={!!settings.wrapPortal}>
        {view && settings.wrapPortal ? settings.wrapPortal(view) : view}
      </CleanUpBoundary>
    </NestingContext.Provider>
  );
}
