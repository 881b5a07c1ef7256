/** Shallow equality, for objects that are written anew on every render. */
export const sameFields = {
  equals(a: object, b: object): boolean {
    const keys = Object.keys(a) as (keyof object)[];
    return (
      // A class instance can hold more than its fields show.
      a.constructor === Object &&
      b.constructor === Object &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => key in b && Object.is(a[key], b[key]))
    );
  },
};
