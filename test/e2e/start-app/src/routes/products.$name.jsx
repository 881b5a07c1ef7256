import { createFileRoute } from '@tanstack/react-router';
import { Fill } from 'react-ordered-slots';

export const Route = createFileRoute('/products/$name')({
  async loader({ params }) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    return params.name.toUpperCase();
  },
  component: Product,
});

function Product() {
  const title = Route.useLoaderData();
  return (
    <>
      <Fill slot="breadcrumbs" order={2}>
        <li>{title}</li>
      </Fill>
      <Fill slot="breadcrumbs" order={1}>
        <li>Products</li>
      </Fill>
    </>
  );
}
