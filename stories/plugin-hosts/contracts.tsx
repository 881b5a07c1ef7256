import {
  defineContract,
  defineSlot,
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
} from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { z } from 'zod';

const Cards = defineSlot<{ customer: { name: string } }, { title: string }>('cards');

const CONTRACTS = [
  defineContract(Cards, {
    description: "On a customer's page",
    meta: z.object({ title: z.string() }),
    formerNames: { widgets: ({ customer }) => ({ user: customer.name }) },
  }),
];

export function Contracts() {
  return (
    <SlotProvider contracts={CONTRACTS}>
      <div className="stack">
        <ul className="card list" aria-label="Cards">
          <Slot name={Cards} props={{ customer: { name: 'Northwind' } }}>
            {(entries) =>
              entries.map(({ key, meta, element }) => (
                <li key={key}>
                  <strong>{meta!.title}</strong> {element}
                </li>
              ))
            }
          </Slot>
        </ul>
        <SlotInspector theme="inherit" />
      </div>
      <PluginBoundary name="current">
        <Fill slot={Cards} id="orders" meta={{ title: 'Orders' }}>
          {({ customer }) => `${customer.name} has three.`}
        </Fill>
      </PluginBoundary>
      <PluginBoundary name="old">
        <Fill slot="widgets" before="orders" meta={{ title: 'Greeting' }}>
          {({ user }) => `Hello, ${user}.`}
        </Fill>
      </PluginBoundary>
      <PluginBoundary name="wrong">
        <Fill slot="cards" meta={{ title: { en: 'News' } }}>
          Nobody sees this card.
        </Fill>
      </PluginBoundary>
    </SlotProvider>
  );
}
