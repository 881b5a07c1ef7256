interface Position {
  top: number;
  left: number;
}

/** A read after a move makes the browser lay out again, so n moves would cost n layouts. */
const MOVES_BEFORE_READING_ALL = 8;

interface Task {
  moves: number;
  /** Those of the whole document, each until it is used. */
  positions?: Map<Element, Position>;
}

const taskByDocument = /* @__PURE__ */ new WeakMap<Document, Task>();

/** The elements below a node, and those in their open shadow roots. */
export function elementsIn(parent: ParentNode): Element[] {
  return [...parent.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element,
  );
}

function positionOf({ scrollTop, scrollLeft }: Element): Position {
  return { top: scrollTop, left: scrollLeft };
}

/** Every element's position from one layout, once many portals have moved without a break. */
function positionsAfterManyMoves(document: Document): Map<Element, Position> | undefined {
  if (!taskByDocument.has(document)) {
    taskByDocument.set(document, { moves: 0 });
    queueMicrotask(() => taskByDocument.delete(document));
  }
  const task = taskByDocument.get(document)!;
  if (++task.moves <= MOVES_BEFORE_READING_ALL) return undefined;
  return (task.positions ??= new Map(elementsIn(document).map((each) => [each, positionOf(each)])));
}

/** Notes how far the elements are scrolled, and returns how to restore that. */
export function saveScroll(document: Document, elements: Element[]): () => void {
  const known = positionsAfterManyMoves(document);
  const scrolled = elements.flatMap((element) => {
    const { top, left } = known?.get(element) ?? positionOf(element);
    known?.delete(element);
    return top !== 0 || left !== 0 ? { element, top, left } : [];
  });
  return () => {
    for (const { element, top, left } of scrolled) {
      // A scroll that the stylesheet makes smooth would start again from the top.
      if (element.scrollTo) element.scrollTo({ top, left, behavior: 'instant' });
      else Object.assign(element, { scrollTop: top, scrollLeft: left });
    }
  };
}
