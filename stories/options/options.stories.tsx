import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { about } from '../about.js';
import { expectTexts, inTests } from '../test-helpers.js';
import { Breadcrumbs } from './breadcrumbs.js';
import { KeptTabs } from './kept-tabs.js';
import { KeptContexts } from './kept-contexts.js';
import { RowActions } from './row-actions.js';
import { WeatherTransition } from './view-transition.js';

export default { title: 'Options' } satisfies Meta;

const PATIENT = { timeout: 10_000 };

export const TreeOrder: StoryObj = {
  name: 'Breadcrumbs that load out of order',
  parameters: about(
    'Task loads before Project. With ties="tree", the crumbs are still in the order of their routes.',
    'options/breadcrumbs.tsx',
  ),
  render: () => <Breadcrumbs />,
  play: inTests(async ({ canvas, canvasElement }) => {
    await canvas.findByText('Project', {}, PATIENT);
    await expectTexts(canvasElement, 'listitem', ['Home', 'Project', 'Task']);
    await expect(canvas.getByRole('heading', { level: 2 })).toHaveTextContent('Task');
  }),
};

export const Conditions: StoryObj = {
  name: 'Row actions with when',
  parameters: about(
    'An action that does not apply to a row leaves no separator there, and a row with none shows the fallback.',
    'options/row-actions.tsx',
  ),
  render: () => <RowActions />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await expect(canvas.getAllByRole('separator')).toHaveLength(1);
    await userEvent.click(canvas.getAllByText('Archive')[1]!);
    await expectTexts(canvasElement, 'button', ['Publish', 'Archive']);
    await expect(canvas.getAllByText('No actions')).toHaveLength(2);
  }),
};

export const KeepAlive: StoryObj = {
  name: 'Kept tabs',
  parameters: about(
    'Activity hides the other tab. With keepAlive, what you typed in its search box is there when you return. It needs React 19.2 or later.',
    'options/kept-tabs.tsx',
  ),
  render: () => <KeptTabs />,
  play: inTests(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'invoice');
    await userEvent.click(canvas.getByRole('tab', { name: 'Archive' }));
    await expect(canvas.getByRole('textbox')).toHaveValue('');
    await userEvent.click(canvas.getByRole('tab', { name: 'Inbox' }));
    await expect(canvas.getByRole('textbox')).toHaveValue('invoice');
  }),
};

export const KeepContexts: StoryObj = {
  name: 'A menu with keepContexts',
  parameters: about(
    "Rename comes from inside another menu. With keepContexts it belongs to the menu that shows it, and still reads its page's context.",
    'options/kept-contexts.tsx',
  ),
  render: () => <KeptContexts />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await expectTexts(canvasElement, 'button', ['Rename Atlas (in the File menu)']);
    await userEvent.click(canvas.getByLabelText('keepContexts'));
    await expectTexts(canvasElement, 'button', ["Rename Atlas (in the page's menu)"]);
  }),
};

export const Transition: StoryObj = {
  name: 'A view transition',
  parameters: about(
    'With transition, the old forecast stays while the new one loads, and then fades into it. It needs React 19.3 or later.',
    'options/view-transition.tsx',
  ),
  render: () => <WeatherTransition />,
  play: inTests(async ({ canvas }) => {
    const status = canvas.getByRole('status');
    await waitFor(() => expect(status).toHaveTextContent('Pick a city'), PATIENT);
    await expect(canvas.getByText('View transitions: 0')).toBeVisible();
    // Not `userEvent`: React never resumes what suspends inside its synchronous `act`.
    canvas.getByText('Oslo').click();
    await expect(status).not.toHaveTextContent('Loading');
    await waitFor(() => expect(status).toHaveTextContent('Oslo: Snow'), PATIENT);
    await canvas.findByText(/View transitions: [1-9]/, {}, PATIENT);
  }),
};
