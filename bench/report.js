export function median(samples) {
  const sorted = [...samples].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(title, headings, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n### ${title}\n`);
  console.log([headings, headings.map(() => '---'), ...rows].map(line).join('\n'));
}

/** A row for `printTargets`. `goal` is `{ atLeast }` or `{ atMost }`. */
export function target(name, ratio, { atLeast, atMost }) {
  const isMet = atLeast ? ratio >= atLeast : ratio <= atMost;
  const goal = atLeast ? `at least ${atLeast}×` : `at most ${atMost}×`;
  return [name, goal, `${figure(ratio)}×`, isMet ? 'met' : '**missed**'];
}

export const printTargets = (title, rows) =>
  printTable(title, ['Ratio', 'Target', 'Measured', ''], rows);
