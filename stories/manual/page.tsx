import { Markdown } from '@storybook/addon-docs/blocks';
import { useContext, useEffect, useRef, type ComponentProps } from 'react';
import { Scheme } from '../scheme.js';

/** A link of the browser's own. Storybook's loses the heading once the address has a colour scheme. */
function ManualLink({ href = '', children }: ComponentProps<'a'>) {
  const scheme = useContext(Scheme);
  const [, page, heading = ''] = /^(?:([\w-]+)\.md)?(#.+)?$/.exec(href) ?? [];
  if (!page && !heading) return <a href={href}>{children}</a>;
  const id = page ? `manual-${page}--docs` : new URLSearchParams(location.search).get('id');
  const globals = scheme === 'system' ? '' : `&globals=scheme:${scheme}`;
  return (
    <a className="sbdocs-a" href={`./?path=/docs/${id}${globals}${heading}`} target="_top">
      {children}
    </a>
  );
}

/** Code blocks load after the text and push it down, so this follows the heading until the reader moves. */
function followHeading(page: HTMLElement): () => void {
  const controller = new AbortController();
  const scroll = () =>
    document.getElementById(decodeURIComponent(parent.location.hash.slice(1)))?.scrollIntoView();
  const observer = new ResizeObserver(scroll);
  observer.observe(page);
  for (const type of ['wheel', 'pointerdown', 'keydown']) {
    addEventListener(type, () => observer.disconnect(), controller);
  }
  parent.addEventListener('hashchange', scroll, controller);
  return () => {
    observer.disconnect();
    controller.abort();
  };
}

/** Shows a file from `docs/`, with its links to the others pointed at their Storybook pages. */
export function Page({ markdown }: { markdown: string }) {
  const page = useRef<HTMLDivElement>(null);
  useEffect(() => followHeading(page.current!), [markdown]);
  return (
    <div ref={page}>
      <Markdown options={{ overrides: { a: ManualLink } }}>{markdown}</Markdown>
    </div>
  );
}
