import { isObject } from '../comparers/identity.js';

/**
 * Refuses a comparer, a function or a field's name in place of the options.
 *
 * @param call The call up to its options, such as `new HashSet(items, `.
 * @param forFunction The option to suggest for a function, as `forComparer` is for a comparer.
 */
export function checkOptionsArgument(
  options: unknown,
  call: string,
  forFunction = 'comparer: equalBy(key)',
  forComparer = 'comparer',
): void {
  const isComparer = isObject(options) && 'equals' in options && !('comparer' in options);
  if (!isComparer && typeof options !== 'function' && typeof options !== 'string') return;
  throw new TypeError(
    `Pass an options object. Call ${call}{ ${isComparer ? forComparer : forFunction} }).`,
  );
}

/** The entries as an array, or an error if one is no pair. A string would pass for its first letters. */
export function readPairs<Pair>(
  entries: Iterable<Pair> | null | undefined,
  rightCall: string,
): Pair[] {
  const pairs: Pair[] = [];
  for (const entry of entries ?? []) {
    if (!isObject(entry) || !(Symbol.iterator in entry)) {
      throw new TypeError(`Entry ${pairs.length} is not a pair. Call ${rightCall}.`);
    }
    // Copied, because an iterator may give the same array each time.
    const [first, second] = entry as Iterable<unknown>;
    pairs.push([first, second] as Pair);
  }
  return pairs;
}
