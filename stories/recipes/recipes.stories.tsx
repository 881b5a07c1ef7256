import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { about } from '../about.js';
import { expectTexts, inTests } from '../test-helpers.js';
import { HookForm } from './hook-form.js';
import { MotionExit } from './motion-exit.js';
import { OverflowToolbar } from './overflow-toolbar.js';
import { RadixMenu } from './radix-menu.js';

export default { title: 'Recipes' } satisfies Meta;

export const Menu: StoryObj = {
  name: 'A Radix menu',
  parameters: about(
    'Each item is a Fill. The arrow keys follow the order that is shown.',
    'recipes/radix-menu.tsx',
  ),
  render: () => <RadixMenu />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    canvas.getByText('File').focus();
    await userEvent.keyboard('{Enter}');
    await waitFor(() => expect(canvas.getByText('New')).toHaveFocus());
    await userEvent.keyboard('{ArrowDown}');
    await waitFor(() => expect(canvas.getByText('Export')).toHaveFocus());
    await userEvent.keyboard('{Enter}');
    await expectTexts(canvasElement, 'status', ['Last command: Export']);
    await userEvent.click(canvas.getByText('File'));
    await expectTexts(canvasElement, 'menuitem', ['New', 'Export', 'Print']);
  }),
};

export const Overflow: StoryObj = {
  name: 'A toolbar with a More menu',
  parameters: about(
    "Drag the frame's corner, or press a button to make it grow. What does not fit moves into the menu.",
    'recipes/overflow-toolbar.tsx',
  ),
  render: () => <OverflowToolbar />,
  play: inTests(async ({ canvas, userEvent }) => {
    const frame = canvas.getByTestId('frame');
    const shown = () => canvas.getAllByRole('button').map((each) => each.textContent);
    const image = canvas.getByText(/Image/);
    frame.style.width = '700px';
    await expectTexts(frame, 'button', ['Undo', 'Redo', 'Bold', 'Italic', 'Link', 'Image']);

    // Room for all of them and no more, until one grows.
    frame.style.width = `${image.getBoundingClientRect().right - frame.getBoundingClientRect().left + 26}px`;
    await userEvent.click(image);
    await userEvent.click(canvas.getByText('Undo'));
    await waitFor(() => expect(shown()).toContain('More'));

    frame.style.width = '220px';
    await expectTexts(frame, 'button', ['Undo ★', 'More']);
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    await waitFor(() => expect(canvas.getByText('Redo …')).toHaveFocus());
    await userEvent.keyboard('{Escape}');
    await expect(canvas.getByText('More')).toHaveFocus();

    frame.style.width = '380px';
    await waitFor(() => expect(shown()).toContain('Redo'));
    await userEvent.keyboard('{Enter}');
    // It is the node that it always was, with its state.
    await expect(await canvas.findByRole('button', { name: 'Image … ★' })).toBe(image);
  }),
};

export const Form: StoryObj = {
  name: 'A form with react-hook-form',
  parameters: about(
    "The button in the footer reads the form's state, and submits it by its id.",
    'recipes/hook-form.tsx',
  ),
  render: () => <HookForm />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await expect(canvas.getByText('Save')).toBeDisabled();
    await userEvent.type(canvas.getByRole('textbox'), 'Atlas');
    await userEvent.click(canvas.getByText('Save'));
    await expectTexts(canvasElement, 'status', ['Saved Atlas']);
    await expect(canvas.getByText('Save')).toBeDisabled();
    await waitFor(() => expect(canvas.getByRole('textbox')).toHaveFocus());
    await userEvent.clear(canvas.getByRole('textbox'));
    await expect(canvas.getByText('Save')).toBeEnabled();
  }),
};

export const Exit: StoryObj = {
  name: 'Exit animation with Motion',
  parameters: about(
    'AnimatePresence holds on to an entry whose contributor has gone.',
    'recipes/motion-exit.tsx',
  ),
  render: () => <MotionExit />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    const toasts = canvas.getAllByRole('status');
    for (const [index, label] of ['Upload', 'Invite'].entries()) {
      await userEvent.click(canvas.getByLabelText(label));
      await expect(toasts[index]).toBeInTheDocument();
      await expect(toasts[index]).not.toBeEmptyDOMElement();
      await waitFor(() => expect(toasts[index]).not.toBeInTheDocument(), { timeout: 10_000 });
    }
    for (const label of ['Invite', 'Upload']) await userEvent.click(canvas.getByLabelText(label));
    await expectTexts(canvasElement, 'status', ['The upload is done.', 'Your invitation is sent.']);
  }),
};
