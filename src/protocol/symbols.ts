/** Where a registry holds its store. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/store');

/** Where `globalThis` holds the `HostContexts`. */
export const CONTEXTS: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/contexts/2');

/** Where `globalThis` holds the update passes of `useSlotEntries`, as sets of
 * `{ number, generation? }` by store.
 */
export const UPDATE_PASSES: unique symbol = /* @__PURE__ */ Symbol.for(
  'react-ordered-slots/passes',
);

/** Where a render callback's second argument holds its `PortalOutlet`. */
export const OUTLET: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/outlet');

/** Where the options of `registry.add` hold the name of a plugin. */
export const PLUGIN: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/plugin');

export interface PluginOption {
  [PLUGIN]?: string;
}

/** Since 0.4.0. Where a render callback's second argument holds the outlet's `keepContexts`. */
export const KEEP_CONTEXTS: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/keep');

/** Since 0.4.0. Where a contract holds the function that makes a store's `contracts`. */
export const CREATE_CONTRACTS: unique symbol = /* @__PURE__ */ Symbol.for(
  'react-ordered-slots/contracts',
);
