import { Fill } from 'react-ordered-slots';

export default function Broken() {
  return <Fill slot="breadcrumbs">{() => <li>{window.location.pathname}</li>}</Fill>;
}
