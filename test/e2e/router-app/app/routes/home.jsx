import { Fill } from 'react-ordered-slots';

export default function Home() {
  return (
    <Fill slot="breadcrumbs">
      <li>Home</li>
    </Fill>
  );
}
