import type { ReactNode } from 'react';
import type { PortalOutlet } from '../../protocol/host.js';
import { PortalNode } from './portal-node.js';

/** An outlet that can show the content, and what it called the contribution with. */
export interface PortalTarget {
  outlet: PortalOutlet;
  slot: string;
  props: object;
  replaced: ReactNode;
}

/** The target that the content is in, and the node to render it into. */
export interface PortalPlacement extends PortalTarget {
  node: HTMLElement;
  /** Asked as the content renders, because a hidden `PortalFill` may not set state. */
  hasNoOutlet(): boolean;
  /** Whether that outlet has dropped the content, and no other has taken it. */
  isOver?: boolean;
}

/** The documents of iframes and pop-ups that have closed. An outlet may still be mounted in one. */
const endedDocuments = /* @__PURE__ */ new WeakSet<Document>();

/** Keeps one `PortalFill`'s DOM node in the most recently mounted outlet. */
export class PortalContainer {
  /** By the placeholder element that each has. */
  readonly #targets = new Map<HTMLElement, PortalTarget>();
  readonly #onPlace: (placement: PortalPlacement) => void;
  #node: PortalNode | undefined;
  #current: PortalTarget | undefined;
  #last: PortalPlacement | undefined;
  /** `false` while the `PortalFill` is hidden or disabled, and so has no use for a target. */
  #isActive = false;
  #isWatchingOutlets = false;

  constructor(onPlace: (placement: PortalPlacement) => void) {
    this.#onPlace = onPlace;
  }

  /** Takes the newest target anew. Returns what to call when the `PortalFill` is hidden or disabled. */
  activate(): () => void {
    this.#isActive = true;
    this.#current = undefined;
    this.#moveToNewestTarget();
    return () => {
      this.#isActive = false;
    };
  }

  /** Reports a placement as over once no outlet has the content. Returns what stops that. */
  watchOutlets(): () => void {
    this.#isWatchingOutlets = true;
    // The last outlet may have gone meanwhile. Any other has its placeholder by then.
    queueMicrotask(() => this.checkForOutlets());
    return () => {
      this.#isWatchingOutlets = false;
    };
  }

  setTarget(placeholder: HTMLElement, target: PortalTarget): void {
    if (endedDocuments.has(placeholder.ownerDocument)) return;
    this.#node ??= new PortalNode(placeholder, (document) => this.#dropTargetsIn(document));
    this.#targets.set(placeholder, target);
    this.#moveToNewestTarget();
  }

  /** Called while the placeholder is still in the document, also if Suspense only hides it. */
  removeTarget(placeholder: HTMLElement, isUnmounting: boolean): void {
    if (!this.#targets.delete(placeholder)) return;
    this.#node!.prepareToLeave(placeholder);
    this.#moveToNewestTarget();
    if (this.#isActive && isUnmounting) this.#node!.waitInBody(placeholder);
  }

  /** Called after a placeholder has gone, when any that the same update added is there. */
  checkForOutlets(): void {
    if (!this.#isWatchingOutlets || this.#targets.size > 0) return;
    if (this.#last && !this.#last.isOver) this.#place({ ...this.#last, isOver: true });
  }

  dispose(): void {
    this.#node?.dispose();
  }

  #dropTargetsIn(document: Document): void {
    endedDocuments.add(document);
    for (const placeholder of this.#targets.keys()) {
      if (placeholder.ownerDocument === document) this.#targets.delete(placeholder);
    }
    this.#moveToNewestTarget();
    this.checkForOutlets();
  }

  #moveToNewestTarget(): void {
    const newest = this.#newestTarget();
    if (!newest || !this.#isActive) return;
    const [placeholder, target] = newest;
    this.#node!.moveTo(placeholder);
    if (target !== this.#current) {
      const hasNoOutlet = (): boolean => this.#targets.size === 0;
      this.#place({ ...target, node: this.#node!.element, hasNoOutlet });
    }
    this.#current = target;
  }

  #place(placement: PortalPlacement): void {
    this.#last = placement;
    this.#onPlace(placement);
  }

  #newestTarget(): [HTMLElement, PortalTarget] | undefined {
    let newest: [HTMLElement, PortalTarget] | undefined;
    for (const entry of this.#targets) {
      if (!newest || entry[1].outlet.mountOrder >= newest[1].outlet.mountOrder) newest = entry;
    }
    return newest;
  }
}
