import Link from 'next/link';
import { Slot } from 'react-ordered-slots';
import { AppSlots } from './slots.jsx';

export default function ComposedLayout({ children }) {
  return (
    <AppSlots ssr>
      <ol aria-label="Breadcrumbs">
        <Slot name="breadcrumbs" />
      </ol>
      <Link href="/composed/lamp">lamp</Link>
      <Link href="/composed/desk">desk</Link>
      {children}
    </AppSlots>
  );
}
