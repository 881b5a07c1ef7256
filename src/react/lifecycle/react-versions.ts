'use client';

import * as React from 'react';

export const IS_REACT_18: boolean = /* @__PURE__ */ React.version.startsWith('18.');

/** Looks a name up at run time, because an import of it would not load on an older React. */
function ifPresent<Name extends keyof typeof React>(name: Name): (typeof React)[Name] | undefined {
  return Reflect.get(React, name);
}

export const Activity = /* @__PURE__ */ ifPresent('Activity');
export const captureOwnerStack = /* @__PURE__ */ ifPresent('captureOwnerStack');
export const use = /* @__PURE__ */ ifPresent('use');
const useEffectEvent = /* @__PURE__ */ ifPresent('useEffectEvent');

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
