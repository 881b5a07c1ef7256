'use client';

import type { ReactElement } from 'react';
import { styles } from './styles.js';
import type { InspectedPlugin } from './use-inspection.js';

const STATUS_STYLES = { loading: styles.note, loaded: styles.success, crashed: styles.warning };

/** Each plugin with its status, and the message of one that has crashed. */
export function PluginList({ plugins }: { plugins: InspectedPlugin[] }): ReactElement {
  return (
    <details open style={styles.slot}>
      <summary style={styles.summary}>
        <strong>Plugins</strong>
      </summary>
      <ul aria-label="Plugins" style={styles.list}>
        {plugins.map(({ name, status, error }) => (
          <li key={name}>
            <span style={styles.code}>{name}</span>{' '}
            <span style={STATUS_STYLES[status]}>{status}</span>
            {error instanceof Error && <span style={styles.note}>: {error.message}</span>}
          </li>
        ))}
      </ul>
    </details>
  );
}
