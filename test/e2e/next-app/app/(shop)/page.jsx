import { Fill } from 'react-ordered-slots';
import { Breadcrumbs } from './slots.js';

export default function Home() {
  return (
    <Fill slot={Breadcrumbs}>
      <li>Home</li>
    </Fill>
  );
}
