import { defineContract, defineSlot } from 'react-ordered-slots';
import { z } from 'zod';

export interface Customer {
  name: string;
  plan: string;
  balance: number;
}

export const PageActions = defineSlot('page-actions');
export const Pages = defineSlot<object, { path: string; title: string }>('pages');
export const Crumbs = defineSlot('crumbs');
export const Commands = defineSlot<object, { title: string; onRun(): void }>('commands');
export const CardTitle = defineSlot('card-title');
export const Columns = defineSlot<{ customer: Customer }, { title: string }>('columns');
export const Insights = defineSlot('insights');

const title = z.string();

/** What the console promises to its plugins, and asks of them. */
export const CONTRACTS = [
  defineContract(Pages, {
    description: 'A page, with a link in the header',
    meta: z.object({ title, path: z.string() }),
  }),
  defineContract(Commands, {
    description: 'In the command palette',
    meta: z.object({ title, onRun: z.function() }),
  }),
  defineContract(Columns, {
    description: 'In the table of customers',
    meta: z.object({ title }),
    formerNames: { 'client-fields': ({ customer }) => ({ clientName: customer.name }) },
  }),
];

/** Stands in for a slow network. */
export const download = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
