import type { StorybookConfig } from '@storybook/react-vite';
export default {
  stories: ['../stories/**/*.stories.tsx'],
  framework: '@storybook/react-vite',
} satisfies StorybookConfig;
