import type { Compare } from '../comparers/types.js';

/** Makes a comparator throw where it would return NaN or a boolean, which silently breaks an order. */
export function checkedCompare<T>(compare: Compare<T>, optionName: string): Compare<T> {
  return (a, b) => {
    const order = compare(a, b);
    if (typeof order !== 'number' || order !== order) {
      throw new TypeError(
        `\`${optionName}\` returned ${String(order)}. Return a number, as compareBy does.`,
      );
    }
    return order;
  };
}
