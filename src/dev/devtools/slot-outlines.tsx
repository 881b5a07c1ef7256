'use client';

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useHostProvider } from '../../react/provider/use-host-provider.js';
import { usableScopeOf, useNearestHost } from '../../react/provider/use-host.js';
import { DecoratePartsContext } from '../../react/provider/use-scope.js';
import type { Scope } from '../../react/scope.js';
import { isGivenAsEnabled } from '../../store/contribution.js';
import { OutlineBoxes } from './outline-boxes.js';
import { Outlines, useCommitted } from './outlines.js';

/** Props of `SlotOutlines`. */
export interface SlotOutlinesProps {
  /**
   * Switching it keeps all state. While it is off, there is no element of its own in the DOM.
   * @default true
   */
  enabled?: boolean | null | undefined;
  /** The app, or a part of it. The provider may be above this or below it. */
  children?: ReactNode;
}

/**
 * Draws a box over each outlet below it, empty ones too, with the slot's name and the names of its
 * props. Each box has `data-slot-outline={name}`.
 *
 * @example
 * <SlotOutlines enabled={isDebugging}><App /></SlotOutlines>
 */
export function SlotOutlines(props: SlotOutlinesProps): ReactElement {
  const isEnabled = isGivenAsEnabled(props);
  const [outlines] = useState(() => new Outlines());
  useCommitEffect(() => outlines.isEnabled.set(isEnabled), [outlines, isEnabled]);
  const scope = usableScopeOf(useNearestHost());
  return (
    <DecoratePartsContext.Provider value={outlines.decorate}>
      {scope ? (
        <InsideProvider {...{ scope, outlines }}>{props.children}</InsideProvider>
      ) : (
        props.children
      )}
      {useCommitted(outlines.isEnabled, false) && <OutlineBoxes outlines={outlines} />}
    </DecoratePartsContext.Provider>
  );
}

function InsideProvider(props: {
  scope: Scope;
  outlines: Outlines;
  children: ReactNode;
}): ReactElement {
  const { scope, outlines, children } = props;
  const decorated = useMemo(
    () => ({ ...scope, parts: outlines.decorate(scope.parts) }),
    [scope, outlines],
  );
  return useHostProvider(decorated, children);
}
