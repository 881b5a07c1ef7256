import type { StorybookConfig } from '@storybook/react-vite';

export default {
  // The inspector names components in development, and only if their names survive.
  features: { developmentModeForBuild: true, sidebarOnboardingChecklist: false },
  viteFinal: (config) => ({ ...config, build: { ...config.build, minify: false } }),
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  typescript: { reactDocgen: false },
} satisfies StorybookConfig;
