import { saveBrowserState } from './browser-state.js';

type WithMoveBefore = HTMLElement & { moveBefore?(node: Node, child: null): void };
type ListenerArguments = Parameters<HTMLElement['addEventListener']>;

/**
 * The DOM node that one `PortalFill` renders into. It is always the same one, because a portal with
 * a new container would lose its content's state. So it has to survive every move.
 */
export class PortalNode {
  readonly element: HTMLElement;
  /** React adds its listeners to a portal's container only once. */
  readonly #listeners: ListenerArguments[] = [];
  readonly #onDocumentEnd: (document: Document) => void;
  /** Present from when the node is about to leave the document until it is back. */
  #restoreState: (() => void) | undefined;
  /** Present once it has been in an iframe or a pop-up. */
  #stopWatchingWindow: (() => void) | undefined;

  constructor(placeholder: HTMLElement, onDocumentEnd: (document: Document) => void) {
    const element = placeholder.cloneNode() as HTMLElement;
    const { addEventListener } = element;
    element.addEventListener = (...args: ListenerArguments) => {
      this.#listeners.push(args);
      addEventListener.apply(element, args);
    };
    this.element = element;
    this.#onDocumentEnd = onDocumentEnd;
  }

  moveTo(placeholder: HTMLElement): void {
    const { element } = this;
    if (element.parentNode !== placeholder) {
      if (element.isConnected) this.#restoreState ??= saveBrowserState(element);
      this.#append(placeholder);
      // `document.open()` drops listeners with no warning. One that is still there is not doubled.
      if (this.#stopWatchingWindow)
        for (const args of this.#listeners.splice(0)) element.addEventListener(...args);
      this.#watchWindow();
    }
    this.#restoreState?.();
    this.#restoreState = undefined;
  }

  /** Called while the placeholder is still in the document. */
  prepareToLeave(placeholder: HTMLElement): void {
    if (this.element.parentNode === placeholder)
      this.#restoreState = saveBrowserState(this.element);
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

  /** Chromium drops the listeners of the nodes that are in a document as it ends. */
  #watchWindow(): void {
    const { element } = this;
    const { ownerDocument } = element;
    this.#stopWatchingWindow?.();
    if (ownerDocument === globalThis.document) return;
    const leave = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) return;
      globalThis.document.adoptNode(element);
      this.#onDocumentEnd(ownerDocument);
    };
    const { defaultView } = ownerDocument;
    // By a signal, because the window may later show another site, and refuse any call.
    const controller = new (defaultView ?? globalThis).AbortController();
    defaultView?.addEventListener('pagehide', leave, { signal: controller.signal });
    this.#stopWatchingWindow = () => controller.abort();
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
