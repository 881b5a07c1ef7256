'use client';

import { startTransition } from 'react';
import type { Contribution, IdGroup } from '../../protocol/store.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useLifetimeEffect } from '../../react/lifecycle/use-lifetime-effect.js';
import type { OutletInstance } from '../../react/seam.js';

/** The tries that hiding causes on React 19: for our update, for the commit after it, and to preload. */
const TRIES_OF_HIDING = 3;

/**
 * Follows a slot while its outlet is hidden, because any change may end the wait.
 *
 * Contributors inside the same boundary cannot commit a change while the content suspends. So when
 * React tries the boundary again, the outlet leaves out what they are loading. They catch up, and
 * whatever still loads suspends again before the paint. The tries that hiding itself causes must not
 * do that, or they would never end.
 */
export class Suspension {
  readonly #outlet: OutletInstance;
  /** The groups of the outlet's last render, which React may not have committed. */
  renderedGroups: readonly IdGroup[] = [];
  /** True during the updates that follow at once from the hiding. */
  #isHiding = false;
  /** React 19 skips what follows suspended content, and renders it in one more try of its own. */
  #hasRenderedAll = false;
  /** One object for each try since the hiding. An update that comes amid those adds one. */
  readonly #tries = new Set<object>();
  #isMounted = false;
  #stopWatching: (() => void) | undefined;

  constructor(outlet: OutletInstance) {
    this.#outlet = outlet;
  }

  get mayCatchUp(): boolean {
    return !this.#isHiding && (this.#hasRenderedAll || this.#tries.size >= TRIES_OF_HIDING);
  }

  noteTry(settings: object): void {
    if (this.#tries.size < TRIES_OF_HIDING) this.#tries.add(settings);
  }

  noteRenderedAll(): void {
    this.#hasRenderedAll = true;
  }

  mount(): () => void {
    this.#isMounted = true;
    return () => {
      this.#isMounted = false;
      this.#stopWatching?.();
    };
  }

  show(): () => void {
    this.#stopWatching?.();
    return () => {
      if (!this.#isMounted) return;
      this.#isHiding = true;
      this.#hasRenderedAll = false;
      this.#tries.clear();
      void Promise.resolve().then(() => (this.#isHiding = false));
      this.#watch();
      // It stays pending, so that the outlet takes part in each of React's tries.
      this.#retry();
    };
  }

  readonly refresh = (): void => {
    if (!this.#isHiding) this.#hasRenderedAll = true;
    this.#retry();
  };

  #retry(): void {
    this.#outlet.rerender();
    // React 19.0 to 19.3 retry two boundaries in turn without end if they suspend one commit apart,
    // unless another commit follows. `suspend.test.tsx` shows that in plain React.
    startTransition(this.#outlet.settings.scope.rerenderProvider!);
  }

  #watch(): void {
    const { scope, slot } = this.#outlet.settings;
    const watched = new Set<Contribution>();
    const watch = (changed?: Contribution): void => {
      const all = changed ? [changed] : [...watched, ...scope.store.contributionsOf(slot)];
      for (const contribution of all) {
        if (contribution.status === 'removed') {
          contribution.watchers.delete(this);
          watched.delete(contribution);
        } else {
          contribution.watchers.add(this);
          watched.add(contribution);
        }
      }
    };
    const onChange = (changed?: Contribution): void => {
      watch(changed);
      this.refresh();
    };
    watch();
    const unsubscribe = scope.parts.subscribe(scope, slot, { onChange, onMinorChange: onChange });
    this.#stopWatching = () => {
      this.#stopWatching = undefined;
      unsubscribe();
      for (const { watchers } of watched) watchers.delete(this);
    };
  }
}

/** Rendered after the outlet's content. It tells the `Suspension` what React does with the outlet. */
export function SuspensionTracker(props: {
  suspension: Suspension;
  supportsActivity: boolean;
}): null {
  const { suspension, supportsActivity } = props;
  suspension.noteRenderedAll();
  useLifetimeEffect(supportsActivity, () => suspension.mount(), [suspension]);
  useCommitEffect(() => suspension.show(), [suspension]);
  return null;
}
