import Link from 'next/link';
import { Suspense } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

const PATHS = ['/work/home', '/work/report', '/work/project/task', '/work/project/notes'];

export default function WorkLayout({ children }) {
  return (
    <SlotProvider ssr ties="tree">
      <ol aria-label="Breadcrumbs">
        <Slot name="breadcrumbs" waitFor="page" />
      </ol>
      <Fill slot="breadcrumbs">
        <li>Work</li>
      </Fill>
      <nav>
        {PATHS.map((path) => (
          <Link key={path} href={path}>
            {path}
          </Link>
        ))}
      </nav>
      <main>
        <Suspense fallback="Loading…">{children}</Suspense>
      </main>
    </SlotProvider>
  );
}
