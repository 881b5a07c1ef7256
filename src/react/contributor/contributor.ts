import type { Content } from '../../protocol/host.js';
import type { Contribution, Options, Render } from '../../protocol/store.js';
import { createContribution } from '../../store/contribution.js';
import type { Scope } from '../scope.js';
import type { ComponentContributor, ContributorUpdate } from '../seam.js';
import { toRender } from './to-render.js';

/** Writes one component's contribution to the store, as that component commits. */
export class Contributor implements ComponentContributor {
  readonly scope: Scope;
  readonly contribution: Contribution;
  /** It stays `true` while the component is hidden. */
  #isMounted = false;
  #content: Content = null;
  #render: Render = null;

  constructor(scope: Scope, slot: string, key?: string) {
    // Taken at first render: effects run child-first, and twice in StrictMode.
    const sequence = scope.store.nextSequence();
    this.scope = scope;
    this.contribution = createContribution(
      slot,
      key ?? `c${sequence}`,
      sequence,
      false,
      scope.plugin,
    );
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a subclass may need it
  mount(_dispatch: (update: ContributorUpdate) => void): () => void {
    this.#isMounted = true;
    return () => {
      this.#isMounted = false;
      if (this.contribution.status !== 'contributorHidden') return;
      // Later, because an insertion effect may not set state. A hot reload mounts it again by then.
      void Promise.resolve().then(() => {
        if (!this.#isMounted) this.scope.store.remove(this.contribution);
      });
    };
  }

  show(content: Content, options: Options): void {
    if (content !== this.#content) this.#render = toRender(content);
    this.#content = content;
    this.scope.store.put(this.contribution, this.#render, options);
  }

  hide(): void {
    if (this.#isMounted) this.scope.store.hide(this.contribution);
    else this.scope.store.remove(this.contribution);
  }
}
