'use client';

import * as React from 'react';

/** Unlike a promise that never settles, it keeps no callback, and so holds on to no React root. */
const NEVER: PromiseLike<never> = { then: () => NEVER };

// Looked up by name, because an import of it would not load on React 18.
const use = /* @__PURE__ */ Reflect.get(React, 'use') as typeof React.use | undefined;

/** Suspends for good. It is a component, and a render callback too. */
export function Suspend(): never {
  // React 19.0 and 19.1 can retry a thrown thenable without end, but not one given to `use`.
  use?.(NEVER);
  throw NEVER;
}
