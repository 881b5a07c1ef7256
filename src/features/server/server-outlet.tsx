'use client';

import { useContext, useState, type ReactElement } from 'react';
import { NestingContext, type Nesting } from '../../react/outlet/nesting.js';
import type { Scope } from '../../react/scope.js';
import type { OutletProps, Parts } from '../../react/seam.js';
import type { OutletContents, ServerRecord } from './record/server-record.js';
import { InStreamingFallback } from './render/streaming-fallback.js';
import { WaitingOutlet } from './waiting-outlet.js';

declare module '../../react/outlet/nesting.js' {
  interface Nesting {
    /** What the outlet has in the HTML. */
    html?: { record: ServerRecord; slot: string; contents: OutletContents | undefined };
  }
}

interface ServerOutletProps {
  scope: Scope;
  props: OutletProps;
  /** The part that this feature wraps. */
  useOutlet: Parts['useOutlet'];
}

function PlainOutlet({ scope, props, useOutlet }: ServerOutletProps): ReactElement {
  return useOutlet(scope, props);
}

/** An outlet under `ssr`. */
export function ServerOutlet(own: ServerOutletProps): ReactElement {
  const { scope, props } = own;
  const record = scope.serverRecord!;
  const outer = useContext(NestingContext);
  const [contents] = useState(() => findContents(outer, record, props.name));
  const renderOutlet = (outletProps: OutletProps): ReactElement => (
    <PlainOutlet {...own} props={outletProps} />
  );
  // An outlet inside another of its slot has nothing more to wait for.
  if (useContext(InStreamingFallback) || contents) return renderOutlet({ ...props, contents });
  return <WaitingOutlet scope={scope} props={props} renderOutlet={renderOutlet} />;
}

/** What the nearest outlet of the same slot, among those around this one, has in the HTML. */
function findContents(
  nesting: Nesting | undefined,
  record: ServerRecord,
  slot: string,
): OutletContents | undefined {
  if (!nesting) return undefined;
  const { html, outer } = nesting;
  if (html?.record === record && html.slot === slot) return html.contents;
  return findContents(outer, record, slot);
}
