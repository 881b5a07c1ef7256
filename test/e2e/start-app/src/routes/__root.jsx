import { createRootRoute, Link, Outlet, Scripts } from '@tanstack/react-router';
import { Slot, SlotProvider } from 'react-ordered-slots';

export const Route = createRootRoute({ component: Root });

function Root() {
  return (
    <html lang="en">
      <head>
        <title>Shop</title>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <SlotProvider ssr="sync">
          <ol aria-label="Breadcrumbs">
            <Slot name="breadcrumbs" fallback={<li>No crumbs</li>} />
          </ol>
          <Link to="/">home</Link>
          <Outlet />
        </SlotProvider>
        <Scripts />
      </body>
    </html>
  );
}
