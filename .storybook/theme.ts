import { create } from 'storybook/theming';

const isDark = matchMedia('(prefers-color-scheme: dark)').matches;

export const theme = create({
  base: isDark ? 'dark' : 'light',
  brandTitle: 'react-ordered-slots',
  colorSecondary: isDark ? '#8f88ff' : '#4f46e5',
  fontBase: 'Inter, system-ui, sans-serif',
});
