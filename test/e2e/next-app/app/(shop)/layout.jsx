import Link from 'next/link';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { Breadcrumbs } from './slots.js';

// Not the root layout: Next.js has no not-found boundary above that one.
export default function ShopLayout({ children }) {
  return (
    <SlotProvider ssr ties="tree">
      <ol aria-label="Breadcrumbs">
        {/* Not isolated, so that `redirect()` and `notFound()` reach Next.js. */}
        <Slot name={Breadcrumbs} isolate={false} />
      </ol>
      <Fill slot={Breadcrumbs} order={-1}>
        <li>Shop</li>
      </Fill>
      <nav>
        {['/', '/about', '/products/lamp', '/slow', '/moved', '/missing'].map((path) => (
          <Link key={path} href={path}>
            {path}
          </Link>
        ))}
      </nav>
      <main>{children}</main>
    </SlotProvider>
  );
}
