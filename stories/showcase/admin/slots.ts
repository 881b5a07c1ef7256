import { defineSlot } from 'react-ordered-slots';

export interface Customer {
  name: string;
  plan: string;
  balance: number;
}

export const PageActions = defineSlot('page-actions');
export const Pages = defineSlot<object, { path: string; title: string }>('pages');
export const CardTitle = defineSlot('card-title');
export const Columns = defineSlot<{ customer: Customer }, { title: string }>('columns');
export const Insights = defineSlot('insights');

/** Stands in for a slow network. */
export const download = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
