import { lazy } from 'react';
import { PluginBoundary, SlotProvider, usePlugins } from 'react-ordered-slots';

const StillDownloading = lazy(() => new Promise<never>(() => {}));

function Statuses({ names }: { names: string[] }) {
  const { isReady, plugins } = usePlugins(names, { timeout: 5000 });
  return (
    <>
      <code>isReady is {String(isReady)}</code>
      {plugins.map(({ name, status }) => (
        <span key={name} className="chip">
          {name}: {status}
        </span>
      ))}
    </>
  );
}

export function UsePluginsExample({ hasSlowPlugin = false }) {
  return (
    <SlotProvider>
      <Statuses names={hasSlowPlugin ? ['quick', 'slow'] : ['quick']} />
      <PluginBoundary name="quick" />
      {hasSlowPlugin && (
        <PluginBoundary name="slow">
          <StillDownloading />
        </PluginBoundary>
      )}
    </SlotProvider>
  );
}
