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
    minWidth: 0,
    overflowWrap: 'break-word',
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
  success: { color: 'light-dark(#0b6b3a, #6fdc9f)' },
  fact: { margin: '2px 0 0' },
  list: { margin: '4px 0 0', padding: 0, listStyle: 'none' },
  scroller: { overflowX: 'auto' },
  table: {
    width: '100%',
    marginTop: 4,
    borderCollapse: 'collapse',
    overflowWrap: 'normal',
    wordBreak: 'normal',
    font: 'inherit',
    color: 'inherit',
  },
  heading: { padding: '2px 10px 2px 0', color: faint, fontWeight: 500, textAlign: 'left' },
  cell: { padding: '2px 10px 2px 0', verticalAlign: 'top' },
  preview: { marginTop: 12, padding: 12, border: '1px dashed #888', borderRadius: 10 },
  previewName: { marginBottom: 8, font: '12px ui-monospace, monospace' },
  previewContent: { display: 'flex', flexWrap: 'wrap', gap: 8, alignItems: 'center' },
  previewMeta: { marginTop: 8, font: '12px ui-monospace, monospace', overflowWrap: 'anywhere' },
  outlines: { position: 'fixed', top: 0, left: 0, zIndex: 2147483647, pointerEvents: 'none' },
  outline: {
    position: 'absolute',
    boxSizing: 'border-box',
    border: '1.5px dashed #a3158f',
    borderRadius: 3,
    background: '#a3158f14',
  },
  outlineLabel: {
    position: 'absolute',
    left: -1.5,
    padding: '0 4px',
    borderRadius: 3,
    color: '#ffffff',
    background: '#a3158f',
    font: '10px/14px ui-monospace, monospace',
    whiteSpace: 'nowrap',
  },
  code: { fontFamily: 'ui-monospace, monospace' },
} satisfies Record<string, CSSProperties>;

export function stateStyle({ state, needsAttention }: InspectedRow): CSSProperties {
  if (needsAttention) return styles.warning;
  return state === 'shown' ? styles.success : styles.note;
}
