import type { Content } from '../../protocol/host.js';
import type { Options } from '../../protocol/store.js';
import { Contributor } from '../../react/contributor/contributor.js';
import type { Scope } from '../../react/scope.js';
import type { ContributorUpdate } from '../../react/seam.js';
import { NO_OPTIONS } from '../../store/contribution.js';
import { SlotTreeOrder, type Member } from './slot-tree-order.js';

export interface TreeOrderState {
  readonly bySlot: Map<string, SlotTreeOrder>;
  /** Makes the provider commit once more, and calls back after that commit's layout effects. */
  readonly afterNextCommit: (callback: () => void) => void;
}

/** Components come after all that the registry holds or will hold. */
const AFTER_THE_REGISTRY = 2 ** 40;

/** A contributor that writes to the store through its slot's tree order. */
export class TreeOrderContributor extends Contributor implements Member {
  #dispatch: ((update: ContributorUpdate) => void) | undefined;
  #content: Content;
  #options: Options = NO_OPTIONS;
  /** The slot's tree order, if it had other members when this component last rendered. */
  #orderAtRender: SlotTreeOrder | undefined;

  constructor(scope: Scope, slot: string, key?: string) {
    super(scope, slot, key);
    this.contribution.sequence += AFTER_THE_REGISTRY;
  }

  noteRender(): void {
    this.#orderAtRender = this.scope.treeOrder!.bySlot.get(this.contribution.slot);
    this.#orderAtRender?.noteRender(this);
  }

  override mount(dispatch: (update: ContributorUpdate) => void): () => void {
    // Never cleared: StrictMode on React 18 shows a component again before it mounts it again.
    this.#dispatch = dispatch;
    return super.mount(dispatch);
  }

  override show(content: Content, options: Options): void {
    const { store, treeOrder } = this.scope;
    const { slot, status } = this.contribution;
    // Checked here, because a `put` that is held back would throw in the provider.
    if (status === 'new') store.checkIds(slot, options);
    this.#content = content;
    this.#options = options;

    const { bySlot, afterNextCommit } = treeOrder!;
    const order = bySlot.get(slot) ?? new SlotTreeOrder(store, afterNextCommit);
    bySlot.set(slot, order);
    order.noteCommit(this, order === this.#orderAtRender);
  }

  override hide(): void {
    const { bySlot } = this.scope.treeOrder!;
    const order = bySlot.get(this.contribution.slot);
    order?.remove(this);
    if (order?.members.size === 0) bySlot.delete(this.contribution.slot);
    super.hide();
  }

  put(): void {
    super.show(this.#content, this.#options);
  }

  joinMeasurement(rendered: Set<Member>): void {
    // The state stays as it is, so React calls the component and renders none of its children.
    this.#dispatch!((contributor) => {
      rendered.add(this);
      return contributor;
    });
  }
}
