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

/**
 * The median of the rounds' own ratios, and the range that holds the true median 95 times in 100.
 * Within a round both sides met the same machine, so drift cancels out.
 */
export function ratioOf(numerators, denominators) {
  const ratios = numerators.map((each, round) => each / denominators[round]).sort((a, b) => a - b);
  const margin = Math.max(0, Math.floor(ratios.length / 2 - 0.98 * Math.sqrt(ratios.length)));
  return { value: median(ratios), low: ratios[margin], high: ratios.at(-1 - margin) };
}

export function formatRatio({ value, low, high }) {
  return low === undefined
    ? `${figure(value)}×`
    : `${figure(value)}× (${figure(low)}–${figure(high)})`;
}

/** A ratio, marked if it misses its goal, which is `{ atLeast }` or `{ atMost }`. */
function verdict(given, { atLeast, atMost }) {
  const ratio = typeof given === 'number' ? { value: given } : given;
  const isMet = atLeast ? ratio.value >= atLeast : ratio.value <= atMost;
  return `${formatRatio(ratio)}${isMet ? '' : ' **missed**'}`;
}

/** Each row is `[name, goal, ...ratios]`, with one ratio per column. */
export function printTargets(title, columns, rows) {
  printTable(
    title,
    ['Ratio', 'Target', ...columns],
    rows.map(([name, goal, ...ratios]) => [
      name,
      goal.atLeast ? `at least ${goal.atLeast}×` : `at most ${figure(goal.atMost)}×`,
      ...ratios.map((ratio) => verdict(ratio, goal)),
    ]),
  );
}
