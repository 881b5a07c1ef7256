import { lazy } from 'react';
import { Fill } from 'react-ordered-slots';
import { download, Insights } from './slots.js';

const SalesTrend = lazy(() =>
  download(900).then(() => ({ default: () => <p>Sales are up by 8% this month.</p> })),
);

export default function ReportsPlugin() {
  return (
    <Fill slot={Insights} order={10}>
      <SalesTrend />
    </Fill>
  );
}
