import { index, route } from '@react-router/dev/routes';

export default [
  index('routes/home.jsx'),
  route('products/:name', 'routes/product.jsx'),
  route('broken', 'routes/broken.jsx'),
];
