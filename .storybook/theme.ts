import { create } from 'storybook/theming';

/** The theme for the toolbar's choice: "light", "dark" or "system". */
export function themeOf(scheme: string) {
  const isDark =
    scheme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : scheme === 'dark';
  return create({
    base: isDark ? 'dark' : 'light',
    brandTitle: 'react-ordered-slots',
    colorSecondary: isDark ? '#8f88ff' : '#4f46e5',
    fontBase: 'Inter, system-ui, sans-serif',
  });
}
