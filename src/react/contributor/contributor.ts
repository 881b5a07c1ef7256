import {
  createContribution,
  NO_OPTIONS,
  type Contribution,
  type Options,
  type Render,
} from '../../registry/contribution.js';
import type { Scope } from '../provider/scope.js';
import { toRender, type Content } from './content.js';
import { TreeOrder, type Member } from './tree-order.js';

/** What a contributing component's reducer runs, while React renders that component. */
export type Update = (contributor: Contributor) => Contributor;

/** Under `ties="tree"`, components stand after all that the registry holds or will hold. */
const AFTER_THE_REGISTRY = 2 ** 40;

/** One component's contribution to one slot, from its first render until it unmounts. */
export class Contributor implements Member {
  readonly contribution: Contribution;
  readonly #scope: Scope;
  /** Present while the component is mounted, hidden or not. */
  #dispatch: ((update: Update) => void) | undefined;
  #content: Content = null;
  #render: Render = null;
  #options: Options = NO_OPTIONS;
  /** The slot's tree order, if other contributors were in it when this one last rendered. */
  #treeOrderAtRender: TreeOrder | undefined;

  // Arrival is taken at first render: effects run child-first, and twice in StrictMode.
  constructor(scope: Scope, slot: string, key?: string, arrival?: number) {
    const next = scope.store.nextArrival();
    arrival ??= scope.treeOrders ? next + AFTER_THE_REGISTRY : next;
    this.contribution = createContribution(slot, key ?? `c${next}`, arrival, false);
    this.#scope = scope;
  }

  belongsTo(scope: Scope, slot: string): boolean {
    return scope === this.#scope && slot === this.contribution.slot;
  }

  /** Its successor. In one registry it keeps its key, and in one scope its arrival too. */
  moveTo(scope: Scope, slot: string): Contributor {
    const { key, arrival } = this.contribution;
    if (scope === this.#scope) return new Contributor(scope, slot, key, arrival);
    return new Contributor(scope, slot, scope.store === this.#scope.store ? key : undefined);
  }

  noteRender(): void {
    this.#treeOrderAtRender = TreeOrder.find(this.#scope, this.contribution.slot);
    this.#treeOrderAtRender?.noteRender(this);
  }

  /** Returns what to call when the component unmounts. That comes before `hide`, if it is shown. */
  mount(dispatch: (update: Update) => void): () => void {
    this.#dispatch = dispatch;
    return () => {
      this.#dispatch = undefined;
      if (this.contribution.status !== 'hidden') return;
      // Later, because an insertion effect may not set state. A hot reload mounts it again by then.
      void Promise.resolve().then(() => {
        if (!this.#dispatch) this.#scope.store.remove(this.contribution);
      });
    };
  }

  /** Called in each commit in which the component rendered, or was shown again. */
  show(content: Content, options: Options): void {
    if (content !== this.#content) this.#render = toRender(content);
    this.#content = content;
    this.#options = options;
    if (this.#scope.treeOrders) {
      // Here, because a put that is held back would throw in the provider.
      if (this.contribution.status === 'new')
        this.#scope.store.checkIds(this.contribution.slot, options);
      const treeOrder = TreeOrder.open(this.#scope, this.contribution.slot);
      treeOrder.admit(this, treeOrder === this.#treeOrderAtRender);
    } else {
      this.put();
    }
  }

  /** Called when the component is hidden, or unmounts while it is shown. */
  readonly hide = (): void => {
    const { store } = this.#scope;
    TreeOrder.find(this.#scope, this.contribution.slot)?.dismiss(this);
    if (this.#dispatch) store.hide(this.contribution);
    else store.remove(this.contribution);
  };

  put(): void {
    this.#scope.store.put(this.contribution, this.#render, this.#options);
  }

  whenReactReachesIt(callback: () => void): void {
    // The state stays as it is, so React calls the component and renders none of its children.
    this.#dispatch?.((contributor) => {
      callback();
      return contributor;
    });
  }
}
