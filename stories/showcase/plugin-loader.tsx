import { useEffect, type ComponentType } from 'react';
import {
  createPluginRegistry,
  Fill,
  PluginBoundary,
  useSlotRegistry,
  type SlotRegistry,
} from 'react-ordered-slots';
import { StatusBar } from './slots.js';

/** A plugin is a component, or a function that adds to a registry. */
export interface Plugin {
  name: string;
  note?: string;
  Component?: ComponentType;
  activate?(registry: SlotRegistry): void;
}

export function PluginLoader({ plugin, onUnload }: { plugin: Plugin; onUnload(): void }) {
  const { name, Component } = plugin;
  return (
    <PluginBoundary
      name={name}
      errorFallback={({ plugin: crashed, retry }) => (
        <Fill slot={StatusBar} order={5}>
          {({ focusText }) => (
            <span className="row" onClick={focusText}>
              <span className="bad">{crashed} crashed</span>
              <button onClick={retry}>Retry</button>
              <button onClick={onUnload}>Unload</button>
            </span>
          )}
        </Fill>
      )}
    >
      {Component ? <Component /> : <Activate {...plugin} />}
    </PluginBoundary>
  );
}

function Activate({ name, activate }: Plugin) {
  const registry = useSlotRegistry();
  useEffect(() => {
    const forPlugin = createPluginRegistry(registry, name);
    try {
      activate?.(forPlugin);
    } catch (error) {
      forPlugin.dispose();
      throw error;
    }
    return forPlugin.dispose;
  }, [registry, name, activate]);
  return null;
}
