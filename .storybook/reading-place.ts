// The docs are in a frame, and the address is that of the window around it. Storybook 10.6 does not
// carry a heading or a scroll position from one to the other, so this does.
import { SELECT_STORY } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

interface Place {
  page: string | undefined;
  heading?: string | undefined;
  /** How far the reader had scrolled. It wins over the heading. */
  top?: number | undefined;
}

const { history } = parent;
function pageInAddress(): string | undefined {
  const query = new URLSearchParams(parent.location.search);
  return query.get('path')?.split('/').at(-1) ?? query.get('id') ?? undefined;
}
const placeInAddress = (): Place => ({
  page: pageInAddress(),
  heading: /^#([\w-]+)/.exec(parent.location.hash)?.[1],
  top: history.state?.top,
});
const addressOf = (heading = ''): string =>
  `${parent.location.pathname}${parent.location.search}${heading && `#${heading}`}`;

/** Where to go, until the reader moves. Code blocks load after the text, and push it down. */
let destination: Place | undefined = placeInAddress();
/** The id of the page that is mounted. */
let openPage: string | undefined;

function goToDestination(): void {
  if (!destination || destination.page !== openPage || openPage !== pageInAddress()) return;
  const { heading, top } = destination;
  history.replaceState({ ...history.state, top }, '', addressOf(heading));
  if (top === undefined && heading) document.getElementById(heading)?.scrollIntoView();
  else scrollTo(0, top ?? 0);
}

function noteReadingPlace(): void {
  if (destination || openPage !== pageInAddress()) return;
  history.replaceState({ ...history.state, top: scrollY }, '');
}

function followAddress(): void {
  destination = placeInAddress();
  goToDestination();
}
parent.addEventListener('popstate', followAddress);
addEventListener('pagehide', () => parent.removeEventListener('popstate', followAddress));

function followLink(event: MouseEvent): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href') ?? '';
  const link = /^(?:\.\/\?path=\/docs\/([\w-]+))?(?:#(.+))?$/.exec(href);
  if (!href || !link || event.metaKey || event.ctrlKey || event.shiftKey) return;
  event.preventDefault();
  event.stopPropagation();
  const [, storyId = openPage, heading] = link;
  destination = undefined;
  noteReadingPlace();
  destination = { page: storyId, heading };
  if (storyId === openPage) {
    history.pushState({ ...history.state, top: undefined }, '', addressOf(heading));
    goToDestination();
  } else {
    addons.getChannel().emit(SELECT_STORY, { storyId, viewMode: 'docs' });
  }
}

/** Call it when a page of the docs mounts. Returns what to call when it unmounts. */
export function keepReadingPlace(): () => void {
  openPage = new URLSearchParams(location.search).get('id')!;
  if (destination?.page !== openPage) destination = undefined;
  const controller = new AbortController();
  const { signal } = controller;
  const observer = new ResizeObserver(goToDestination);
  observer.observe(document.body);
  for (const type of ['wheel', 'pointerdown', 'keydown']) {
    addEventListener(type, () => (destination = undefined), { signal });
  }
  addEventListener('scrollend', noteReadingPlace, { signal });
  addEventListener('click', followLink, { signal, capture: true });
  return () => {
    observer.disconnect();
    controller.abort();
  };
}
