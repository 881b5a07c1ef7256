import { saveBrowserState } from './browser-state.js';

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
   * React adds its listeners to a portal's container only once. Chromium 156 drops them if the node is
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

/** Called before a rewrite. It returns what to call afterwards. */
type RewriteListener = () => () => void;

const listenersByDocument = /* @__PURE__ */ new WeakMap<Document, Set<RewriteListener>>();

/**
 * `document.open()`, which `write` may call, drops the listeners of every node in the document. It
 * fires no event, so the only way to hear of it is to wrap those methods.
 */
function wrapMethods(document: Document): Set<RewriteListener> {
  const listeners = new Set<RewriteListener>();
  listenersByDocument.set(document, listeners);
  for (const name of ['open', 'write', 'writeln'] as const) {
    const original = document[name];
    const wrapped = (...args: unknown[]): unknown => {
      const afterwards = [...listeners].map((listener) => listener());
      try {
        return Reflect.apply(original, document, args);
      } finally {
        for (const finish of afterwards) finish();
      }
    };
    Object.assign(document, { [name]: wrapped });
  }
  return listeners;
}

/** Calls the listener whenever the document may be written over. Returns what stops that. */
function watchForRewrites(document: Document, listener: RewriteListener): () => void {
  const listeners = listenersByDocument.get(document) ?? wrapMethods(document);
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
