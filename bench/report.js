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

/** A ratio, marked if it misses its goal, which is `{ atLeast }` or `{ atMost }`. */
function verdict(ratio, { atLeast, atMost }) {
  const isMet = atLeast ? ratio >= atLeast : ratio <= atMost;
  return `${figure(ratio)}×${isMet ? '' : ' **missed**'}`;
}

/** Each row is `[name, goal, ...ratios]`, with one ratio per column. */
export function printTargets(title, columns, rows) {
  printTable(
    title,
    ['Ratio', 'Target', ...columns],
    rows.map(([name, goal, ...ratios]) => [
      name,
      goal.atLeast ? `at least ${goal.atLeast}×` : `at most ${goal.atMost}×`,
      ...ratios.map((ratio) => (ratio === undefined ? '' : verdict(ratio, goal))),
    ]),
  );
}
