import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { about } from '../about.js';
import { expectTexts } from '../test-helpers.js';
import customizerSource from './customizer.tsx?raw';
import editorSource from './editor.tsx?raw';
import pluginsSource from './plugins.tsx?raw';
import slotsSource from './slots.ts?raw';
import { Workbench } from './workbench.js';
import workbenchSource from './workbench.tsx?raw';

export default { title: 'Showcase' } satisfies Meta;

const source = Object.entries({
  'slots.ts': slotsSource,
  'plugins.tsx': pluginsSource,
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
  async play({ canvas, canvasElement, userEvent }) {
    const toolbar = canvas.getByRole('toolbar');
    await expectTexts(toolbar, 'button', ['Save', 'Add heading', 'Clear']);
    await expectTexts(canvasElement, 'tab', ['Outline', 'History']);

    await userEvent.click(canvas.getByLabelText(/Cloud save/));
    await userEvent.click(canvas.getByLabelText(/Shout/));
    await expect(toolbar).toHaveTextContent(/^Save to cloud\d+ BAdd headingA plugin crashedClear$/);
    await expect(canvas.getByRole('table', { name: 'toolbar' })).toHaveTextContent('replaced by');
    await expect(canvas.getByRole('table', { name: 'toolbar' })).toHaveTextContent('crashed');

    await userEvent.pointer({ keys: '[MouseRight]', target: canvas.getByLabelText('Document') });
    await expectTexts(canvas.getByLabelText('Context menu'), 'button', [
      'Add heading',
      'Upper case',
    ]);
    await userEvent.keyboard('{Escape}');
    await expect(await canvas.findByText(/to read/, {}, { timeout: 5000 })).toBeVisible();

    await userEvent.click(canvas.getByLabelText('shout'));
    canvas.getByLabelText('Move clear earlier').focus();
    await userEvent.keyboard('{Enter}{Enter}');
    await expectTexts(toolbar, 'button', ['Clear', 'Save to cloud', 'Add heading']);
    await expect(JSON.parse(canvas.getByLabelText('Overrides').lastChild!.textContent!)).toEqual([
      { slot: 'toolbar', id: 'shout', enabled: false },
      { slot: 'toolbar', id: 'save', order: 1 },
      { slot: 'toolbar', id: 'clear', order: 0 },
      { slot: 'toolbar', id: 'heading', order: 2 },
    ]);
  },
};
