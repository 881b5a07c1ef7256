import { CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import { useEffect, useRef, type ComponentProps, type MouseEvent } from 'react';
import { SELECT_STORY } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

/**
 * The heading to show on the page that opens next. It does not travel in the address: Storybook 10.6
 * adds its own parameters after the hash, in a second history entry.
 */
let nextHeading: string | undefined = /^#([\w-]+)/.exec(parent.location.hash)?.[1];

function ManualLink({ href = '', children }: ComponentProps<'a'>) {
  const [, page, heading] = /^(?:([\w-]+)\.md)?(?:#(.+))?$/.exec(href) ?? [];
  if (!page && !heading) return <a href={href}>{children}</a>;
  const currentId = new URLSearchParams(location.search).get('id');
  const storyId = page ? `manual-${page}--docs` : currentId;

  function open(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    if (storyId === currentId)
      return location.assign(`${location.pathname}${location.search}#${heading}`);
    nextHeading = heading;
    addons.getChannel().emit(SELECT_STORY, { storyId, viewMode: 'docs' });
  }
  return (
    <a
      href={`./?path=/docs/${storyId}${heading ? `#${heading}` : ''}`}
      target="_top"
      onClick={open}
    >
      {children}
    </a>
  );
}

/** Code blocks load after the text and push it down, so this follows the heading until the reader moves. */
function followHeading(page: HTMLElement): () => void {
  const heading = nextHeading;
  const controller = new AbortController();
  const observer = new ResizeObserver(() => {
    nextHeading = undefined;
    if (heading) document.getElementById(heading)?.scrollIntoView();
  });
  observer.observe(page);
  for (const type of ['wheel', 'pointerdown', 'keydown']) {
    addEventListener(type, () => observer.disconnect(), controller);
  }
  return () => {
    observer.disconnect();
    controller.abort();
  };
}

const OPTIONS = {
  forceBlock: true,
  overrides: { ...HeadersMdx, code: CodeOrSourceMdx, a: ManualLink },
};

/** Shows a file from `docs/`, with its links to the others pointed at their Storybook pages. */
export function Page({ markdown }: { markdown: string }) {
  const page = useRef<HTMLDivElement>(null);
  useEffect(() => followHeading(page.current!), [markdown]);
  return (
    <div ref={page}>
      <Markdown options={OPTIONS}>{markdown}</Markdown>
    </div>
  );
}
