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
export function watchForRewrites(document: Document, listener: RewriteListener): () => void {
  const listeners = listenersByDocument.get(document) ?? wrapMethods(document);
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
