import { Fill } from 'react-ordered-slots';

export default function Home() {
  return (
    <Fill slot="breadcrumbs" id="page">
      <li>Home</li>
    </Fill>
  );
}
