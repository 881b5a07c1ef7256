interface Position {
  top: number;
  left: number;
}

/** A read after a move makes the browser lay out again, so n moves would cost n layouts. */
const MOVES_BEFORE_READING_ALL = 8;

/** The moves of one commit. */
interface Moves {
  count: number;
  /** Those of all portals' content, each until it is used. */
  positions?: Map<Element, Position>;
}

let moves: Moves | undefined;

/** The placeholders that are in an outlet, and so may hold a portal's content. */
export const placeholders: Set<HTMLElement> = /* @__PURE__ */ new Set();

/** Called in a commit that may move many portals, and that is sure to call `endMoves` after it. */
export function startMoves(): void {
  if (moves) return;
  moves = { count: 0 };
  queueMicrotask(endMoves);
}

/** React runs a commit's passive effects before it renders again, so those call this. */
export function endMoves(): void {
  moves = undefined;
}

/** The elements below a node, and those in their open shadow roots. */
export function elementsIn(parent: ParentNode): Element[] {
  return [...parent.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element,
  );
}

function positionOf({ scrollTop, scrollLeft }: Element): Position {
  return { top: scrollTop, left: scrollLeft };
}

/** The positions in every portal from one layout, once this commit has moved many. */
function positionsAfterManyMoves(): Map<Element, Position> | undefined {
  if (!moves || ++moves.count <= MOVES_BEFORE_READING_ALL) return undefined;
  moves.positions ??= new Map(
    [...placeholders].flatMap(elementsIn).map((element) => [element, positionOf(element)]),
  );
  return moves.positions;
}

/** Notes how far the elements are scrolled, and returns how to restore that. */
export function saveScroll(elements: Element[]): () => void {
  const known = positionsAfterManyMoves();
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
