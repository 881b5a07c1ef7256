import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { themeOf } from './theme.js';

addons.setConfig({
  theme: themeOf('system'),
  selectedPanel: 'storybook/docs/panel',
  bottomPanelHeight: 260,
});

// The sidebar follows the toolbar's colour scheme too.
addons.register('colour-scheme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }) => api.setOptions({ theme: themeOf(globals.scheme) }));
});
