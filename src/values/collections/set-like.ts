/** What the methods of the built-in `Set` take. */
export interface SetLike<T> {
  /** The number of members. */
  readonly size: number;
  /** Whether a value is a member. */
  has(value: T): boolean;
  /** The members. */
  keys(): Iterator<T>;
}

/** The items of an iterable, or else the keys of a set-like. */
export function itemsOf<T>(other: Iterable<T> | SetLike<T>): T[] {
  const { [Symbol.iterator]: iterate, keys } = Object(other) as Partial<Iterable<T> & SetLike<T>>;
  if (iterate) return [...(other as Iterable<T>)];
  if (typeof keys === 'function') return [...{ [Symbol.iterator]: () => keys.call(other) }];
  throw new TypeError(
    'The other set is neither iterable nor `{ size, has, keys }`. Pass one of those.',
  );
}

/** A set-like such as "all even numbers" can be asked, but not listed. */
export function isEndless<T>(other: Iterable<T> | SetLike<T>): other is SetLike<T> {
  return (other as SetLike<T> | undefined)?.size === Infinity && !(Symbol.iterator in other);
}
