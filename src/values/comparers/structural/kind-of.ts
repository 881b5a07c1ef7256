/** An object that decides its own equality. */
export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export type Fields = Record<PropertyKey, unknown>;

/**
 * How to read an object's content: `'Value'`, `'Element'`, `'TypedArray'`, `'Temporal'`, or the
 * name of its built-in class. Any other answer, such as `''`, means that only its identity counts.
 */
export function kindOf(object: object): string {
  const { equals, $$typeof } = object as Fields;
  if (typeof equals === 'function' && typeof (object as Fields).hashCode === 'function') {
    return 'Value';
  }
  // React's other objects (memo, lazy, contexts) look plain, but React mutates them.
  if (typeof $$typeof === 'symbol') {
    return $$typeof.description?.endsWith('.element') ? 'Element' : '';
  }

  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === Object.prototype || !prototype) return 'Object';
  if (prototype === Array.prototype) return 'Array';
  const { constructor } = prototype;
  if (ArrayBuffer.isView(object)) {
    // Node's Buffer is a subclass that holds nothing more.
    const isPlain =
      Object.hasOwn(prototype, 'BYTES_PER_ELEMENT') || Object.hasOwn(constructor, 'isBuffer');
    return isPlain ? 'TypedArray' : '';
  }

  // By tag and name, so that another realm's Map counts.
  const tag = Object.prototype.toString.call(object).slice(8, -1);
  // A fake clock's Date is a subclass that stands in for the real one.
  const isFakeDate = prototype === Date.prototype || Object.hasOwn(constructor ?? {}, 'isFake');
  if (tag === 'Date' && isFakeDate) return tag;
  // A subclass may hold more, whatever it is named.
  const parent = Object.getPrototypeOf(prototype) as object | null;
  const isSubclass = !!parent && (tag === 'Object' || !!Object.getPrototypeOf(parent));
  if (isSubclass) return '';
  if (tag.startsWith('Temporal.')) return 'Temporal';
  return constructor?.prototype === prototype && constructor.name === tag ? tag : '';
}

export function isOwnField(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

export function ownSymbols(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length ? symbols.filter((key) => isOwnField(object, key)) : symbols;
}
