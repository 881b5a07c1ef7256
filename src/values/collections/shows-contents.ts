const CONTENTS = /* @__PURE__ */ Symbol('contents');
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

type Inspect = (value: unknown, options: object) => string;

const DESCRIPTOR: PropertyDescriptor = {
  enumerable: true,
  get(this: Iterable<unknown>) {
    return [...this];
  },
};

/** Makes logs, snapshots and deep comparisons see what a collection holds, and nothing else. */
export abstract class ShowsContents<Item> implements Iterable<Item> {
  protected constructor() {
    // Node's `deepStrictEqual` reads only an object's own properties.
    Object.defineProperty(this, CONTENTS, DESCRIPTOR);
  }

  abstract get size(): number;

  abstract [Symbol.iterator](): IterableIterator<Item>;

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    const name = this.constructor.name;
    if (depth !== null && depth < 0) return `[${name}]`;
    // A collection may hold itself, and `inspect` does not see a cycle across calls.
    if (beingPrinted.has(this)) return '[Circular]';
    beingPrinted.add(this);
    try {
      return `${name}(${this.size}) ${inspect([...this], { ...options, depth: depth === null ? null : depth + 1 })}`;
    } finally {
      beingPrinted.delete(this);
    }
  }
}

const beingPrinted = /* @__PURE__ */ new WeakSet<object>();
