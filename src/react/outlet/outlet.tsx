'use client';

import {
  createRef,
  useContext,
  useInsertionEffect,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { slotError } from '../../registry/check-contribution.js';
import { isHidden } from '../../registry/keep-hidden.js';
import { winnerOf } from '../../registry/line.js';
import { useScope, type Scope } from '../provider/scope.js';
import type { Served } from '../server/server-record.js';
import { useStableValue } from '../values/use-stable-value.js';
import { CleanUpBoundary } from './clean-up-boundary.js';
import { layOut } from './lay-out.js';
import { Nesting } from './nesting.js';
import { OutletContext, type OutletInstance, type OutletSettings } from './outlet-context.js';
import { sameFields } from './same-fields.js';
import type { SlotProps } from './types.js';
import { useLines } from './use-lines.js';
import { useTransitionFrame } from './use-transition-frame.js';

export type OutletProps = SlotProps & {
  /** What is in the server's HTML, in the render that makes or hydrates it. */
  served?: Served | undefined;
};

const NO_PROPS = {};

let outletsMounted = 0;

/** Shows a slot. */
export function Outlet(own: OutletProps): ReactElement {
  const { name, fallback, errorFallback, loadingFallback, keepAlive, wrapPortal, served } = own;
  const { isolate = true, transition = false, children } = own;
  if (children && typeof children !== 'function') {
    throw slotError(
      name,
      "the outlet's child is not a function. For default content, use `fallback`.",
    );
  }
  const scope = useScope('Slot', name);
  const instance = useInstance(scope, own);
  const props = useStableValue(own.props ?? NO_PROPS, sameFields);
  const selection = useLines(scope, { name, props, keepAlive, served });
  const frame = useTransitionFrame(selection, transition);
  const { lines } = frame ?? selection;
  const { refusals } = selection;

  const settings = useStableValue<OutletSettings>(
    {
      instance,
      scope,
      name,
      props,
      refusals,
      frame,
      isolate,
      keepAlive,
      errorFallback,
      loadingFallback,
      wrapPortal,
    },
    sameFields,
  );
  const provided = useHeldWhileHydrating(settings);
  const bypass = provided === settings ? undefined : settings;

  const { cleanUpBoundary } = instance;
  const hasLines = lines.length > 0;
  const areAllHidden = hasLines && !!keepAlive && lines.every((line) => isHidden(winnerOf(line)));
  const content = hasLines ? layOut(own, lines, bypass) : fallback;
  return (
    <OutletContext.Provider value={provided}>
      <CleanUpBoundary ref={cleanUpBoundary} outlet={settings}>
        {content}
      </CleanUpBoundary>
      {areAllHidden && fallback}
    </OutletContext.Provider>
  );
}

function useInstance({ server }: Scope, { name, served }: OutletProps): OutletInstance {
  const outer = useContext(OutletContext)?.instance.nesting;
  const [instance] = useState((): OutletInstance => ({
    nesting: new Nesting(name, served, outer, !!server && !server.isInBrowser),
    mountOrder: outletsMounted++,
    cleanUpBoundary: createRef(),
    dehydrated: new Set(),
  }));
  return instance;
}

/** A new context value would make React drop the HTML of the content that it has yet to hydrate. */
function useHeldWhileHydrating(settings: OutletSettings): OutletSettings {
  const committed = useRef(settings);
  // eslint-disable-next-line react-hooks/refs -- only commits write it
  const provided = settings.instance.dehydrated.size > 0 ? committed.current : settings;
  useInsertionEffect(() => {
    committed.current = provided;
  }, [provided]);
  return provided;
}
