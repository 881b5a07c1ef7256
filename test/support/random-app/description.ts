// An app and its updates are plain data, so that a failure can be printed and shrunk.
import fc from 'fast-check';
import { anyOptions, anyOverrides } from '../slot-model.js';

const mostly = (usual, ...others) =>
  fc.oneof(
    { weight: 3, arbitrary: fc.constant(usual) },
    { weight: 2, arbitrary: fc.constantFrom(...others) },
  );
const anySlot = mostly('bar', 'other');
const anyPlace = {
  /** The id of a scope around it, which makes "other" private. */
  scope: mostly(undefined, 'x', 'y'),
  hider: mostly(undefined, 'Suspense', 'Activity'),
};

const CONTRIBUTOR_STATE = {
  isMounted: mostly(true, true, false),
  isHidden: mostly(false, true),
  slot: anySlot,
  // Often with one id, so that they replace and wrap each other.
  options: fc
    .tuple(anyOptions, fc.boolean())
    .map(([options, isShared]) => (isShared ? { ...options, id: 'a' } : options)),
  inheritMeta: fc.boolean(),
  when: mostly(undefined, 'even', 'odd', 'throws'),
  content: mostly('works', 'loads', 'throws', 'throws in the callback'),
  pluginState: mostly('works', 'works', 'loads', 'throws'),
  version: fc.nat(9),
  /** Its content steps towards this, one update of the slot at a time. */
  goal: fc.oneof({ weight: 6, arbitrary: fc.constant(0) }, fc.constantFrom(3, 30)),
};

const anyContributor = fc.record({
  kind: fc.constantFrom('useSlot', 'Fill', 'ContextFill', 'PortalFill', 'registry', 'nested Fill'),
  isPlugin: fc.boolean(),
  wraps: fc.boolean(),
  /** How many more fills a nested one is inside. */
  depth: mostly(0, 2, 8),
  /** Where it looks up the row that the outlet's props name. */
  looksUpIn: mostly('callback', 'component', 'effect'),
  ...anyPlace,
  ...CONTRIBUTOR_STATE,
});

const OUTLET_STATE = {
  isMounted: mostly(true, true, false),
  isHidden: mostly(false, true),
  slot: anySlot,
  number: fc.nat(3),
};

const anyOutlet = fc.record({
  hasLayout: fc.boolean(),
  keepAlive: mostly(false, true),
  transition: mostly(false, false, true),
  suspend: mostly(false, 'to its own boundary', "to the app's boundary"),
  wrapsPortals: fc.boolean(),
  ...anyPlace,
  ...OUTLET_STATE,
});

const changeOf = (list, fields) =>
  fc.oneof(
    ...Object.entries(fields).map(([field, value]) =>
      fc.record({ list: fc.constant(list), index: fc.nat(5), field: fc.constant(field), value }),
    ),
  );

const anyUpdate = fc
  .tuple(
    fc.oneof(
      { weight: 10, arbitrary: changeOf('contributors', CONTRIBUTOR_STATE) },
      { weight: 4, arbitrary: changeOf('outlets', OUTLET_STATE) },
      // Changes every callback together with the props that it reads.
      { weight: 3, arbitrary: fc.constant({ field: 'row' }) },
      // Finishes all that is loading.
      { weight: 2, arbitrary: fc.constant({ field: 'loads' }) },
      { weight: 1, arbitrary: fc.record({ field: fc.constant('overrides'), value: anyOverrides }) },
      {
        weight: 1,
        arbitrary: fc.record({ field: fc.constant('isHidden'), value: mostly(false, true) }),
      },
    ),
    fc.constantFrom('batched', 'batched', 'flushed', 'in a transition'),
  )
  .map(([change, timing]) => ({ ...change, timing }));

const anyFreeApp = fc.record({
  ties: fc.constantFrom('arrival', 'tree'),
  autoRetry: mostly(true, true, false),
  contributors: fc.array(anyContributor, { minLength: 1, maxLength: 6, size: 'max' }),
  outlets: fc.array(anyOutlet, { minLength: 1, maxLength: 3 }),
  /** The app settles after each batch. */
  batches: fc.array(fc.array(anyUpdate, { minLength: 1, maxLength: 3 }), { maxLength: 8 }),
});

/** Hides some of what a `keepAlive` outlet shows, which chance alone seldom does. */
function withHiddenContent(app, hidden) {
  const shown = { slot: 'bar', isMounted: true, isHidden: false };
  const [outlet, ...outlets] = app.outlets;
  const hide = (index) => [
    { list: 'contributors', index, field: 'isHidden', value: true, timing: 'batched' },
  ];
  return {
    ...app,
    outlets: [{ ...outlet, ...shown, keepAlive: true }, ...outlets],
    contributors: app.contributors.map((each, index) => ({
      ...each,
      ...shown,
      hider: each.hider ?? 'Activity',
      options: { order: index % 2 },
    })),
    batches: [...hidden.map(hide), ...app.batches.slice(hidden.length)],
  };
}

export const anyApp = fc
  .tuple(
    anyFreeApp,
    fc.oneof(
      { weight: 3, arbitrary: fc.constant([]) },
      fc.array(fc.nat(5), { minLength: 1, maxLength: 2 }),
    ),
  )
  .map(([app, hidden]) => (hidden.length > 0 ? withHiddenContent(app, hidden) : app));

export const firstStateOf = ({ ties, autoRetry, contributors, outlets }) => ({
  ...{ ties, autoRetry, contributors, outlets },
  ...{ row: 0, loads: 0, overrides: [], isHidden: false },
});

export function applyUpdate(state, { list, index, field, value }) {
  if (list) {
    const changed = index % state[list].length;
    const change = (each, at) => (at === changed ? { ...each, [field]: value } : each);
    return { ...state, [list]: state[list].map(change) };
  }
  if (field === 'row') return { ...state, row: state.row + 1 };
  if (field !== 'loads') return { ...state, [field]: value };
  // What loads has loaded. The count gives whatever loads next a new promise.
  const loaded = (phase) => (phase === 'loads' ? 'has loaded' : phase);
  const contributors = state.contributors.map((each) => ({
    ...each,
    content: loaded(each.content),
    pluginState: loaded(each.pluginState),
  }));
  return { ...state, contributors, loads: state.loads + 1 };
}
