/** One value for every copy of the package in this process, such as ESM beside CommonJS. */
export function acrossCopies<Value>(name: string, create: () => Value): Value {
  const globals = globalThis as { [key: symbol]: Value | undefined };
  // The number changes when what the copies share no longer fits the earlier releases.
  const key = Symbol.for(`react-ordered-slots/${name}/2`);
  globals[key] ??= create();
  return globals[key];
}
