import { isNumber } from '../collections/checked-number.js';
import type { Compare } from '../comparers/types.js';
import { attempt, brokenLaw, checkTransitive, readSamples } from './laws.js';

/**
 * Throws if the comparator breaks a law on the samples: a numeric result, reflexivity,
 * antisymmetry or transitivity. The error names the law and the values. It tries every triple, so
 * keep to a few hundred samples, and include ties, nulls and extremes.
 */
export function verifyOrdering<T>(compare: Compare<NoInfer<T>>, samples: Iterable<T>): void {
  const values = readSamples('verifyOrdering', samples);
  const signs = values.map((a) =>
    values.map((b) => {
      const order = attempt('compare(a, b)', [a, b], () => compare(a, b));
      if (isNumber(order)) return Math.sign(order);
      throw brokenLaw('totality', `compare(a, b) must be a number, not ${String(order)}`, [a, b]);
    }),
  );

  values.forEach((a, i) => {
    if (signs[i]![i] !== 0) throw brokenLaw('reflexivity', 'compare(a, a) must be 0', [a]);
  });
  values.forEach((a, i) => {
    const j = signs[i]!.findIndex((sign, index) => sign !== -signs[index]![i]!);
    if (j >= 0) {
      const detail = 'compare(a, b) and compare(b, a) must have opposite signs, or both be 0';
      throw brokenLaw('antisymmetry', detail, [a, values[j]]);
    }
  });
  const notAfter = signs.map((row) => row.map((sign) => sign <= 0));
  checkTransitive(values, notAfter, 'a <= b and b <= c, so a <= c must hold');
}
