import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { about } from '../about.js';
import { expectTexts } from '../test-helpers.js';
import customizerSource from './customizer.tsx?raw';
import editorSource from './editor.tsx?raw';
import loaderSource from './plugin-loader.tsx?raw';
import pluginsSource from './plugins.tsx?raw';
import slotsSource from './slots.ts?raw';
import { Workbench } from './workbench.js';
import workbenchSource from './workbench.tsx?raw';

export default { title: 'Showcase' } satisfies Meta;

const source = Object.entries({
  'slots.ts': slotsSource,
  'plugins.tsx': pluginsSource,
  'plugin-loader.tsx': loaderSource,
  'editor.tsx': editorSource,
  'customizer.tsx': customizerSource,
  'workbench.tsx': workbenchSource,
})
  .map(([name, code]) => `// ${name}\n${code}`)
  .join('\n');

export const EditorWorkbench: StoryObj = {
  name: 'Editor workbench',
  parameters: about(
    'The toolbar, sidebar, context menu and status bar are slots. Switch plugins on and off, rearrange the toolbar, and watch the inspector.',
    source,
  ),
  render: () => <Workbench />,
};

export const Tour: StoryObj = {
  name: 'A tour of the workbench',
  tags: ['!autodocs'],
  parameters: about(
    'An editor whose toolbar, sidebar, context menu and status bar come from plugins. This story plays by itself.',
    source,
  ),
  beforeEach: () => localStorage.removeItem('tour-layout'),
  render: () => <Workbench storageKey="tour-layout" />,
  async play({ canvas, canvasElement, userEvent }) {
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
    await userEvent.keyboard('{Escape}');
    await expect(await canvas.findByText(/to read/, {}, { timeout: 5000 })).toBeVisible();

    // A plugin crashes in its own component, is retried, crashes again and is unloaded.
    await userEvent.click(canvas.getByText('Check spelling'));
    await userEvent.click(canvas.getByText('Retry'));
    await userEvent.click(canvas.getByText('Check spelling'));
    await expect(canvas.getByText('Spelling crashed')).toBeVisible();
    await userEvent.click(canvas.getByText('Unload'));
    await expect(canvas.queryByText(/Spelling crashed|Check spelling/)).toBeNull();
    await userEvent.click(canvas.getByLabelText(/^Spelling/));

    const customizer = within(canvas.getByLabelText('Your toolbar'));
    await userEvent.click(customizer.getByLabelText('Shout'));
    await expect(toolbar).not.toHaveTextContent('crashed');
    await userEvent.click(customizer.getByText('Reset'));
    await expect(toolbar).toHaveTextContent('Shout crashed');
    await userEvent.click(canvas.getByLabelText('Shout (broken button)'));
    await expectTexts(toolbar, 'button', ['Save to cloud', 'Add heading', 'Clear']);
  },
};
