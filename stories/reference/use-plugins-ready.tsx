import { lazy } from 'react';
import { PluginBoundary, SlotProvider, usePluginsReady } from 'react-ordered-slots';

const StillDownloading = lazy(() => new Promise<never>(() => {}));
const Answer = () => <code>usePluginsReady() is {String(usePluginsReady())}</code>;

export function UsePluginsReadyExample({ hasSlowPlugin = false }) {
  return (
    <SlotProvider>
      <Answer />
      {hasSlowPlugin && (
        <PluginBoundary name="slow">
          <StillDownloading />
        </PluginBoundary>
      )}
    </SlotProvider>
  );
}
