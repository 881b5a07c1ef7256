/** Unlike a promise that never settles, it keeps no callback, and so holds on to no React root. */
export const NEVER: PromiseLike<never> = { then: () => NEVER };

/** Suspends for good. It is a component, and a render callback too. */
export function Suspend(): never {
  throw NEVER;
}
