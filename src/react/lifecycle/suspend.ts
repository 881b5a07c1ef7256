const NEVER = /* @__PURE__ */ new Promise<never>(() => {});

/** Suspends for good. It is a component, and a render callback too. */
export function Suspend(): never {
  throw NEVER;
}
