import { CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import type { ComponentProps } from 'react';

function ManualLink({ href = '', children }: ComponentProps<'a'>) {
  const [, file, hash = ''] = /^(?:(?:docs|\.\.)\/)?([\w-]+)\.md(#.+)?$/.exec(href) ?? [];
  const inCurrentPage = `./?path=/docs/${new URLSearchParams(location.search).get('id')}${href}`;
  const inManual = file && `./?path=/docs/manual-${file.toLowerCase()}--docs${hash}`;
  return (
    <a href={inManual ?? (href.startsWith('#') ? inCurrentPage : href)} target="_top">
      {children}
    </a>
  );
}

const OPTIONS = {
  forceBlock: true,
  overrides: { ...HeadersMdx, code: CodeOrSourceMdx, a: ManualLink },
};

/** Shows a file from `docs/`, with its links to the others pointed at their Storybook pages. */
export function Page({ markdown }: { markdown: string }) {
  return <Markdown options={OPTIONS}>{markdown}</Markdown>;
}
