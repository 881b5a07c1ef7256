'use client';

import { useState, type CSSProperties, type ReactElement } from 'react';
import type { SlotRegistry } from '../../protocol/public-types.js';
import type { Store } from '../../protocol/store.js';
import { usableScopeOf, useNearestHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { checkedStore, storeOf } from '../../store/store-of.js';
import { PluginList } from './plugin-list.js';
import { SlotTable } from './slot-table.js';
import { styles } from './styles.js';
import { useInspection } from './use-inspection.js';

/** Props of `SlotInspector`. */
export interface SlotInspectorProps {
  /**
   * The registry to inspect.
   * @default the nearest provider's
   */
  registry?: SlotRegistry | undefined;
  /**
   * `'auto'` follows the system's setting, and `'inherit'` the page's `color-scheme`.
   * @default 'auto'
   */
  theme?: 'auto' | 'inherit' | 'light' | 'dark' | undefined;
  /** A class for the panel. */
  className?: string | undefined;
  /** Styles for the panel, such as its position. */
  style?: CSSProperties | undefined;
}

/** A panel that lists the slots and the plugins, and says why each contribution is or is not shown. */
export function SlotInspector(props: SlotInspectorProps): ReactElement {
  const { registry, theme = 'auto', className, style } = props;
  const inspected = useInspection(...useInspectedStore(registry));
  const [filter, setFilter] = useState('');
  const matches = (text: string | undefined): boolean =>
    !!text?.toLowerCase().includes(filter.trim().toLowerCase());
  const slots = inspected.slots.filter(({ slot, rows, contract }) =>
    [slot, ...Object.keys(contract?.formerNames ?? {}), ...rows.map(({ id }) => id)].some(matches),
  );
  const plugins = inspected.plugins.filter(({ name }) => matches(name));

  const colorScheme = theme === 'auto' ? 'light dark' : theme;
  return (
    <section
      aria-label="Slot inspector"
      className={className}
      style={{ ...styles.panel, colorScheme, ...style }}
    >
      <div style={styles.header}>
        <strong style={styles.title}>Slots</strong>
        <input
          type="search"
          aria-label="Filter by slot or id"
          placeholder="Filter by slot or id"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          style={styles.filter}
        />
      </div>
      {slots.map((each) => (
        <SlotTable key={each.slot} {...each} />
      ))}
      {slots.length === 0 && (
        <p style={styles.note}>{filter ? 'No slot or id matches.' : 'No slot is in use.'}</p>
      )}
      {plugins.length > 0 && <PluginList plugins={plugins} />}
    </section>
  );
}

/** The store to inspect, and the nearest provider's scope if that is for the same store. */
function useInspectedStore(registry?: SlotRegistry): [Store, Scope | undefined] {
  const host = useNearestHost();
  if (!host && !registry) {
    throw new Error(
      '<SlotInspector> needs a <SlotProvider> above it. Add one, or pass `registry`.',
    );
  }
  const scope = usableScopeOf(host);
  const store = registry ? storeOf(registry) : checkedStore(scope?.store, '<SlotInspector>');
  return [store, store === scope?.store ? scope : undefined];
}
