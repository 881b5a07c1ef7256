import { isNumber } from '../collections/checked-number.js';
import type { EqualityComparer } from '../comparers/types.js';
import { attempt, brokenLaw, checkTransitive, readSamples } from './laws.js';

/**
 * Throws if the comparer breaks a law on the samples: reflexivity, symmetry, transitivity, or that
 * equal values have one stable hash. The error names the law and the values. It tries every
 * triple, so keep to a few hundred samples, and include some that are equal.
 */
export function verifyEquality<T>(
  comparer: EqualityComparer<NoInfer<T>>,
  samples: Iterable<T>,
): void {
  const values = readSamples('verifyEquality', samples);
  const equal = values.map((a) =>
    values.map((b) => !!attempt('equals(a, b)', [a, b], () => comparer.equals(a, b))),
  );

  values.forEach((a, i) => {
    if (!equal[i]![i]) throw brokenLaw('reflexivity', 'equals(a, a) must be true', [a]);
    const j = equal[i]!.findIndex((isEqual, index) => isEqual && !equal[index]![i]);
    if (j >= 0) {
      throw brokenLaw('symmetry', 'equals(a, b) is true, so equals(b, a) must be', [a, values[j]]);
    }
  });
  checkTransitive(values, equal, 'a equals b and b equals c, so a must equal c');

  const hashes = values.map((a) => {
    const hash = attempt('hash(a)', [a], () => comparer.hash(a));
    if (!isNumber(hash)) {
      throw brokenLaw('hash validity', `hash(a) must be a number, not ${String(hash)}`, [a]);
    }
    if (comparer.hash(a) !== hash) {
      throw brokenLaw('hash stability', 'hash(a) must be the same on every call', [a]);
    }
    return hash;
  });
  values.forEach((a, i) => {
    const j = equal[i]!.findIndex((isEqual, index) => isEqual && hashes[index] !== hashes[i]);
    if (j >= 0) {
      const detail = 'a equals b, so their hashes must be equal. Hash only what `equals` reads';
      throw brokenLaw('hash consistency', detail, [a, values[j]]);
    }
  });
}
