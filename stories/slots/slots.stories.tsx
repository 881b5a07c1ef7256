import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { about, WITH_CONTROLS } from '../about.js';
import { expectTexts, inTests } from '../test-helpers.js';
import { BasicProvider } from './basic-provider.js';
import { ControlledInput } from './controlled-input.js';
import { ExitAnimation } from './exit-animation.js';
import { Fallback } from './fallback.js';
import { OrderAndTies, type Orders } from './order-and-ties.js';
import { GroupedToolbar } from './separators.js';
import { TableRows } from './table-rows.js';
import { Tabs } from './tabs.js';
import { Thousand } from './thousand.js';
import { Toolbar } from './toolbar.js';

export default { title: 'Slots' } satisfies Meta;

export const FeatureToolbar: StoryObj = {
  name: 'A toolbar',
  parameters: about(
    'Three features that know nothing of each other fill one toolbar. Switch one off and on: it returns to its place.',
    'slots/toolbar.tsx',
  ),
  render: () => <Toolbar />,
  play: inTests(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Like · 0'));
    await userEvent.click(canvas.getByLabelText('Saving'));
    await expectTexts(canvas.getByRole('toolbar'), 'button', ['Like · 1', 'Share']);
    await userEvent.click(canvas.getByLabelText('Saving'));
    await expectTexts(canvas.getByRole('toolbar'), 'button', ['Save', 'Like · 1', 'Share']);
  }),
};

const order = { control: { type: 'range', min: -5, max: 5 } } as const;

export const Order: StoryObj<Orders> = {
  name: 'Order and ties',
  parameters: {
    ...WITH_CONTROLS,
    ...about(
      'Lower orders come first, and equal orders appear as they mounted. Change the orders in the Controls panel.',
      'slots/order-and-ties.tsx',
    ),
  },
  args: { cut: 0, copy: 0, paste: -1, isCopyEnabled: true },
  argTypes: { cut: order, copy: order, paste: order },
  render: (args) => <OrderAndTies {...args} />,
  play: inTests<Orders>(async ({ args, canvasElement }) => {
    const orders = {
      Cut: args.cut,
      ...(args.isCopyEnabled && { Copy: args.copy }),
      Paste: args.paste,
    };
    const sorted = Object.entries(orders).sort((a, b) => a[1] - b[1]);
    await expectTexts(
      canvasElement,
      'listitem',
      sorted.map(([label, value]) => `${label} order ${value}`),
    );
  }),
};

export const TypedProps: StoryObj = {
  name: 'Typed props in table rows',
  parameters: about(
    'Every row is an outlet of one slot, and passes its own invoice to each contribution.',
    'slots/table-rows.tsx',
  ),
  render: () => <TableRows />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByText('Pay INV-042'));
    await expectTexts(canvasElement, 'button', ['Pay INV-041', 'Pay INV-043']);
    await expect(canvas.getAllByText('Audit')).toHaveLength(2);
  }),
};

export const WithFallback: StoryObj = {
  name: 'Fallback',
  parameters: about('An outlet with nothing to show renders its fallback.', 'slots/fallback.tsx'),
  render: () => <Fallback />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Offline'));
    await expectTexts(canvasElement, 'status', ['Working offline']);
    await userEvent.click(canvas.getByLabelText('Offline'));
    await expectTexts(canvasElement, 'status', ['All is well.']);
  }),
};

export const Separators: StoryObj = {
  name: 'Separators',
  parameters: about(
    "The outlet's child function gets the sorted entries, and lays them out as it likes.",
    'slots/separators.tsx',
  ),
  render: () => <GroupedToolbar />,
  play: inTests(async ({ canvas }) => {
    await expect(canvas.getAllByRole('separator')).toHaveLength(2);
  }),
};

export const TabsFromMeta: StoryObj = {
  name: 'Tabs from meta',
  parameters: about(
    'Each contribution is a page, and its meta is the title of its tab.',
    'slots/tabs.tsx',
  ),
  render: () => <Tabs />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByText('Inbox (3)'));
    await userEvent.click(canvas.getByText('Mark all as read'));
    await expectTexts(canvasElement, 'tab', ['General', 'Inbox (0)', 'Billing']);
  }),
};

export const Input: StoryObj = {
  name: 'A controlled input',
  parameters: about(
    'The list owns the search box that shows in the header. Focus and caret stay put as you type.',
    'slots/controlled-input.tsx',
  ),
  render: () => <ControlledInput />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    const input = canvas.getByRole<HTMLInputElement>('textbox');
    await userEvent.type(input, 'ge{ArrowLeft}rap');
    await expect([input.value, input.selectionStart]).toEqual(['grape', 4]);
    await expectTexts(canvasElement, 'listitem', ['Grape', 'Grapefruit']);
  }),
};

export const Exit: StoryObj = {
  name: 'Exit animation',
  parameters: about(
    'An element still renders after its contributor has gone, so a layout can let it leave slowly.',
    'slots/exit-animation.tsx',
  ),
  render: () => <ExitAnimation />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    const toasts = canvas.getAllByRole('status');
    for (const [index, label] of ['Saved', 'Update'].entries()) {
      await userEvent.click(canvas.getByLabelText(label));
      await expect(toasts[index]).toHaveClass('leaving');
      await waitFor(() => expect(toasts[index]).not.toBeInTheDocument(), { timeout: 10_000 });
    }
    for (const label of ['Update', 'Saved']) await userEvent.click(canvas.getByLabelText(label));
    await expectTexts(canvasElement, 'status', ['Your draft is saved.', 'A new version is ready.']);
  }),
};

export const AThousand: StoryObj = {
  name: '1,000 contributions',
  parameters: about(
    'Each cell is a contribution, and shows how often it has rendered. An update renders that one alone.',
    'slots/thousand.tsx',
  ),
  render: () => <Thousand />,
  play: inTests(async ({ canvas, userEvent }) => {
    const cells = [...canvas.getByRole('img').children];
    const renders = () => cells.reduce((sum, cell) => sum + Number(cell.textContent), 0);
    await expect([cells.length, renders()]).toEqual([1000, 1000]);
    await userEvent.click(canvas.getByText('Update fifty'));
    await expect(renders()).toBe(1050);
  }),
};

export const Basic: StoryObj = {
  name: 'BasicSlotProvider',
  parameters: about(
    'The smaller provider has order, ids, anchors, when, error boundaries and portals. It is enough unless you need server HTML, ties, overrides, keepAlive or transition.',
    'slots/basic-provider.tsx',
  ),
  render: () => <BasicProvider />,
  play: inTests(async ({ canvas }) => {
    await expectTexts(canvas.getByRole('toolbar'), 'button', ['Save', 'Save as', 'Share']);
  }),
};
