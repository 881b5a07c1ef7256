import type { ReactNode } from 'react';
import type { PortalOutlet } from '../registry/protocol.js';
import { saveFocusAndScroll } from './focus-and-scroll.js';
import { canMoveIntact, moveNode } from './move-node.js';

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
}

/** Keeps one `PortalFill`'s DOM node in the most recently mounted outlet. */
export class PortalContainer {
  /** By the placeholder element that each has. */
  readonly #targets = new Map<HTMLElement, PortalTarget>();
  readonly #onPlace: (placement: PortalPlacement) => void;
  /** Always the same node: a portal with a new container would lose its content's state. */
  #node: HTMLElement | undefined;
  #current: PortalTarget | undefined;
  /** `false` while the `PortalFill` is hidden or disabled, and so has no use for a target. */
  #isActive = false;
  /** Present from when the node is about to leave the document until it is back. */
  #restoreFocusAndScroll: (() => void) | undefined;

  constructor(onPlace: (placement: PortalPlacement) => void) {
    this.#onPlace = onPlace;
  }

  /** Takes the newest target anew. Returns what to call when the `PortalFill` is hidden or disabled. */
  activate(): () => void {
    this.#isActive = true;
    this.#current = undefined;
    if (this.#node) this.#moveToNewestTarget(this.#node);
    return () => {
      this.#isActive = false;
    };
  }

  setTarget(placeholder: HTMLElement, target: PortalTarget): void {
    this.#node ??= placeholder.cloneNode() as HTMLElement;
    this.#targets.set(placeholder, target);
    this.#moveToNewestTarget(this.#node);
  }

  /** Called while the placeholder is still in the document. */
  removeTarget(placeholder: HTMLElement): void {
    if (!this.#targets.delete(placeholder)) return;
    const node = this.#node!;
    if (node.parentNode === placeholder) this.#restoreFocusAndScroll = saveFocusAndScroll(node);
    this.#moveToNewestTarget(node);
    if (this.#isActive && node.parentNode === placeholder) keepInDocument(node, placeholder);
  }

  #moveToNewestTarget(node: HTMLElement): void {
    const newest = this.#newestTarget();
    if (!newest || !this.#isActive) return;
    const [placeholder, target] = newest;
    if (node.parentNode !== placeholder) {
      if (node.isConnected) this.#restoreFocusAndScroll ??= saveFocusAndScroll(node);
      moveNode(node, placeholder);
    }
    this.#restoreFocusAndScroll?.();
    this.#restoreFocusAndScroll = undefined;
    if (target !== this.#current) this.#onPlace({ ...target, node });
    this.#current = target;
  }

  #newestTarget(): [HTMLElement, PortalTarget] | undefined {
    let newest: [HTMLElement, PortalTarget] | undefined;
    for (const entry of this.#targets) {
      if (!newest || entry[1].outlet.mountOrder >= newest[1].outlet.mountOrder) newest = entry;
    }
    return newest;
  }
}

/**
 * React removes an old placeholder before it adds a new one. So that an iframe does not reload in
 * between, the node waits in the body. If no outlet takes it, it goes back before the next paint.
 */
function keepInDocument(node: HTMLElement, placeholder: HTMLElement): void {
  const { body } = node.ownerDocument;
  if (!body || !canMoveIntact(node, body)) return;
  moveNode(node, body);
  queueMicrotask(() => {
    if (node.parentNode === body) moveNode(node, placeholder);
  });
}
