import type { Store } from '../../protocol/store.js';
import { IS_REACT_18 } from '../../react/lifecycle/react-versions.js';
import type { Scope } from '../../react/scope.js';
import { sameFields } from '../../shared/same-fields.js';
import { reportOf, reportsOf } from '../../store/plugin-reports.js';
import type { PluginStatus } from './use-plugins.js';

/** The listed plugins that are not loading, by name. */
export type KnownStatuses = ReadonlyMap<string, PluginStatus>;

/** `setTimeout` fires at once for a longer delay. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** React 18 would render what a plugin has added in a passive effect only in a later task. */
function renderAdditionsNow(store: Store, plugins: ReadonlySet<string | undefined>): void {
  for (const slot of store.slotNames()) {
    const additions = store.contributionsOf(slot).filter(({ fromRegistry }) => fromRegistry);
    if (additions.some(({ plugin }) => plugins.has(plugin))) store.listeners.notify(slot);
  }
}

/** Tells one `usePlugins` at once of a plugin that is loading, and of any other once it shows. */
export class PluginsWatcher {
  readonly #onChange: (known: KnownStatuses) => void;
  /** For each plugin that is loading, when it began. A new list does not start its wait again. */
  readonly #loadingSince = new Map<string, number>();
  readonly #timedOut = new Set<string>();
  #known: KnownStatuses = new Map();

  constructor(onChange: (known: KnownStatuses) => void) {
    this.#onChange = onChange;
  }

  /** Returns how to stop. */
  watch(scope: Scope, names: readonly string[], timeout: number): () => void {
    const { parts, store } = scope;
    const listed = new Set(names);
    const timers = new Map<string, ReturnType<typeof setTimeout> | undefined>();
    let stopWaiting: (() => void) | undefined;

    const publish = (): void => {
      const statuses = names.flatMap((name) => this.#statusOf(store, name) ?? []);
      parts.showPlugins?.(
        scope,
        statuses.map(({ name }) => name),
      );
      // It passes the gate that outlets do, so it never renders before they have.
      parts.requestRender(scope, '', () =>
        this.#set(statuses.filter(({ name }) => this.#statusOf(store, name))),
      );
    };

    const afterUpdates = (callback: () => void): void =>
      void (stopWaiting = parts.afterUpdates(scope, callback));
    const catchUpAndPublish = (): void => {
      renderAdditionsNow(store, listed);
      afterUpdates(publish);
    };
    const publishLater = (): void => afterUpdates(IS_REACT_18 ? catchUpAndPublish : publish);

    const follow = (name: string): void => {
      if (!listed.has(name)) return;
      clearTimeout(timers.get(name));
      if (reportOf(store, name).status === 'loading') {
        if (!this.#timedOut.has(name)) this.#forget(name);
        timers.set(name, this.#startTimer(name, timeout, publishLater));
      } else {
        this.#loadingSince.delete(name);
        this.#timedOut.delete(name);
      }
      publishLater();
    };

    for (const name of [...this.#loadingSince.keys(), ...this.#known.keys()]) {
      if (listed.has(name)) continue;
      this.#loadingSince.delete(name);
      this.#timedOut.delete(name);
      this.#forget(name);
    }
    names.forEach(follow);
    const { listeners } = reportsOf(store);
    listeners.add(follow);
    return () => {
      listeners.delete(follow);
      timers.forEach(clearTimeout);
      stopWaiting?.();
    };
  }

  #startTimer(
    name: string,
    timeout: number,
    onEnd: () => void,
  ): ReturnType<typeof setTimeout> | undefined {
    const since = this.#loadingSince.get(name) ?? performance.now();
    this.#loadingSince.set(name, since);
    if (timeout > MAX_DELAY_MS || this.#timedOut.has(name)) return undefined;
    return setTimeout(
      () => {
        this.#timedOut.add(name);
        onEnd();
      },
      Math.max(0, since + timeout - performance.now()),
    );
  }

  #statusOf(store: Store, name: string): PluginStatus | undefined {
    const { status, error } = reportOf(store, name);
    if (status === 'loading')
      return this.#timedOut.has(name) ? { name, status: 'timed out' } : undefined;
    return status === 'crashed' ? { name, status, error } : { name, status };
  }

  #forget(name: string): void {
    if (this.#known.has(name))
      this.#set([...this.#known.values()].filter((each) => each.name !== name));
  }

  #set(statuses: PluginStatus[]): void {
    const isKnown = (each: PluginStatus): boolean =>
      sameFields.equals(each, this.#known.get(each.name) ?? {});
    if (
      new Set(statuses.map(({ name }) => name)).size === this.#known.size &&
      statuses.every(isKnown)
    )
      return;
    this.#known = new Map(statuses.map((each) => [each.name, each]));
    this.#onChange(this.#known);
  }
}
