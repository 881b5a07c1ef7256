import { warnOnce } from '../../shared/warn-once.js';

/** Limits on keys or scores. All that are given apply; `undefined` is no limit. */
export interface Bounds<Key> {
  /** Only above this. */
  gt?: Key | undefined;
  /** Only from this up. */
  gte?: Key | undefined;
  /** Only below this. */
  lt?: Key | undefined;
  /** Only up to and including this. */
  lte?: Key | undefined;
}

/** Bounds, and which page of the entries within them to return. */
export interface RangeOptions<Key> extends Bounds<Key> {
  /**
   * Highest first. `offset` and `limit` then count from the top.
   * @default false
   */
  reverse?: boolean | undefined;
  /**
   * How many entries to skip.
   * @default 0
   */
  offset?: number | undefined;
  /**
   * The most entries to return.
   * @default Infinity
   */
  limit?: number | undefined;
}

const BOUND_NAMES = ['gt', 'gte', 'lt', 'lte'];
const PAGE_NAMES = ['reverse', 'offset', 'limit'];

/** A misspelt bound would otherwise be no bound. */
export function checkBounds(method: 'range' | 'count' | 'deleteRange', bounds: unknown): void {
  // `count` may be given the same object as `range`, to count all of the pages.
  const names = method === 'deleteRange' ? BOUND_NAMES : [...BOUND_NAMES, ...PAGE_NAMES];
  const hasFields = Object.prototype.toString.call(bounds) === '[object Object]';
  if (hasFields && Object.keys(bounds as object).every((name) => names.includes(name))) return;
  throw new TypeError(
    `${method} takes \`{ ${names.join(', ')} }\` only. Call ${method}({ gte: from, lt: to }).`,
  );
}

/** Callers test for development first. */
export function warnOfUndefinedBounds(collection: object, bounds: Bounds<unknown>): void {
  const given = Object.values(bounds);
  if (given.length === 0 || given.some((bound) => bound !== undefined)) return;
  warnOnce(
    collection,
    'deleteRange got only bounds that are undefined, so it removes everything. ' +
      'Check the bound first, or call clear() if that is what you mean.',
  );
}
