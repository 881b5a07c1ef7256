import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor, within } from 'storybook/test';
import { about, WITH_CONTROLS } from '../about.js';
import { expectTexts, inTests } from '../test-helpers.js';
import { AdminConsole } from './admin/admin-console.js';
import { BasicsAlone, OutlineAlone } from './single-plugins.js';
import { Workbench } from './workbench.js';

export default { title: 'Showcase' } satisfies Meta;

export const EditorWorkbench: StoryObj = {
  name: 'Editor workbench',
  parameters: about(
    'The toolbar, sidebar, context menu and status bar are slots. Switch plugins on and off, rearrange the toolbar, and watch the inspector.',
    'showcase/workbench.tsx',
  ),
  render: () => <Workbench />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    const toolbar = canvas.getByRole('toolbar');
    await expectTexts(toolbar, 'button', ['Save', 'Add heading', 'Clear']);
    await expectTexts(canvasElement, 'tab', ['Outline', 'History']);

    await userEvent.click(canvas.getByLabelText(/Cloud save/));
    await userEvent.click(canvas.getByLabelText('Shout (broken button)'));
    await expect(toolbar).toHaveTextContent(/^Save to cloud\d+ BAdd headingShout crashedClear$/);
    await expect(canvas.getByRole('table', { name: 'toolbar' })).toHaveTextContent('replaced by');
    await expect(canvas.getByRole('table', { name: 'toolbar' })).toHaveTextContent('crashed');

    await userEvent.pointer({ keys: '[MouseRight]', target: canvas.getByLabelText('Document') });
    await expectTexts(canvas.getByLabelText('Context menu'), 'button', [
      'Add heading',
      'Upper case',
    ]);
    await userEvent.click(canvas.getByText('Plugins', { selector: 'legend' }));
    await expect(canvas.queryByLabelText('Context menu')).toBeNull();
    await userEvent.pointer({ keys: '[MouseRight]', target: canvas.getByLabelText('Document') });
    await userEvent.click(canvas.getByText('Upper case'));
    await expect(canvas.getByLabelText('Document')).toHaveFocus();
    await userEvent.clear(canvas.getByLabelText('Document'));
    await userEvent.keyboard('Привет мир');
    await expect(canvas.getByText('2 words')).toBeVisible();
    canvas.getByRole('tab', { name: 'Outline' }).focus();
    await userEvent.keyboard('{ArrowRight}');
    await expect(canvas.getByRole('tab', { name: 'History', selected: true })).toHaveFocus();
    await expect(await canvas.findByText(/to read/, {}, { timeout: 5000 })).toBeVisible();

    // A plugin crashes in its own component, is retried, crashes again and is unloaded.
    await userEvent.click(canvas.getByText('Check spelling'));
    await userEvent.click(canvas.getByText('Retry'));
    await expect(canvas.getByLabelText('Document')).toHaveFocus();
    await userEvent.click(canvas.getByText('Check spelling'));
    await expect(canvas.getByText('Spelling crashed')).toBeVisible();
    await expect(canvas.getByRole('table', { name: 'status-bar' })).toHaveTextContent(
      'its plugin has crashed',
    );
    await userEvent.click(canvas.getByText('Unload'));
    await expect(canvas.queryByText(/Spelling crashed|Check spelling/)).toBeNull();
    await userEvent.click(canvas.getByLabelText(/^Spelling/));

    const customizer = within(canvas.getByLabelText('Your toolbar'));
    await userEvent.click(customizer.getByLabelText('Shout'));
    await expect(toolbar).not.toHaveTextContent('crashed');
    await userEvent.click(customizer.getByText('Hide all'));
    await expect(toolbar).toHaveTextContent('No tools');
    await userEvent.click(customizer.getByText('Show all'));
    await expect(toolbar).toHaveTextContent(/Clear.*Trim$/);
    await userEvent.click(customizer.getByText('Reset'));
    await expect(toolbar).toHaveTextContent('Shout crashed');
    await userEvent.click(canvas.getByLabelText('Shout (broken button)'));
    await expectTexts(toolbar, 'button', ['Save to cloud', 'Add heading', 'Clear']);
  }),
};

const PATIENT = { timeout: 10_000 };

