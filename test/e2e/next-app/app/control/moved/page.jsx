import { redirect } from 'next/navigation';
import { Suspense } from 'react';

const Content = () => redirect('/about');

// The same as /moved, with a plain Suspense boundary in place of the slot.
export default function Control() {
  return (
    <Suspense>
      <Content />
    </Suspense>
  );
}
