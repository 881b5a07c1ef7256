/** Any number but NaN. */
export function isNumber(value: unknown): boolean {
  return typeof value === 'number' && !Number.isNaN(value);
}

/** Refuses a result of a user's function, such as NaN or a boolean, that would do silent harm. */
export function checkedNumber(result: number, functionName: string): number {
  if (isNumber(result)) return result;
  throw new TypeError(`\`${functionName}\` returned ${String(result)}. Return a number.`);
}
