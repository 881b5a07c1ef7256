'use client';

import type { ReactElement, ReactNode } from 'react';
import { stateStyle, styles } from './styles.js';
import type { InspectedSlot } from './use-inspection.js';

// Set widths line the columns up from one slot to the next, where there is room.
const COLUMNS = { Place: '9%', Order: '9%', Id: '23%', From: '25%', State: '34%' };
const NONE = '–';

/** A saved layout makes orders that differ only in their last digits. The place tells them apart. */
function formatOrder(order: number): string {
  const rounded = Number(order.toFixed(3));
  return rounded === order ? String(order) : `≈${rounded}`;
}

/** What one slot offers, and its contributions, in a section that folds. */
export function SlotTable({
  slot,
  rows,
  isUnrendered,
  contract,
  propNames,
}: InspectedSlot): ReactElement {
  const shown = rows.filter((row) => row.state === 'shown').length;
  const formerNames = Object.keys(contract?.formerNames ?? {});
  return (
    <details open style={styles.slot}>
      <summary style={styles.summary}>
        <strong style={styles.code}>{slot}</strong>{' '}
        <span style={styles.note}>
          {rows.length > 0 ? `${shown} of ${rows.length} shown` : 'no contribution'}
        </span>
        {isUnrendered && <span style={styles.warning}>, but no outlet renders them</span>}
      </summary>
      {contract?.description && <p style={styles.fact}>{contract.description}</p>}
      <Names label="Props" names={propNames} />
      <Names label="Formerly" names={formerNames} />
      {rows.length > 0 && <Contributions slot={slot} rows={rows} />}
    </details>
  );
}

function Names({ label, names }: { label: string; names: string[] }): ReactNode {
  if (names.length === 0) return null;
  return (
    <p style={styles.fact}>
      <span style={styles.note}>{label}:</span> <span style={styles.code}>{names.join(', ')}</span>
    </p>
  );
}

function Contributions({ slot, rows }: Pick<InspectedSlot, 'slot' | 'rows'>): ReactElement {
  const code = { ...styles.cell, ...styles.code };
  return (
    // Long ids scroll, and do not break. So the keyboard has to reach this.
    <div role="group" aria-label={`Contributions to ${slot}`} tabIndex={0} style={styles.scroller}>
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
              <td style={styles.cell} title={String(row.order)}>
                {formatOrder(row.order)}
              </td>
              <td style={code}>{row.id ?? NONE}</td>
              <td style={code}>{row.name}</td>
              <td style={{ ...styles.cell, ...stateStyle(row) }}>{row.explanation}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
