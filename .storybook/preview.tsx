import type { Preview } from '@storybook/react-vite';
import { StrictMode } from 'react';
import '../stories/styles.css';
import { ThemedDocs } from './themed-docs.js';

export default {
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { disable: true },
    docs: { container: ThemedDocs, codePanel: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Showcase',
          'Slots',
          'Options',
          'Plugin hosts',
          'Recipes',
          'Values',
          'Reference',
          'Manual',
          [
            'Slots',
            'Ordering',
            'Errors and loading',
            'Context fill',
            'Portals',
            'Plugin hosts',
            'Contracts',
            'Saved layouts',
            'Server rendering',
            'Recipes',
            'Troubleshooting',
            'Dedupe and comparers',
            'Collections',
            'Testing',
            'API',
            'Compatibility',
            'Changelog',
            'Performance',
            'Migrating',
            'Architecture',
          ],
        ],
      },
    },
  },
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: {
        icon: 'mirror',
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System' },
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
  },
  initialGlobals: { scheme: 'system' },
  decorators: [
    (Story, { globals, parameters, name, viewMode }) => (
      <StrictMode>
        <div className={`stage ${viewMode} ${globals.scheme}`}>
          {viewMode === 'story' && (
            <hgroup>
              <h1>{name}</h1>
              <p>{parameters.docs?.description?.story}</p>
            </hgroup>
          )}
          <Story />
        </div>
      </StrictMode>
    ),
  ],
} satisfies Preview;
