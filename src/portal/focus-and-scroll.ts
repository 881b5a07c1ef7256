/** Notes what a browser forgets when a node leaves the document, and returns how to restore it. */
export function saveFocusAndScroll(container: HTMLElement): () => void {
  const scrolled = [...container.querySelectorAll('*')]
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }))
    .filter(({ top, left }) => top !== 0 || left !== 0);
  const restoreFocus = saveFocus(container);
  return () => {
    restoreFocus?.();
    for (const { element, top, left } of scrolled) {
      // A scroll that the stylesheet makes smooth would start again from the top.
      if (element.scrollTo) element.scrollTo({ top, left, behavior: 'instant' });
      else Object.assign(element, { scrollTop: top, scrollLeft: left });
    }
  };
}

function saveFocus(container: HTMLElement): (() => void) | undefined {
  const focused = (container.getRootNode() as Document).activeElement as HTMLElement | null;
  if (!focused || !container.contains(focused)) return undefined;
  // An input remembers its own caret. Editable content does not.
  const selection = focused.isContentEditable ? container.ownerDocument.getSelection() : null;
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  return () => {
    const { ownerDocument } = container;
    const { activeElement, body } = ownerDocument;
    // `moveBefore` keeps the focus, but not the caret.
    const isTaken = activeElement && activeElement !== body && !focused.matches(':focus');
    if (isTaken) return;
    focused.focus({ preventScroll: true });
    if (!anchorNode?.isConnected || !focusNode?.isConnected) return;
    ownerDocument
      .getSelection()
      ?.setBaseAndExtent(
        anchorNode,
        clamp(anchorNode, anchorOffset),
        focusNode,
        clamp(focusNode, focusOffset),
      );
  };
}

/** The content may have become shorter meanwhile. */
function clamp(node: Node, offset: number): number {
  return Math.min(offset, node.nodeValue?.length ?? node.childNodes.length);
}
