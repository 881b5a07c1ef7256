import { saveFocus } from './focus.js';
import { elementsIn, saveScroll } from './scroll.js';

function isIn(element: Element, state: ':modal' | ':popover-open'): boolean {
  try {
    return element.matches(state);
  } catch {
    // This browser does not know the selector.
    return false;
  }
}

function saveModalsAndPopovers(elements: Element[]): () => void {
  const modals = elements.filter(
    (each) => each.localName === 'dialog' && isIn(each, ':modal'),
  ) as HTMLDialogElement[];
  const popovers = elements.filter(
    (each) => each.hasAttribute('popover') && isIn(each, ':popover-open'),
  ) as HTMLElement[];
  return () => {
    for (const dialog of modals) {
      if (!dialog.isConnected || !dialog.open || isIn(dialog, ':modal')) continue;
      // Not `close()`, which would tell the app that the dialog has closed.
      dialog.removeAttribute('open');
      dialog.showModal();
    }
    for (const popover of popovers) {
      if (popover.isConnected && popover.popover && !isIn(popover, ':popover-open'))
        popover.showPopover();
    }
  };
}

/** Notes what a browser forgets when a node leaves the document, and returns how to restore it. */
export function saveBrowserState(container: HTMLElement): () => void {
  const elements = elementsIn(container);
  const restoreScroll = saveScroll(elements);
  const reopen = saveModalsAndPopovers(elements);
  const focus = saveFocus(container);
  return () => {
    // Asked first, because a dialog takes the focus as it opens.
    const mayTakeFocus = focus?.isFree();
    reopen();
    if (mayTakeFocus) focus!.restore();
    restoreScroll();
  };
}
