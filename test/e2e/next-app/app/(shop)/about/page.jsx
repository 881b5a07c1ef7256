import { Fill } from 'react-ordered-slots';
import { Breadcrumbs } from '../slots.js';

export default function About() {
  return (
    <>
      <Fill slot={Breadcrumbs} after="company">
        <li>About</li>
      </Fill>
      <Fill slot={Breadcrumbs} id="company">
        <li>Company</li>
      </Fill>
    </>
  );
}
