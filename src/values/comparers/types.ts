/** Decides which values count as the same. Values that are equal must have equal hashes. */
export interface EqualityComparer<in T> {
  /** Whether the two values count as the same. */
  equals(a: T, b: T): boolean;
  /** A number that equal values share, and that unequal values rarely do. */
  hash(value: T): number;
}

/** Negative when `a` comes first, positive when `b` does, and 0 for a tie. */
export type Compare<T> = (a: T, b: T) => number;
