import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { about } from '../about.js';
import { expectTexts, inTests } from '../test-helpers.js';
import { Anchors } from './anchors.js';
import { Contracts } from './contracts.js';
import { Duplicates } from './duplicates.js';
import { ErrorAndLoading } from './error-and-loading.js';
import { ErrorReport } from './error-report.js';
import { Inspector } from './inspector.js';
import { OriginalAfterCrash } from './original-after-crash.js';
import { PortalContext } from './portal-context.js';

export default { title: 'Plugin hosts' } satisfies Meta;

export const BeforeAndAfter: StoryObj = {
  name: 'Anchors',
  parameters: about(
    'Go directly next to an id. Switch Copies off: Export PDF loses its anchor, and falls back to its order.',
    'plugin-hosts/anchors.tsx',
  ),
  render: () => <Anchors />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Copies'));
    await expectTexts(canvasElement, 'strong', ['New', 'Open', 'Save', 'Close', 'Export PDF']);
    await userEvent.click(canvas.getByLabelText('Copies'));
    await expectTexts(canvasElement, 'strong', [
      'New',
      'Open',
      'Save',
      'Save as',
      'Export PDF',
      'Close',
    ]);
  }),
};

export const OneId: StoryObj = {
  name: 'Duplicates, replacing and wrapping',
  parameters: about(
    'Of the contributions that share an id, the one with the highest priority shows. It can wrap the next one, or hide them all.',
    'plugin-hosts/duplicates.tsx',
  ),
  render: () => <Duplicates />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await expectTexts(canvasElement, 'button', ['Open', 'Save', 'Close']);
    await userEvent.click(canvas.getByLabelText('Hide'));
    await expectTexts(canvasElement, 'button', ['Open', 'Close']);
    for (const label of ['Hide', 'Replace', 'Wrap'])
      await userEvent.click(canvas.getByLabelText(label));
    await expectTexts(canvas.getByText('3 changes').parentElement!, 'button', ['Save to cloud']);
  }),
};

export const Portal: StoryObj = {
  name: 'Portal context',
  parameters: about(
    "The button shows in the footer, and still sees its form's context.",
    'plugin-hosts/portal-context.tsx',
  ),
  render: () => <PortalContext />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'Atlas');
    await expectTexts(canvasElement, 'button', ['Cancel', 'Create Atlas']);
    await userEvent.click(canvas.getByText('Cancel'));
    await expect(canvas.getByRole('textbox')).toHaveValue('');
    await expect(canvas.getByRole('textbox')).toHaveFocus();
  }),
};

export const Isolation: StoryObj = {
  name: 'Error and loading',
  parameters: about(
    'Each contribution has its own boundaries. One can crash or load while its neighbours carry on.',
    'plugin-hosts/error-and-loading.tsx',
  ),
  render: () => <ErrorAndLoading />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    for (const label of ['Add one', 'Crash', 'Retry', 'Crash', 'Add one']) {
      await userEvent.click(await canvas.findByText(label));
      await expect(document.body).not.toHaveFocus();
    }
    await canvas.findByText('Forecast', {}, { timeout: 5000 });
    await expectTexts(canvasElement, 'listitem', [
      'Visits: 2 Add one',
      'Error: The price feed is down. Retry',
      'Forecast Sunny, 21°',
    ]);
    await expect(canvas.getByRole('status')).toHaveTextContent('“prices” failed in “widgets”');
  }),
};

export const Original: StoryObj = {
  name: 'The original after a crash',
  parameters: about(
    "A plugin wraps the Save button. When the plugin crashes, errorFallback shows the app's own button.",
    'plugin-hosts/original-after-crash.tsx',
  ),
  render: () => <OriginalAfterCrash />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByText('Crash the plugin'));
    await expectTexts(canvasElement, 'button', ['Save']);
  }),
};

export const Report: StoryObj = {
  name: 'Whose error is it?',
  parameters: about(
    'usePluginName names the plugin that renders a component. onError gets the plugin and the componentStack.',
    'plugin-hosts/error-report.tsx',
  ),
  render: () => <ErrorReport />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await expect(canvas.getByText('From sales')).toBeVisible();
    await userEvent.click(canvas.getByLabelText('Break the chart'));
    await expectTexts(canvasElement, 'status', ['sales failed in Chart']);
  }),
};

export const WithContracts: StoryObj = {
  name: 'Contracts and former names',
  parameters: about(
    'An old plugin uses the former name and props of the slot, and still anchors to a new one. A plugin with a wrong title fails alone.',
    'plugin-hosts/contracts.tsx',
  ),
  render: () => <Contracts />,
  play: inTests(async ({ canvas }) => {
    await expectTexts(canvas.getByLabelText('Cards'), 'listitem', [
      'Greeting Hello, Northwind.',
      'Orders Northwind has three.',
    ]);
  }),
};

export const TheInspector: StoryObj = {
  name: 'Inspector',
  parameters: about(
    'Why is my button there, or not there? Here Print is hidden, and Export has a typo in its anchor.',
    'plugin-hosts/inspector.tsx',
  ),
  render: () => <Inspector />,
  play: inTests(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('searchbox'), 'print');
    await expect(canvas.getByRole('table')).toHaveTextContent(
      /hidden by registry.add.*anchor missing: after "sahre"/,
    );
    await userEvent.clear(canvas.getByRole('searchbox'));
    await expect(canvas.getAllByRole('table')).toHaveLength(2);
  }),
};
