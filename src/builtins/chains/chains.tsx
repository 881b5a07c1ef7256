'use client';

import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import type { Contribution, Listener, Store } from '../../protocol/store.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../../react/lifecycle/use-rerender.js';
import type { Scope } from '../../react/scope.js';
import type { Feature } from '../../react/seam.js';
import { loopError } from './loop-search.js';
import { UpdateGate } from './update-gate.js';

export interface ChainsState {
  readonly gate: UpdateGate;
  /** The plugin that a loop ran through, until its readers have thrown this error. */
  blamed?: { plugin: string | undefined; error: Error } | undefined;
}

/**
 * Lets a chain of updates through slots run past React's limit on nested updates, and ends one that
 * has no end. It also tells the kernel when such a chain is over.
 */
export const chains: Feature = (next) => ({
  useProvider(scope, props) {
    const [state] = useState(() => createState(scope));
    const children = (
      <>
        {props.children}
        <Counter gate={state.gate} store={scope.store} />
      </>
    );
    return next.useProvider({ ...scope, chains: state }, { ...props, children });
  },

  requestRender({ chains }, slot, render, changed) {
    if (changed) chains!.gate.loopSearch?.noteChange(changed);
    return chains!.gate.request(slot, render);
  },

  afterUpdates: ({ chains }, callback) => chains!.gate.wait(callback),

  chainStatus({ chains }) {
    if (chains!.gate.loopSearch) return 'over its limit';
    return chains!.gate.isClosed ? 'paused' : undefined;
  },

  useEntries(scope, slot, listener) {
    const { gate, blamed } = scope.chains!;
    const { plugin } = scope;
    gate.noteRender();
    if (blamed && blamed.plugin === plugin) throw blamed.error;
    const gated = useMemo(
      () => withGate(listener, gate, slot, plugin),
      [listener, gate, slot, plugin],
    );
    return next.useEntries(scope, slot, gated);
  },

  select(plan, last) {
    plan.settings.scope.chains!.gate.noteRender();
    next.select(plan, last);
  },

  renderContent(view, content) {
    view.settings.scope.chains!.gate.noteRender();
    return next.renderContent(view, content);
  },
});

function createState({ onError }: Scope): ChainsState {
  const reportedSlots = new Set<string>();
  const state: ChainsState = {
    gate: new UpdateGate(({ through, slot, plugin }) => {
      const error = loopError(slot);
      if (through === "a plugin's readers") {
        state.blamed = { plugin, error };
        state.gate.wait(() => (state.blamed = undefined));
      } else if (!reportedSlots.has(slot)) {
        // Once, because `onError` may set state, which starts the loop again.
        reportedSlots.add(slot);
        if (!onError.value) console.error(error);
        else onError.value(error, { slot, id: undefined, ...(plugin !== undefined && { plugin }) });
      }
    }),
  };
  return state;
}

function withGate(reader: Listener, gate: UpdateGate, slot: string, plugin?: string): Listener {
  let lastChanged: Contribution | undefined;
  function render(): void {
    reader.onChange(lastChanged);
    lastChanged = undefined;
  }
  return {
    onChange(changed) {
      lastChanged = changed;
      gate.request(slot, render, plugin);
    },
  };
}

/** It comes last in the provider, so its effects follow those of all contributors and outlets. */
function Counter({ gate, store }: { gate: UpdateGate; store: Store }): null {
  const [commits, commit] = useRerender();
  const [idleRequests, commitWhenIdle] = useRerender();
  const idleCommits = useDeferredValue(idleRequests);
  useCommitEffect(() => gate.attach({ commit, commitWhenIdle }), [gate, commit, commitWhenIdle]);
  useCommitEffect(() => gate.noteCommit(store.revision), [gate, store, commits]);
  useEffect(() => gate.reopen(), [gate, idleCommits]);
  useCommitEffect(() => {
    const noteChange = (changed: Contribution): void => gate.loopSearch?.noteChange(changed);
    store.listeners.ofAnySlot.add(noteChange);
    return () => void store.listeners.ofAnySlot.delete(noteChange);
  }, [gate, store]);
  return null;
}
