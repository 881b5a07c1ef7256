import { redirect } from 'next/navigation';
import { Fill } from 'react-ordered-slots';
import { Breadcrumbs } from '../slots.js';

function Redirect() {
  redirect('/about');
}

export default function Moved() {
  return (
    <Fill slot={Breadcrumbs}>
      <Redirect />
    </Fill>
  );
}
