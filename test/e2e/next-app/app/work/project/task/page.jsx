import { Fill } from 'react-ordered-slots';
import { load } from '../../load.js';

export default async function Task() {
  return (
    <Fill slot="breadcrumbs" id="page">
      <li>{await load('Task', 50)}</li>
    </Fill>
  );
}
