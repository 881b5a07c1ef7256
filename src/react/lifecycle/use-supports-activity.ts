'use client';

import * as React from 'react';

// Looked up by name, because an import of it would not load before React 19.2.
const useEffectEvent = /* @__PURE__ */ Reflect.get(React, 'useEffectEvent') as
  typeof React.useEffectEvent | undefined;

/**
 * Whether the renderer has Activity. React's version does not say: a canary can call itself 19.2
 * without it, and a custom renderer can be older than React. So this tries the hook that renderers
 * gained along with Activity.
 */
export function useSupportsActivity(): boolean {
  try {
    useEffectEvent!(() => {});
    return true;
  } catch {
    return false;
  }
}
