/** By its tag too, so that a Date from another frame counts. */
function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

function scaleOf(value: unknown): string {
  if (isDate(value)) return isNaN(+value) ? 'invalid Date' : 'Date';
  if (value == null || Number.isNaN(value)) return String(value);
  return typeof value === 'bigint' ? 'number' : typeof value;
}

/**
 * Ascending order for numbers and bigints, strings (by UTF-16 code unit), booleans, Dates, and
 * arrays of those, item by item. Throws on NaN, `null`, other objects and mixed types, which have
 * no order that could be trusted.
 */
export function naturalOrder(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  }
  if (typeof a === 'string' && typeof b === 'string') {
    if (a === b) return 0;
    return a < b ? -1 : 1;
  }
  return compareOthers(a, b);
}

/** What `reversed(naturalOrder)` returns, so that the sorted collections can recognise it. */
export function reversedNaturalOrder(a: unknown, b: unknown): number {
  return naturalOrder(b, a);
}

function compareOthers(a: unknown, b: unknown): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const order = naturalOrder(a[index], b[index]);
      if (order) return order;
    }
    return a.length - b.length;
  }
  const scale = scaleOf(a);
  if (scale !== scaleOf(b) || !['number', 'boolean', 'Date'].includes(scale)) {
    const fix =
      a == null || b == null
        ? 'Say where those go: pass nullsLast() in its place, as in compareBy(key, nullsLast()).'
        : 'Compare numbers, strings, booleans or Dates of one type, as in compareBy((item) => item.name).';
    throw new TypeError(`naturalOrder cannot compare ${scale} with ${scaleOf(b)}. ${fix}`);
  }
  if (a! < b!) return -1;
  return a! > b! ? 1 : 0;
}
