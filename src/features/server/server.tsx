'use client';

import { useContext, useId, useInsertionEffect, useState } from 'react';
import { toRender } from '../../react/contributor/to-render.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../../react/lifecycle/use-is-server-pass.js';
import type { SlotProviderProps } from '../../react/provider/provider-props.js';
import { useNearestHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import type { Feature } from '../../react/seam.js';
import { warnOnce } from '../../shared/warn-once.js';
import { isEnabled, NO_OPTIONS } from '../../store/contribution.js';
import { warnOfMistakes } from '../../store/warn-of-mistakes.js';
import type { LateContributors } from './hydrate/late-contributors.js';
import { Marker, watchBoundaries } from './hydrate/lost-html.js';
import { ServerRecord, type OutletContents } from './record/server-record.js';
import { limitDeepOutlets, withFreshStack } from './render/deep-outlets.js';
import { afterOtherWork, holdShell } from './render/hold-shell.js';
import { keepPending } from './render/keep-pending.js';
import { InStreamingFallback } from './render/streaming-fallback.js';
import { ServerOutlet } from './server-outlet.js';

declare module '../../react/seam.js' {
  interface OutletProps {
    /** What is in the HTML, in the render that makes or hydrates it. */
    contents?: OutletContents | undefined;
    late?: LateContributors;
  }
}

/** Puts the registry's contributions in the server's HTML and, under `ssr`, the components' too. */
export const server: Feature = (next) => ({
  useProvider(scope, props) {
    const { ssr } = props;
    if (process.env.NODE_ENV !== 'production') warnOfUnknownMode(ssr);
    const outer = (useNearestHost()?.scope as Scope | undefined)?.serverRecord;
    const [record] = useState(() =>
      scope.isServerRendered ? createRecord(scope, ssr, outer) : undefined,
    );
    useCommitEffect(() => record?.enterBrowser(), [record]);
    let { children } = props;
    if (record) children = holdShell(record.clock, children);
    if (record?.mode) children = afterOtherWork(record.clock, children);
    return next.useProvider({ ...scope, serverRecord: record }, { ...props, children });
  },

  useContribution(scope, slot, content, options, caller) {
    const record = scope.serverRecord;
    if (!record?.mode) return next.useContribution(scope, slot, content, options, caller);
    /* eslint-disable react-hooks/rules-of-hooks -- `mode` never changes under a component */
    const key = useServerKey();
    // The record and the store then hold one callback.
    const render = key && caller !== 'useSlot' ? toRender(content) : content;
    const result = next.useContribution(scope, slot, render, options, caller, key);
    const { contribution } = result;
    const recorded = key
      ? record.add(contribution, toRender(render), options ?? NO_OPTIONS)
      : undefined;
    useInsertionEffect(() => recorded?.mount(), [contribution]);
    /* eslint-enable react-hooks/rules-of-hooks */
    const hasPlace = caller === 'Fill' || caller === 'ContextFill';
    if (!hasPlace) record.unmarked.add(contribution);
    if (!recorded) return result;

    recorded.outerPlugins = scope.outerPlugins;
    recorded.hasMarker = hasPlace && isEnabled(recorded.options);
    const element = (
      <>
        {recorded.hasMarker && <Marker id={recorded.key} />}
        {keepPending(record, slot, recorded)}
      </>
    );
    return { contribution, element };
  },

  serverSnapshot({ serverRecord, store }, slot, outletProps) {
    const snapshot = serverRecord!.snapshotOf(slot, outletProps?.contents);
    if (process.env.NODE_ENV !== 'production') warnOfMistakes(store, slot, snapshot);
    return snapshot;
  },

  useOutlet(scope, props) {
    if (!scope.serverRecord?.mode) return next.useOutlet(scope, props);
    return <ServerOutlet scope={scope} props={props} useOutlet={next.useOutlet} />;
  },

  usePlan(plan, last) {
    next.usePlan(plan, last);
    if (!plan.isServerPass) return;
    const { scope, slot, outlet } = plan.settings;
    const record = scope.serverRecord!;
    const { contents } = plan.outletProps;
    outlet.nesting.html = { record, slot, contents };
    if (record.isInBrowser) return;
    // An outlet inside this one shares the contents, and comes later.
    if (contents && !contents.shownGroups) {
      contents.shownGroups = plan.groups;
      contents.snapshot = plan.snapshot;
    }
    limitDeepOutlets(slot, outlet.nesting);
  },

  renderContent(view, content) {
    const { scope, outlet } = view.settings;
    if (!scope.serverRecord) return next.renderContent(view, content);
    const call = withFreshStack(scope.serverRecord, outlet.nesting, content.call);
    return next.renderContent(view, { ...content, call });
  },
});

function createRecord(
  { store }: Scope,
  ssr: SlotProviderProps['ssr'],
  outer: unknown,
): ServerRecord {
  const record = new ServerRecord(store, ssr === 'sync' ? ssr : !!ssr, outer);
  if (ssr) record.mayHaveLostHtml = watchBoundaries();
  return record;
}

/** A key that the server and the browser agree on, in the render that makes or hydrates the HTML. */
function useServerKey(): string | undefined {
  const id = useId();
  const isInFallback = useContext(InStreamingFallback);
  return useIsServerPass() && !isInFallback ? id : undefined;
}

function warnOfUnknownMode(ssr: unknown): void {
  if (typeof ssr !== 'string' || ssr === 'sync') return;
  warnOnce(
    server,
    `<SlotProvider> got ssr="${ssr}", which it takes as ${!!ssr}. Pass "sync", true or false.`,
  );
}
