import { saveBrowserState } from './browser-state.js';
import { watchForRewrites } from './document-rewrites.js';

type WithMoveBefore = HTMLElement & { moveBefore?(node: Node, child: null): void };

/**
 * The DOM node that one `PortalFill` renders into. It is always the same one, because a portal with
 * a new container would lose its content's state. So it has to survive every move.
 */
export class PortalNode {
  readonly element: HTMLElement;
  readonly #onDocumentEnd: (document: Document) => void;
  /** Present from when the node is about to leave the document until it is back. */
  #restoreState: (() => void) | undefined;
  /** Present once it has been in an iframe or a pop-up. */
  #stopWatchingWindow: (() => void) | undefined;

  constructor(placeholder: HTMLElement, onDocumentEnd: (document: Document) => void) {
    this.element = placeholder.cloneNode() as HTMLElement;
    this.#onDocumentEnd = onDocumentEnd;
  }

  moveTo(placeholder: HTMLElement): void {
    const { element } = this;
    if (element.parentNode !== placeholder) {
      if (element.isConnected) this.#restoreState ??= saveBrowserState(element);
      this.#append(placeholder);
      this.#watchWindow();
    }
    this.#restoreState?.();
    this.#restoreState = undefined;
  }

  /** Called while the placeholder is still in the document. */
  prepareToLeave(placeholder: HTMLElement): void {
    const { element } = this;
    if (element.parentNode !== placeholder) return;
    // It is empty if its `PortalFill` has unmounted, which is the usual reason to leave.
    this.#restoreState = element.hasChildNodes() ? saveBrowserState(element) : undefined;
  }

  /**
   * React removes an old placeholder before it adds a new one. So that an iframe does not reload in
   * between, the node waits in the body. If no outlet takes it, it goes back before the next paint.
   */
  waitInBody(placeholder: HTMLElement): void {
    const { element } = this;
    const { body } = element.ownerDocument;
    if (element.parentNode !== placeholder || !body || !this.#canMoveIntact(body)) return;
    this.#append(body);
    queueMicrotask(() => {
      if (element.parentNode === body) this.#append(placeholder);
    });
  }

  dispose(): void {
    this.#stopWatchingWindow?.();
  }

  /**
   * React adds its listeners to a portal's container only once. Chromium drops them if the node is
   * in a document as it ends, and every browser does if the document is written over.
   */
  #watchWindow(): void {
    const { element } = this;
    const { ownerDocument } = element;
    this.#stopWatchingWindow?.();
    if (ownerDocument === globalThis.document) return;
    const leave = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) return;
      if (element.isConnected) this.#restoreState ??= saveBrowserState(element);
      globalThis.document.adoptNode(element);
      this.#onDocumentEnd(ownerDocument);
    };
    const { defaultView } = ownerDocument;
    // By a signal, because the window may later show another site, and refuse any call.
    const controller = new (defaultView ?? globalThis).AbortController();
    defaultView?.addEventListener('pagehide', leave, { signal: controller.signal });
    const stopWatchingRewrites = watchForRewrites(ownerDocument, () => this.#detach());
    this.#stopWatchingWindow = () => {
      controller.abort();
      stopWatchingRewrites();
    };
  }

  /** Takes the node out of its document, and returns what puts it back. */
  #detach(): () => void {
    const { element } = this;
    const parent = element.parentNode;
    const restoreState = saveBrowserState(element);
    element.remove();
    return () => {
      parent?.append(element);
      restoreState();
      // The window has lost its listeners too.
      this.#watchWindow();
    };
  }

  /** Whether the browser can move it there without reloading its iframes or stopping its media. */
  #canMoveIntact(parent: WithMoveBefore): boolean {
    const { isConnected, ownerDocument } = this.element;
    return (
      !!parent.moveBefore &&
      isConnected &&
      parent.isConnected &&
      ownerDocument === parent.ownerDocument
    );
  }

  #append(parent: WithMoveBefore): void {
    if (this.#canMoveIntact(parent)) parent.moveBefore!(this.element, null);
    else parent.append(this.element);
  }
}
