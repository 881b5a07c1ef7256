import type { ContributionHandle, SlotRegistry } from '../protocol/public-types.js';
import type { Options, Render } from '../protocol/store.js';
import { STORE } from '../protocol/symbols.js';
import { warnOnce } from '../shared/warn-once.js';
import { wrongType } from './check-contribution.js';
import { withPlugin } from './slot-registry.js';
import { storeOf } from './store-of.js';

/** A registry that one plugin contributes through. */
export interface PluginRegistry extends SlotRegistry {
  /**
   * Removes all that was added or subscribed through this, in one batch. After that, `add` and
   * `subscribe` do nothing.
   */
  dispose(): void;
}

function doNothing(): void {}

/** The current call stack, deep enough to reach React's own functions. */
function callStack(): string {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 50);
  const { stack } = new Error();
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return String(stack);
}

/** A late `add` after a real unload is no mistake. Only the call stack tells the two apart. */
function isInStrictModesExtraRun(): boolean {
  return /doubleInvokeEffects/i.test(callStack());
}

export function checkPluginName(subject: string, name: unknown): void {
  if (typeof name === 'string' && name !== '') return;
  const wanted = "the plugin's name, as a string";
  const problem =
    name === '' ? `\`name\` is empty. Pass ${wanted}.` : wrongType('name', name, wanted);
  throw new TypeError(`${subject}: ${problem}`);
}

/**
 * Makes a registry to hand to a plugin. It names the plugin's contributions, and can remove them all.
 *
 * @example
 * const forSync = createPluginRegistry(registry, 'sync');
 * sync.activate(forSync);
 * forSync.dispose();
 */
export function createPluginRegistry(registry: SlotRegistry, name: string): PluginRegistry {
  const store = storeOf(registry);
  checkPluginName('createPluginRegistry(registry, name)', name);
  const undoAll = new Set<() => void>();
  let isDisposed = false;
  let wasDisposedByStrictMode = false;

  /** Returns a function that undoes it now, and so leaves nothing for `dispose` to hold on to. */
  function track(undo: () => void): () => void {
    // Adding calls the slot's listeners, and one of them may have disposed of the plugin.
    if (isDisposed) undo();
    else undoAll.add(undo);
    return () => {
      if (undoAll.delete(undo)) undo();
    };
  }

  const pluginRegistry: PluginRegistry = {
    add(slot: string, render: Render, options?: Options): ContributionHandle<never> {
      if (process.env.NODE_ENV !== 'production' && wasDisposedByStrictMode) {
        warnOnce(
          pluginRegistry,
          `The registry of the plugin "${name}" ignores \`add\`, because StrictMode has run the ` +
            'clean-up that disposes of it. Call createPluginRegistry in that effect, and not in useMemo.',
        );
      }
      if (isDisposed) return { update: doNothing, remove: doNothing };
      const { update, remove } = registry.add<never>(slot, render, withPlugin(name, options));
      return { update, remove: track(remove) };
    },
    subscribe: (slot, listener) =>
      isDisposed ? doNothing : track(registry.subscribe(slot, listener)),
    entries: registry.entries,
    slots: registry.slots,
    batch: registry.batch,
    dispose() {
      isDisposed = true;
      if (process.env.NODE_ENV !== 'production')
        wasDisposedByStrictMode = isInStrictModesExtraRun();
      registry.batch(() => {
        for (const undo of undoAll) undo();
        undoAll.clear();
      });
    },
  };
  return Object.assign(pluginRegistry, { [STORE]: store });
}
