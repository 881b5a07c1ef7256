import type { EqualityComparer } from './types.js';

export interface KeyedComparer {
  key: (value: unknown) => unknown;
  comparer: EqualityComparer<unknown>;
}

/** What `equalBy` made each of its comparers from, so that `dedupe` can work on the keys alone. */
export const keyedComparers = /* @__PURE__ */ new WeakMap<object, KeyedComparer>();
