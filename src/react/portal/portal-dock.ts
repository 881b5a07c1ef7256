import type { Context } from 'react';
import type { Replaced } from '../outlet/attempt.js';
import type { OutletSettings } from '../outlet/outlet-context.js';
import { saveFocusAndScroll } from './focus-and-scroll.js';

/** What an outlet passes to portal content. */
export interface Offer {
  outlet: OutletSettings;
  /** The context that `replaced` reads, which is another's if the outlet is from another copy. */
  context: Context<OutletSettings | null>;
  props: object;
  replaced: Replaced;
}

/** The offer that portal content has taken, and the node to render into. */
export interface Docking extends Offer {
  container: HTMLElement;
}

/** Keeps one `PortalFill`'s DOM container in the most recently mounted outlet. */
export class PortalDock {
  readonly #offers = new Map<HTMLElement, Offer>();
  readonly #onDock: (docking: Docking) => void;
  /** Always the same node: a portal with a new container would lose its content's state. */
  #container: HTMLElement | undefined;
  #docked: Offer | undefined;
  /** Whether the `PortalFill` is hidden or withdrawn, and so has no use for offers. */
  #isAsleep = true;
  /** Present from when the container is about to leave the document until it is back. */
  #restore: (() => void) | undefined;

  constructor(onDock: (docking: Docking) => void) {
    this.#onDock = onDock;
  }

  /** Takes the standing offer anew. Returns what to call when the `PortalFill` is hidden or withdrawn. */
  wake(): () => void {
    this.#isAsleep = false;
    this.#docked = undefined;
    if (this.#container) this.#settle(this.#container);
    return () => {
      this.#isAsleep = true;
    };
  }

  offer(placeholder: HTMLElement, offer: Offer): void {
    this.#container ??= placeholder.cloneNode() as HTMLElement;
    this.#offers.set(placeholder, offer);
    this.#settle(this.#container);
  }

  /** Called while the placeholder is still in the document. */
  withdraw(placeholder: HTMLElement): void {
    if (!this.#offers.delete(placeholder)) return;
    const container = this.#container!;
    if (container.parentNode === placeholder) this.#restore = saveFocusAndScroll(container);
    this.#settle(container);
  }

  #settle(container: HTMLElement): void {
    const newest = this.#newestOffer();
    if (!newest || this.#isAsleep) return;
    const [placeholder, offer] = newest;
    if (container.parentNode !== placeholder) {
      if (container.isConnected) this.#restore ??= saveFocusAndScroll(container);
      placeholder.append(container);
    }
    this.#restore?.();
    this.#restore = undefined;
    if (offer !== this.#docked) this.#onDock({ ...offer, container });
    this.#docked = offer;
  }

  #newestOffer(): [HTMLElement, Offer] | undefined {
    let newest: [HTMLElement, Offer] | undefined;
    let highest = -1;
    for (const [placeholder, offer] of this.#offers) {
      const { mountOrder } = offer.outlet.instance;
      if (mountOrder < highest) continue;
      highest = mountOrder;
      newest = [placeholder, offer];
    }
    return newest;
  }
}
