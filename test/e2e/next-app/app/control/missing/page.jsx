import { notFound } from 'next/navigation';
import { Suspense } from 'react';

const Content = () => notFound();

// The same as /missing, with a plain Suspense boundary in place of the slot.
export default function Control() {
  return (
    <Suspense>
      <Content />
    </Suspense>
  );
}
