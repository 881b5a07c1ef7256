'use client';

import { Fragment, useContext, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { slotError } from '../registry/contribution.js';
import { entryOf } from '../registry/snapshot.js';
import { OutletContext, useScope } from './contexts.js';
import { elementOf } from './contribution-view.js';
import { NestingError } from './isolation.js';
import type { SlotProps } from './types.js';
import { useSnapshot } from './use-snapshot.js';
import { useStableValue } from './use-stable-value.js';

const MAX_DEPTH = 100;
const NO_PROPS = {};

let outletsMounted = 0;

const sameFields = {
  equals(a: object, b: object): boolean {
    const keys = Object.keys(a) as (keyof object)[];
    return (
      // A class instance can hold more than its fields show.
      a.constructor === Object &&
      b.constructor === Object &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => key in b && Object.is(a[key], b[key]))
    );
  },
};

/** Shows a slot. `serverKeys` names the hook contributions that are in the server's HTML. */
export function Outlet(own: SlotProps & { serverKeys?: string[] | undefined }): ReactElement {
  const { name, fallback, errorFallback, loadingFallback, isolate = true, children } = own;
  const scope = useScope('Slot', name);
  const { onError } = scope;
  const { shown } = useSnapshot(scope, name, own.serverKeys);
  const props = useStableValue(own.props ?? NO_PROPS, sameFields);
  const [mountOrder] = useState(() => outletsMounted++);

  const depth = (useContext(OutletContext)?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH) {
    throw new NestingError(
      `Slot "${name}": outlets are nested more than ${MAX_DEPTH} deep. ` +
        'Stop the contribution that renders an outlet of its own slot.',
    );
  }
  if (children && typeof children !== 'function') {
    throw slotError(
      name,
      "the outlet's child is not a function. For default content, use `fallback`.",
    );
  }

  // Through context, so that a contribution's element is the same in every outlet and render.
  const settings = useMemo(
    () => ({ name, props, errorFallback, loadingFallback, isolate, onError, depth, mountOrder }),
    [name, props, errorFallback, loadingFallback, isolate, onError, depth, mountOrder],
  );
  const layOut = (): ReactNode =>
    children ? (
      children(shown.map((line) => ({ ...entryOf(line), element: elementOf(line) })))
    ) : (
      // Keyed, so that React inserts a first list whole: n separate siblings take it n² time.
      <Fragment key="list">{shown.map(elementOf)}</Fragment>
    );
  return (
    <OutletContext.Provider value={settings}>
      {shown.length ? layOut() : fallback}
    </OutletContext.Provider>
  );
}
