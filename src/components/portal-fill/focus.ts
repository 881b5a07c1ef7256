export interface SavedFocus {
  /** Whether the focus is still there or nowhere, as opposed to on something else. */
  isFree(): boolean;
  restore(): void;
}

type Caret = Pick<Selection, 'anchorNode' | 'anchorOffset' | 'focusNode' | 'focusOffset'>;

/** The focused element itself, where `activeElement` gives the host of its shadow root. */
function innermost(active: Element | null): Element | null {
  const inner = active?.shadowRoot?.activeElement;
  return inner ? innermost(inner) : active;
}

export function saveFocus(container: HTMLElement): SavedFocus | undefined {
  const active = (container.getRootNode() as Document).activeElement;
  if (!active || !container.contains(active)) return undefined;
  const focused = innermost(active) as HTMLElement;
  // An input remembers its own caret. Editable content does not, even under `moveBefore`.
  const caret = focused.isContentEditable ? caretIn(focused) : undefined;
  return {
    isFree() {
      const { activeElement, body } = container.ownerDocument;
      // Not `:focus`, which Firefox 153 matches only while the document has the focus too.
      return !activeElement || activeElement === body || innermost(activeElement) === focused;
    },
    restore() {
      focused.focus({ preventScroll: true });
      if (caret) restoreCaret(container.ownerDocument, caret);
    },
  };
}

function caretIn(element: HTMLElement): Caret | undefined {
  const selection = element.ownerDocument.getSelection();
  if (!selection) return undefined;
  const root = element.getRootNode();
  const isInShadowRoot = root !== element.ownerDocument;
  const range =
    isInShadowRoot && selection.getComposedRanges?.({ shadowRoots: [root as ShadowRoot] })[0];
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!range) return { anchorNode, anchorOffset, focusNode, focusOffset };
  return {
    anchorNode: range.startContainer,
    anchorOffset: range.startOffset,
    focusNode: range.endContainer,
    focusOffset: range.endOffset,
  };
}

function restoreCaret(
  document: Document,
  { anchorNode, anchorOffset, focusNode, focusOffset }: Caret,
): void {
  if (!anchorNode?.isConnected || !focusNode?.isConnected) return;
  document
    .getSelection()
    ?.setBaseAndExtent(
      anchorNode,
      clamp(anchorNode, anchorOffset),
      focusNode,
      clamp(focusNode, focusOffset),
    );
}

/** The content may have become shorter meanwhile. */
function clamp(node: Node, offset: number): number {
  return Math.min(offset, node.nodeValue?.length ?? node.childNodes.length);
}
