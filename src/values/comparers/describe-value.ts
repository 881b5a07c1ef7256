import { isObject } from './identity.js';

const MAX_DEPTH = 3;
const MAX_ITEMS = 8;

/** A short, readable form of any value, cyclic ones included. */
export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name || '(anonymous)'}`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`;
  if (value instanceof RegExp || value instanceof URL) return String(value);
  if (depth >= MAX_DEPTH) return '…';

  const className = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object';
  const prefix = className === 'Object' || className === 'Array' ? '' : `${className} `;
  const describeChild = (child: unknown): string => describeValue(child, depth + 1);
  if (Symbol.iterator in value) {
    return `${prefix}[${list([...(value as Iterable<unknown>)], describeChild)}]`;
  }
  const fields = list(Object.entries(value), ([key, child]) => `${key}: ${describeChild(child)}`);
  return `${prefix}{${fields && ` ${fields} `}}`;
}

function list<Item>(items: Item[], describe: (item: Item) => string): string {
  const shown = items.slice(0, MAX_ITEMS).map((item) => describe(item));
  return [...shown, ...(items.length > MAX_ITEMS ? ['…'] : [])].join(', ');
}
