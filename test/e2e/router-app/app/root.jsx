import { Slot, SlotProvider } from 'react-ordered-slots';
import { Link, Outlet, Scripts } from 'react-router';

export const loader = () => ({ route: 'root' });

export default function Root() {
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
          <aside>
            <Slot name="actions" />
          </aside>
          <Link to="/">home</Link>
          <Outlet />
        </SlotProvider>
        <Scripts />
      </body>
    </html>
  );
}