export const Admin: StoryObj = {
  name: 'Admin console',
  parameters: about(
    'An app that is open to third parties. It fetches its list of plugins, and they add pages, columns and commands. One uses a slot by its former name, and one breaks a contract and fails alone.',
    'showcase/admin/admin-console.tsx',
  ),
  render: () => <AdminConsole />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    // Not `userEvent`: React never resumes what suspends inside its synchronous `act`.
    const open = async (role: string, name: string) =>
      (await canvas.findByRole(role, { name }, PATIENT)).click();
    const actions = within(canvas.getByRole('toolbar'));
    await canvas.findByText('2 overdue', {}, PATIENT);
    await expectTexts(canvas.getByRole('main'), 'heading', ['Sales Live', 'Invoices 2 overdue']);

    await open('button', 'Insights');
    await expect(await canvas.findByText('Loading insights…')).toBeVisible();
    await canvas.findByText(/Late payments/, {}, PATIENT);
    await waitFor(() => expect(canvas.getByText(/Sales are up/)).toBeVisible(), PATIENT);
    await expect(canvas.queryByText('Loading insights…')).toBeNull();

    await open('link', 'Customers');
    await canvas.findByRole('table', {}, PATIENT);
    await expectTexts(canvasElement, 'columnheader', ['Name', 'Balance', 'Plan', 'Initial']);
    await expectTexts(canvas.getAllByRole('row')[1]!, 'cell', ['Northwind', '€0', 'Team', 'N']);
    await expectTexts(canvas.getByLabelText('Breadcrumbs'), 'listitem', ['Atlas', 'Customers']);

    await open('link', 'Settings');
    await expect(await actions.findByText('Save', {}, PATIENT)).toBeDisabled();
    await userEvent.type(canvas.getByLabelText('Company'), ' Ltd');
    await userEvent.click(actions.getByText('Save'));
    await canvas.findByText('Saved Atlas Ltd.');
    await waitFor(() => expect(canvas.getByLabelText('Company')).toHaveFocus());

    await userEvent.clear(canvas.getByLabelText('Company'));
    await expect(canvas.queryByText(/^Saved/)).toBeNull();
    await userEvent.click(actions.getByText('Save'));
    await canvas.findByText('Enter a name.');
    await userEvent.click(actions.getByText('Discard'));
    await waitFor(() => expect(canvas.getByLabelText('Company')).toHaveFocus());

    await open('link', 'Billing');
    await canvas.findByText(/comes from the billing plugin/, {}, PATIENT);
    await expect(actions.queryByText('Save')).toBeNull();
    await open('link', 'Settings');
    await expect(await canvas.findByLabelText('Company')).toHaveValue('Atlas Ltd');

    await userEvent.type(canvas.getByLabelText('Command'), 'paid{Enter}');
    await open('link', 'Dashboard');
    await canvas.findByText('1 overdue');
    await userEvent.type(canvas.getByLabelText('Command'), 'go to plug{Enter}');
    await expect(await canvas.findByRole('list', { name: 'Plugins' })).toHaveTextContent(
      /billing loaded.*reports loaded.*initials loaded.*surveys Slot "pages".*title.* crashed/,
    );

    const outline = () => document.querySelector('[data-slot-outline="page-actions"]');
    await expect(outline()).toBeNull();
    await userEvent.click(canvas.getByLabelText('Outline the outlets'));
    await waitFor(() => expect(outline()).toBeVisible());
    await userEvent.click(canvas.getByLabelText('Outline the outlets'));
  }),
};

export const DeepLink: StoryObj<{ path: string }> = {
  name: 'Admin console: a deep link',
  parameters: {
    ...WITH_CONTROLS,
    ...about(
      'The address names a page of a plugin that has yet to be listed. The console waits for it, and says “no such page” only when all have loaded.',
      'showcase/admin/admin-console.tsx',
    ),
  },
  args: { path: '/billing' },
  argTypes: { path: { control: 'inline-radio', options: ['/billing', '/surveys'] } },
  render: ({ path }) => <AdminConsole key={path} path={path} />,
  play: inTests<{ path: string }>(async ({ canvas }) => {
    const main = canvas.getByRole('main');
    const seen = new Set([main.textContent]);
    const observer = new MutationObserver(() => seen.add(main.textContent));
    observer.observe(main, { childList: true, characterData: true, subtree: true });
    await canvas.findByText(/comes from the billing plugin/, {}, PATIENT);
    observer.disconnect();
    await expect([...seen]).not.toContain('There is no such page.');
  }),
};

export const BasicsPlugin: StoryObj = {
  name: 'One plugin: Basics',
  parameters: about(
    'SlotPreview shows each slot that the plugin contributes to.',
    'showcase/single-plugins.tsx',
  ),
  render: () => <BasicsAlone />,
  play: inTests(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Clear'));
    await expect(canvas.getByRole('region', { name: 'status-bar' })).toHaveTextContent('0 words');
  }),
};

export const OutlinePlugin: StoryObj = {
  name: 'One plugin: Outline',
  parameters: about(
    "Add a heading from either slot, and the sidebar's list follows.",
    'showcase/single-plugins.tsx',
  ),
  render: () => <OutlineAlone />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getAllByText('Add heading')[0]!);
    await expectTexts(canvasElement, 'listitem', ['Release notes', 'New section']);
  }),
};
