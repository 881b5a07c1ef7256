import type { PluginReport } from '../../protocol/store.js';
import type { Scope } from '../../react/scope.js';
import { LOADING, setReport } from '../../store/plugin-reports.js';

const LOADED: PluginReport = { status: 'loaded' };

/** Follows what React does with one `PluginBoundary`, and reports its status. */
export class PluginLoad {
  readonly #scope: Scope;
  #isShown = false;
  #hasContent = false;
  #crash: (PluginReport & { plugin: string }) | undefined;
  /** `loadingPlugins` counts only the first load. */
  #hasEndedOnce = false;
  #isCounted = false;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Returns what to call when the boundary is hidden or unmounts. */
  show(): () => void {
    this.#isShown = true;
    this.#report();
    return () => {
      this.#isShown = false;
      this.#report();
    };
  }

  /** The same for the plugin's components, which Suspense may hide again. */
  showContent(): () => void {
    this.#hasContent = true;
    this.#report();
    return () => {
      this.#hasContent = false;
      this.#report();
    };
  }

  /** The same for the error fallback. */
  showCrash(error: unknown): () => void {
    const { store, plugin } = this.#scope;
    const crash = (this.#crash = { status: 'crashed', error, plugin: plugin! });
    (store.crashedPlugins ??= new Set()).add(crash);
    this.#report();
    return () => {
      this.#crash = undefined;
      store.crashedPlugins!.delete(crash);
      this.#report();
    };
  }

  #report(): void {
    const { store, plugin, loadingPlugins } = this.#scope;
    const report = this.#crash ?? (this.#hasContent ? LOADED : LOADING);
    setReport(store, plugin!, this, this.#isShown ? report : undefined);

    this.#hasEndedOnce ||= report !== LOADING;
    const isCounted = this.#isShown && !this.#hasEndedOnce;
    loadingPlugins!.set(loadingPlugins!.value + Number(isCounted) - Number(this.#isCounted));
    this.#isCounted = isCounted;
  }
}
