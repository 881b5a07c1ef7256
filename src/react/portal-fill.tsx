'use client';

import { useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { isEnabled } from '../registry/contribution.js';
import { OutletContext } from './contexts.js';
import { toRender, type FillProps } from './fill.js';
import { Isolation } from './isolation.js';
import { PortalDock, type Docking } from './portal-dock.js';
import { useContribution } from './use-slot.js';

/**
 * Like `Fill`, but the content stays in the contributor's React tree: it sees that context, and
 * keeps its state when the outlet remounts. It shows in the most recently mounted outlet only.
 *
 * @example
 * <PortalFill slot={DialogFooter}><SubmitButton /></PortalFill>
 */
export function PortalFill<Props = Record<string, unknown>, Meta = unknown>({
  slot,
  children,
  ...options
}: FillProps<Props, Meta>): ReactElement | null {
  const [docking, setDocking] = useState<Docking>();
  const [dock] = useState(() => new PortalDock(setDocking));
  const render = toRender(children);
  useContribution('PortalFill', slot, render && dock.render, options);

  // Content mounts only once it has a place, so that it can measure or focus itself.
  if (!docking) return null;
  if (!render || !isEnabled(options) || docking.outlet.name !== slot) {
    setDocking(undefined);
    return null;
  }
  return createPortal(
    <OutletContext.Provider value={docking.outlet}>
      <Isolation source={{ render, options }} replaced={docking.replaced} />
    </OutletContext.Provider>,
    docking.container,
  );
}
