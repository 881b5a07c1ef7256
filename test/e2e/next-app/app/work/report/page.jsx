import { Fill } from 'react-ordered-slots';
import { load } from '../load.js';

export default async function Report() {
  return (
    <Fill slot="breadcrumbs" id="page">
      <li>{await load('Report', 300)}</li>
    </Fill>
  );
}
