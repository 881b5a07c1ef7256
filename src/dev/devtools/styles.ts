import type { CSSProperties } from 'react';
import type { InspectedRow } from './inspect-slot.js';

// Inline styles need no stylesheet and pass a strict CSP. `light-dark` follows `color-scheme`.
const ink = 'light-dark(#1c2030, #e7e9f2)';
const faint = 'light-dark(#596078, #a3aac2)';
const rule = '1px solid light-dark(#dde0ea, #343a4f)';
const warning = 'light-dark(#9a4200, #ffb86b)';

export const styles = {
  panel: {
    padding: 12,
    border: rule,
    borderRadius: 10,
    color: ink,
    background: 'light-dark(#ffffff, #191c28)',
    font: '12px/1.5 system-ui, sans-serif',
    textAlign: 'left',
  },
  header: {
    display: 'flex',
    flexWrap: 'wrap',
    gap: 8,
    alignItems: 'center',
    justifyContent: 'space-between',
  },
  title: { fontSize: 13 },
  filter: {
    minWidth: 0,
    padding: '4px 8px',
    border: rule,
    borderRadius: 6,
    color: ink,
    background: 'transparent',
    font: 'inherit',
  },
  slot: { marginTop: 8, paddingTop: 8, borderTop: rule },
  summary: { cursor: 'pointer' },
  note: { color: faint },
  warning: { color: warning },
  table: {
    width: '100%',
    marginTop: 4,
    borderCollapse: 'collapse',
    font: 'inherit',
    color: 'inherit',
  },
  heading: { padding: '2px 10px 2px 0', color: faint, fontWeight: 500, textAlign: 'left' },
  cell: { padding: '2px 10px 2px 0', verticalAlign: 'top' },
  preview: { marginTop: 12, padding: 12, border: '1px dashed #888', borderRadius: 10 },
  previewName: { marginBottom: 8, font: '12px ui-monospace, monospace' },
  previewContent: { display: 'flex', flexWrap: 'wrap', gap: 8, alignItems: 'center' },
  code: { fontFamily: 'ui-monospace, monospace', overflowWrap: 'anywhere' },
} satisfies Record<string, CSSProperties>;

export function stateStyle({ state, needsAttention }: InspectedRow): CSSProperties {
  if (needsAttention) return styles.warning;
  return state === 'shown' ? { color: 'light-dark(#0b6b3a, #6fdc9f)' } : styles.note;
}
