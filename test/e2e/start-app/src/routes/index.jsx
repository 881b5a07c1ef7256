import { createFileRoute } from '@tanstack/react-router';
import { Fill } from 'react-ordered-slots';

export const Route = createFileRoute('/')({ component: Home });

function Home() {
  return (
    <Fill slot="breadcrumbs">
      <li>Home</li>
    </Fill>
  );
}
