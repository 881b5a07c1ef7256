import { Fill } from 'react-ordered-slots';
import { load } from '../../load.js';

export default async function Notes() {
  return (
    <Fill slot="breadcrumbs" id="page">
      <li>{await load('Notes', 600)}</li>
    </Fill>
  );
}
