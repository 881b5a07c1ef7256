import { describeValue } from '../comparers/describe-value.js';

/** An error that names a broken law and the values, as `a`, `b` and `c`, that break it. */
export function brokenLaw(law: string, detail: string, values: unknown[], cause?: unknown): Error {
  const named = values.map((value, index) => `\n  ${'abc'[index]} = ${describeValue(value)}`);
  return new Error(`The comparer breaks ${law}: ${detail}.${named.join('')}`, { cause });
}

/** Runs a user's function on values, and names them if it throws. */
export function attempt<Result>(call: string, values: unknown[], run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw brokenLaw('totality', `${call} threw ${String(error)}`, values, error);
  }
}

export function readSamples<T>(verifier: string, samples: Iterable<T>): T[] {
  const values = [...samples];
  if (values.length === 0) {
    throw new RangeError(
      `${verifier} got no samples, so it would prove nothing. Pass some values.`,
    );
  }
  return values;
}

/** Throws unless `related(a, b)` and `related(b, c)` always give `related(a, c)`. */
export function checkTransitive(values: unknown[], related: boolean[][], detail: string): void {
  related.forEach((row, a) => {
    row.forEach((isRelated, b) => {
      const c = isRelated ? related[b]!.findIndex((next, index) => next && !row[index]) : -1;
      if (c >= 0) throw brokenLaw('transitivity', detail, [values[a], values[b], values[c]]);
    });
  });
}
