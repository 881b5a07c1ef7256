'use client';

import { useContext, useRef, type ReactElement, type ReactNode } from 'react';
import type { RenderCallback } from '../registry/types.js';
import { OutletContext, type OutletSettings } from './contexts.js';
import { useCommitEffect } from './use-commit-effect.js';

/** Where portal content is shown, and what that outlet passes to it. */
export interface Docking {
  container: HTMLElement;
  outlet: OutletSettings;
  replaced: ReactNode;
}

const NO_BOX = { display: 'contents' };

/** Keeps one `PortalFill`'s DOM container in the most recently mounted outlet. */
export class PortalDock {
  /** The contribution: it leaves a placeholder in each outlet. */
  readonly render: RenderCallback<unknown> = (_, { replaced }) => (
    <Placeholder dock={this} replaced={replaced} />
  );
  readonly #dockings = new Map<HTMLElement, Docking>();
  readonly #onDock: (docking: Docking) => void;
  /** Always the same node: a portal with a new container would lose its content's state. */
  #container: HTMLElement | undefined;

  constructor(onDock: (docking: Docking) => void) {
    this.#onDock = onDock;
  }

  offer(placeholder: HTMLElement, outlet: OutletSettings, replaced: ReactNode): void {
    this.#container ??= placeholder.cloneNode() as HTMLElement;
    this.#dockings.set(placeholder, { container: this.#container, outlet, replaced });
    this.#settle();
  }

  withdraw(placeholder: HTMLElement): void {
    this.#dockings.delete(placeholder);
    this.#settle();
  }

  #settle(): void {
    let newest: [HTMLElement, Docking] | undefined;
    for (const offer of this.#dockings) {
      if (!newest || offer[1].outlet.mountOrder >= newest[1].outlet.mountOrder) newest = offer;
    }
    if (!newest) return;
    const [placeholder, docking] = newest;
    if (docking.container.parentNode !== placeholder) placeholder.append(docking.container);
    this.#onDock(docking);
  }
}

function Placeholder({ dock, replaced }: { dock: PortalDock; replaced: ReactNode }): ReactElement {
  const outlet = useContext(OutletContext)!;
  const ref = useRef<HTMLElement>(null);
  useCommitEffect(() => dock.offer(ref.current!, outlet, replaced), [dock, outlet, replaced]);
  // Apart from the offer, so that new props do not move the container away and back.
  useCommitEffect(() => {
    const placeholder = ref.current!;
    return () => dock.withdraw(placeholder);
  }, [dock]);
  return <span ref={ref} style={NO_BOX} />;
}
