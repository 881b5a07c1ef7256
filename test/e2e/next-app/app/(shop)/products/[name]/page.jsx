import { Fill } from 'react-ordered-slots';
import { Breadcrumbs } from '../../slots.js';

export const generateStaticParams = () => [{ name: 'lamp' }];

export default async function Product({ params }) {
  const { name } = await params;
  return (
    <Fill slot={Breadcrumbs}>
      <li>{name}</li>
    </Fill>
  );
}
