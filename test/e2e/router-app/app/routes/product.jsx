import { Fill, PortalFill } from 'react-ordered-slots';
import { Form, useLoaderData } from 'react-router';

export async function loader({ params }) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return { route: 'product', title: params.name.toUpperCase() };
}

/** Shows which route its hooks and its form belong to. */
function RouteProbe() {
  return <Form method="post">{useLoaderData().route}</Form>;
}

export default function Product() {
  const { title } = useLoaderData();
  return (
    <>
      <Fill slot="breadcrumbs" order={2}>
        <li>{title}</li>
      </Fill>
      <Fill slot="breadcrumbs" order={1}>
        <li>Products</li>
      </Fill>
      <Fill slot="actions">
        <RouteProbe />
      </Fill>
      <PortalFill slot="actions">
        <RouteProbe />
      </PortalFill>
    </>
  );
}
