import { notFound } from 'next/navigation';
import { Fill } from 'react-ordered-slots';
import { Breadcrumbs } from '../slots.js';

function NotFound() {
  notFound();
}

export default function Missing() {
  return (
    <Fill slot={Breadcrumbs}>
      <NotFound />
    </Fill>
  );
}
