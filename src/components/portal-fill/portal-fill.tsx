'use client';

import { useInsertionEffect, useMemo, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { Render } from '../../protocol/store.js';
import type { FillProps, Inheriting } from '../../react/contributor/fill.js';
import { toRender } from '../../react/contributor/to-render.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useStableValue } from '../../react/lifecycle/use-stable-value.js';
import { useHost } from '../../react/provider/use-host.js';
import { isGivenAsEnabled } from '../../store/contribution.js';
import { placeholdersFor } from './placeholder.js';
import { PortalContainer, type PortalPlacement } from './portal-container.js';

/** Props of `PortalFill`. */
export interface PortalFillProps<Props = Record<string, unknown>, Meta = unknown> extends FillProps<
  Props,
  Meta
> {
  /**
   * With `false`, the content unmounts whenever no outlet shows it, as a `Fill`'s does. A move from
   * one outlet to another in one update still keeps its state.
   * @default true
   */
  keepMounted?: boolean | undefined;
}

/** A `PortalFill` that, with `inheritMeta`, may give only some of the slot's `meta`. */
export function PortalFill<Props = Record<string, unknown>, Meta = unknown>(
  props: PortalFillProps<Props, Meta> | Inheriting<PortalFillProps<Props, Meta>, Meta>,
): ReactElement | null;
/**
 * Like `Fill`, but the content stays in the contributor's React tree: it sees that context, and
 * keeps its state when its outlet or its slot changes. It shows in the newest outlet only.
 *
 * @example
 * <PortalFill slot={DialogFooter}><CancelButton /></PortalFill>
 */
export function PortalFill<Props = Record<string, unknown>, Meta = unknown>(
  props: PortalFillProps<Props, Meta>,
): ReactElement | null;
export function PortalFill<Props, Meta>(
  props: PortalFillProps<Props, Meta | Partial<Meta>>,
): ReactElement | null {
  const { slot, children, keepMounted = true } = props;
  const { parts, scope } = useHost('PortalFill', slot);
  const [placement, setPlacement] = useState<PortalPlacement>();
  const [container] = useState(() => new PortalContainer(setPlacement));
  const renderPlaceholder = useMemo(() => placeholdersFor(container, slot), [container, slot]);
  const render = useMemo(() => toRender(children), [children]);
  const isOn = !!render && isGivenAsEnabled(props);
  useCommitEffect(() => (isOn ? container.activate() : undefined), [container, isOn]);
  // Not while Suspense hides this: an update there can make React 19 retry boundaries without end.
  useCommitEffect(
    () => (keepMounted ? undefined : container.watchOutlets()),
    [container, keepMounted],
  );
  useInsertionEffect(() => () => container.dispose(), [container]);
  const content = render && renderPlaceholder;
  const { contribution } = parts.useContribution(scope, slot, content, props, 'PortalFill');

  // Content mounts only once it has a place, so that it can measure or focus itself.
  if (!placement) return null;
  const isMounted = isOn && (keepMounted || !placement.isOver);
  const readsProps = typeof children === 'function';
  return (
    <Portal {...{ placement, slot, contribution, readsProps }} render={isMounted ? render : null} />
  );
}

interface PortalProps {
  placement: PortalPlacement;
  slot: string;
  contribution: object;
  /** A node does not, and so stays up to date while there is no outlet. */
  readsProps: boolean;
  /** `null` unmounts the content. */
  render: Render;
}

function Portal(latest: PortalProps): ReactElement {
  const { placement } = latest;
  // Once it has unmounted, the content waits for a new placement.
  const [expired, setExpired] = useState<PortalPlacement>();
  if (!latest.render && placement !== expired) setExpired(placement);

  // Until an outlet of a new slot takes it, the content keeps the callback that fits its props.
  const isChangingSlot = placement.slot !== latest.slot;
  const { contribution, render } = useStableValue(latest, { equals: () => isChangingSlot });

  const { outlet, props, replaced, node } = placement;
  return createPortal(
    outlet.renderPortal({
      contribution,
      render: placement === expired ? null : render,
      props,
      replaced,
      hasNoOutlet: latest.readsProps ? placement.hasNoOutlet : undefined,
    }),
    node,
  );
}
