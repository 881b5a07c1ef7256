import { connection } from 'next/server';
import { Fill } from 'react-ordered-slots';
import { Breadcrumbs } from '../slots.js';

export default async function Slow() {
  await connection();
  await new Promise((resolve) => setTimeout(resolve, 300));
  return (
    <Fill slot={Breadcrumbs}>
      <li>Slow</li>
    </Fill>
  );
}
