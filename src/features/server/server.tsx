'use client';

import {
  Fragment,
  Suspense,
  useContext,
  useId,
  useInsertionEffect,
  useState,
  type ReactElement,
} from 'react';
import { toRender } from '../../react/contributor/to-render.js';
import { IS_REACT_18 } from '../../react/lifecycle/react-versions.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../../react/lifecycle/use-is-server-pass.js';
import { useNearestHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import type { Feature } from '../../react/seam.js';
import { warnOnce } from '../../shared/warn-once.js';
import { NO_OPTIONS } from '../../store/contribution.js';
import { warnOfMistakes } from '../../store/warn-of-mistakes.js';
import { keepFirstCall } from './hydrate/first-call.js';
import { HydrationSignal, isHtml, keepOrderWhileHtml } from './hydrate/html-content.js';
import type { LateContributors } from './hydrate/late-contributors.js';
import type { RecordedContribution } from './record/recorded-contribution.js';
import { ServerRecord, type OutletContents } from './record/server-record.js';
import { limitDeepOutlets, withFreshStack } from './render/deep-outlets.js';
import { afterOtherWork, holdShell } from './render/hold-shell.js';
import { Run } from './render/run.js';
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
      scope.isServerRendered
        ? new ServerRecord(scope.store, ssr === 'sync' ? ssr : !!ssr, outer)
        : undefined,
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
    if (recorded) recorded.outerPlugins = scope.outerPlugins;
    useInsertionEffect(() => recorded?.mount(), [contribution]);
    /* eslint-enable react-hooks/rules-of-hooks */
    return recorded ? { contribution, element: keepPending(record, slot, recorded) } : result;
  },

  discardPlugin({ serverRecord, plugin }) {
    const discarded = serverRecord?.discardedPlugins;
    if (!discarded || discarded.value.includes(plugin!)) return;
    discarded.set([...discarded.value, plugin!]);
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

  select(plan, last) {
    const late = plan.isServerPass ? undefined : plan.outletProps.late;
    late?.addTo(plan);
    next.select(plan, last);
    if (last) late?.leaveOutUnseen(plan, last);
  },

  usePlan(plan, last) {
    next.usePlan(plan, last);
    const { scope, slot, outlet } = plan.settings;
    if (last && outlet.nesting.html) keepOrderWhileHtml(plan, last);
    if (!plan.isServerPass) return;
    const record = scope.serverRecord!;
    const { contents } = plan.outletProps;
    // An outlet inside this one shares the contents, and comes later.
    if (contents && !record.isInBrowser) contents.shownGroups ??= plan.groups;
    outlet.nesting.html = { record, slot, contents };
    if (!record.isInBrowser) limitDeepOutlets(slot, outlet.nesting);
  },

  instructView(view) {
    const instructions = next.instructView(view);
    if (isHtml(view)) return { ...instructions, isPaused: true };
    const kept = view.settings.scope.serverRecord && !instructions.isPaused && keepFirstCall(view);
    return kept ? { ...instructions, ...kept } : instructions;
  },

  renderContent(view, content) {
    const { scope, outlet } = view.settings;
    if (!scope.serverRecord) return next.renderContent(view, content);
    const element = next.renderContent(view, {
      ...content,
      call: withFreshStack(scope.serverRecord, outlet.nesting, content.call),
      sibling: isHtml(view) ? <HydrationSignal view={view} /> : content.sibling,
    });
    // The live content then takes the boundary's place, before React reports the error again.
    return view.contribution.hasFailedOnServer ? (
      <Fragment key="failed">{element}</Fragment>
    ) : (
      element
    );
  },
});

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

/**
 * What a `Fill` renders into the HTML: an empty boundary that stays pending while an outlet waits
 * for an id. If a prerender ends then, React resumes only what was pending, and so this `Fill` too.
 */
function keepPending(
  record: ServerRecord,
  slot: string,
  recorded: RecordedContribution,
): ReactElement | undefined {
  // Neither React 18 nor a server that has its data up front resumes a render.
  if (IS_REACT_18 || record.mode === 'sync') return undefined;
  const suspendWhileOutletsWait = (): null => {
    if (![...record.slot(slot).idWaits].some((wait) => wait.isPending)) return null;
    recorded.isKeptPending = true;
    throw record.clock.poll();
  };
  return (
    <Suspense>
      <Run run={suspendWhileOutletsWait} />
    </Suspense>
  );
}
