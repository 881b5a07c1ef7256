import { ContextFill, Fill, Slot, SlotScope } from 'react-ordered-slots';
import { ListedCrumb, ProductName, ProductProvider, Segment } from '../slots.jsx';

export const generateStaticParams = () => [{ name: 'lamp' }, { name: 'desk' }];

export default async function Page({ params }) {
  const { name } = await params;
  return (
    <ProductProvider name={name}>
      <ListedCrumb />
      <ContextFill slot="breadcrumbs" order={1}>
        <li>
          all <ProductName /> <Segment />
        </li>
      </ContextFill>
      <SlotScope slots={['breadcrumbs']}>
        <p>
          <Slot name="breadcrumbs" />
        </p>
        <Fill slot="breadcrumbs">private</Fill>
      </SlotScope>
    </ProductProvider>
  );
}
