import { Markdown } from '@storybook/addon-docs/blocks';

/** Shows a file from `docs/`, with its links to the others pointed at their Storybook pages. */
export function Page({ markdown }: { markdown: string }) {
  const linked = markdown.replace(
    /\]\(([\w-]+)\.md(#[\w-]+)?\)/g,
    '](?path=/docs/manual-$1--docs$2)',
  );
  return <Markdown>{linked}</Markdown>;
}
