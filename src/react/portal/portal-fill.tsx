'use client';

import { createRef, useMemo, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { isEnabled, type Contribution, type Render } from '../../registry/contribution.js';
import { toRender } from '../contributor/content.js';
import type { FillProps } from '../contributor/fill.js';
import { useContribution } from '../contributor/use-contribution.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { CleanUpBoundary } from '../outlet/clean-up-boundary.js';
import { ContributionView } from '../outlet/contribution-view.js';
import { OutletContext, type OutletSettings } from '../outlet/outlet-context.js';
import { placeholdersFor } from './placeholder.js';
import { PortalDock, type Docking } from './portal-dock.js';

/**
 * Like `Fill`, but the content stays in the contributor's React tree: it sees that context, and
 * keeps its state when the outlet remounts. It shows in the most recently mounted outlet only.
 *
 * @example
 * <PortalFill slot={DialogFooter}><CancelButton /></PortalFill>
 */
export function PortalFill<Props = Record<string, unknown>, Meta = unknown>(
  props: FillProps<Props, Meta>,
): ReactElement | null {
  const { slot, children } = props;
  const [docking, setDocking] = useState<Docking>();
  const [dock] = useState(() => new PortalDock(setDocking));
  const [placeholders] = useState(() => placeholdersFor(dock));
  const render = useMemo(() => toRender(children), [children]);
  const isOn = !!render && isEnabled(props);
  useCommitEffect(() => (isOn ? dock.wake() : undefined), [dock, isOn]);
  const { contribution } = useContribution('PortalFill', slot, render && placeholders, props);

  // Content mounts only once it has a place, so that it can measure or focus itself.
  if (!docking) return null;
  const hasPlace = isOn && docking.outlet.name === slot;
  return (
    <PortalContent
      docking={docking}
      contribution={contribution}
      render={hasPlace ? render : null}
    />
  );
}

interface PortalContentProps {
  docking: Docking;
  contribution: Contribution;
  /** `null` while the contribution is withdrawn. */
  render: Render;
}

function PortalContent({ docking, contribution, render }: PortalContentProps): ReactElement {
  // After a withdrawal, the content waits for a new docking.
  const [lapsed, setLapsed] = useState<Docking>();
  if (!render && docking !== lapsed) setLapsed(docking);

  const [cleanUpBoundary] = useState(createRef<CleanUpBoundary>);
  // The content is hidden with its contributor, and takes part in that contributor's transitions.
  const outlet = useMemo((): OutletSettings => {
    const instance = { ...docking.outlet.instance, cleanUpBoundary };
    return { ...docking.outlet, instance, keepAlive: false, frame: undefined };
  }, [docking.outlet, cleanUpBoundary]);

  const { context: TheirContext, props, replaced, container } = docking;
  const view = <ContributionView {...{ contribution, render, props, replaced }} />;
  const content = docking.outlet.wrapPortal ? docking.outlet.wrapPortal(view) : view;
  return createPortal(
    <TheirContext.Provider value={outlet}>
      <OutletContext.Provider value={outlet}>
        <CleanUpBoundary ref={cleanUpBoundary} outlet={outlet}>
          {docking !== lapsed && content}
        </CleanUpBoundary>
      </OutletContext.Provider>
    </TheirContext.Provider>,
    container,
  );
}
