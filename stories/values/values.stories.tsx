import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { about } from '../about.js';
import { expectTexts, inTests } from '../test-helpers.js';
import { Dedupe } from './dedupe.js';
import { HashCanvas } from './hash-canvas.js';
import { Leaderboard } from './leaderboard.js';
import { MergedPages } from './merged-pages.js';
import { RefetchedRows } from './refetched-rows.js';
import { SavePipeline } from './save-pipeline.js';

export default { title: 'Values' } satisfies Meta;

export const UseDedupe: StoryObj = {
  name: 'useDedupe',
  parameters: about('The comparer decides what counts as a duplicate.', 'values/dedupe.tsx'),
  render: () => <Dedupe />,
  play: inTests(async ({ canvas, userEvent }) => {
    const keptBy = {
      identity: 5,
      structural: 4,
      'equalBy(name, ignoreCase)': 2,
      'equalBy(name)': 3,
    };
    for (const [comparer, kept] of Object.entries(keptBy)) {
      await userEvent.selectOptions(canvas.getByRole('combobox'), comparer);
      await expect(canvas.getAllByText('kept')).toHaveLength(kept);
    }
  }),
};

export const Refetch: StoryObj = {
  name: 'Refetched rows with reuseItems',
  parameters: about(
    'Each refetch changes one order. With reuseItems only that row renders. Without it, they all do.',
    'values/refetched-rows.tsx',
  ),
  render: () => <RefetchedRows />,
  play: inTests(async ({ canvas, userEvent }) => {
    const renders = () => canvas.getAllByText(/^renders/).map((each) => each.textContent.at(-1));
    await userEvent.click(canvas.getByText('Refetch'));
    await expect(renders().join('')).toBe('21111');
    for (let press = 2; press <= 6; press++) await userEvent.click(canvas.getByText('Refetch'));
    await expect(renders().join('')).toBe('32222');
    await userEvent.click(canvas.getByLabelText('reuseItems'));
    await userEvent.click(canvas.getByText('Refetch'));
    await expect(renders().join('')).toBe('43333');
  }),
};

export const Merge: StoryObj = {
  name: 'Pages of rows with merge',
  parameters: about(
    'The pages overlap. A row keeps its first place, and takes its newest data.',
    'values/merged-pages.tsx',
  ),
  render: () => <MergedPages />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Page 2'));
    await expectTexts(canvasElement, 'listitem', ['Lamp 3 left', 'Desk 1 left', 'Chair 8 left']);
  }),
};

export const Ranks: StoryObj = {
  name: 'Leaderboard on SortedSet',
  parameters: about(
    'Unique by team and sorted by score. Moving a team and finding its rank each take O(log n).',
    'values/leaderboard.tsx',
  ),
  render: () => <Leaderboard />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('+5 for Lynxes'));
    await expectTexts(canvasElement, 'strong', ['Otters', 'Lynxes', 'Herons', 'Badgers', 'Wrens']);
    await expect(canvas.getByRole('status')).toHaveTextContent('rank 2 of 5');
  }),
};

export const Pipeline: StoryObj = {
  name: 'Save pipeline on SortedAction',
  parameters: about(
    'Features add steps to a save, and the steps run in a declared order. Try an empty title.',
    'values/save-pipeline.tsx',
  ),
  render: () => <SavePipeline />,
  play: inTests(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByText('Save'));
    await expectTexts(canvasElement, 'listitem', [
      'Trim (early): “Winter Release”',
      'Validate (normal): “Winter Release”',
      'Slug (late): “winter-release”',
      'Saved.',
    ]);
  }),
};

export const HashQuality: StoryObj = {
  name: 'Hash quality',
  parameters: about(
    'Each pixel is a point, coloured by how many others share its hash. The figures are from measureHash.',
    'values/hash-canvas.tsx',
  ),
  render: () => <HashCanvas />,
  play: inTests(async ({ canvas, userEvent }) => {
    const context = canvas.getByRole<HTMLCanvasElement>('img').getContext('2d')!;
    const isYellow = () => context.getImageData(0, 0, 1, 1).data[0]! > 200;
    await userEvent.selectOptions(canvas.getByRole('combobox'), '(x << 16) + y');
    await expect(canvas.getByText('collisions')).toHaveTextContent('collisions 0');
    await waitFor(() => expect(isYellow()).toBe(false));
    await userEvent.selectOptions(canvas.getByRole('combobox'), 'x * y');
    await waitFor(() => expect(isYellow()).toBe(true));
  }),
};
