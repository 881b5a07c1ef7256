'use client';

import type { ReactElement } from 'react';
import { stateStyle, styles } from './styles.js';
import type { InspectedSlot } from './use-inspection.js';

// Set widths line the columns up from one slot to the next.
const COLUMNS = { Place: '9%', Order: '9%', Id: '23%', From: '25%', State: '34%' };
const NONE = '–';

/** One slot's contributions, in a section that folds. */
export function SlotTable({ slot, rows, isUnrendered }: InspectedSlot): ReactElement {
  const shown = rows.filter((row) => row.state === 'shown').length;
  const code = { ...styles.cell, ...styles.code };
  return (
    <details open style={styles.slot}>
      <summary style={styles.summary}>
        <strong style={styles.code}>{slot}</strong>{' '}
        <span style={styles.note}>
          {shown} of {rows.length} shown
        </span>
        {isUnrendered && <span style={styles.warning}>, but no outlet renders them</span>}
      </summary>
      <table aria-label={slot} style={styles.table}>
        <thead>
          <tr>
            {Object.entries(COLUMNS).map(([heading, width]) => (
              <th key={heading} scope="col" style={{ ...styles.heading, width }}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.key}>
              <td style={styles.cell}>{row.place ?? NONE}</td>
              <td style={styles.cell}>{row.order}</td>
              <td style={code}>{row.id ?? NONE}</td>
              <td style={code}>{row.name}</td>
              <td style={{ ...styles.cell, ...stateStyle(row) }}>{row.explanation}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
