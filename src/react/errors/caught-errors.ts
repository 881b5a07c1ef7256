import { isObject } from '../../values/comparers/identity.js';

/** The state of an error boundary. Each catch makes a new `caught`. */
export interface CatchState {
  caught: { error: unknown } | undefined;
}

const firstCatches = /* @__PURE__ */ new WeakMap<object, object>();
const storedErrors = /* @__PURE__ */ new WeakSet<object>();
const escapingErrors = /* @__PURE__ */ new WeakSet<object>();

/** Called each time that a boundary renders with an error, whether or not React commits that. */
export function noteCatch(caught: { error: unknown }): void {
  const { error } = caught;
  if (!isObject(error)) return;
  if (!firstCatches.has(error)) firstCatches.set(error, caught);
  else if (firstCatches.get(error) !== caught) storedErrors.add(error);
}

/**
 * Whether the error may have been kept somewhere, as a failed action's is. React renders twice before
 * it commits an error, and one that rendering makes is a new object each time. An effect's error is
 * seen twice too, if a neighbour throws in that render.
 */
export function seemsStored(error: unknown): boolean {
  return storedErrors.has(error as object);
}

/** Whether the same failure has made a new error, so that the first was not a stored one. */
export function isRemade(first: unknown, second: unknown): boolean {
  return first !== second && (first as Error).message === (second as Error | undefined)?.message;
}

/** Throws an error that is beyond doubt, so that the outlets on its way up do not wait. */
export function escape(error: unknown): never {
  if (isObject(error)) escapingErrors.add(error);
  throw error;
}

export function isEscaping(error: unknown): boolean {
  return escapingErrors.has(error as object);
}

/** The field for `onError`, if React has given a stack. */
export function stackOf(componentStack: string | null | undefined): { componentStack?: string } {
  return componentStack ? { componentStack } : {};
}
