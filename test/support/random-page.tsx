import fc from 'fast-check';
import { Fragment, Suspense } from 'react';
import { AppBoundary } from './components.js';
import { createLazy } from './gate.js';

// A page is plain data, so that a failure can be printed and shrunk.

const SLOTS = 3;
const oneOf = (...weighted) =>
  fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const node = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const listOf = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });
/** When a lazy part is ready on the server. Parts with the same delay resolve in one tick. */
const anyDelay = fc.constantFrom('microtask', 0, 0, 4, 12);
const slotFrom = (min) => fc.integer({ min, max: SLOTS - 1 });
const anyOutlet = (min) =>
  node('outlet', {
    slot: slotFrom(min),
    waitFor: fc.constantFrom(undefined, undefined, 'page'),
    hasLayout: fc.boolean(),
  });

/** Content shows only later slots than its own, so that no slot shows itself. */
function anyContent(slot, depth = 2) {
  const leaves = [
    [8, node('text')],
    [3, node('component')],
    [2, node('large', { length: fc.constantFrom(600, 14_000) })],
    [1, node('error')],
    ...(slot + 1 < SLOTS ? [[5, anyOutlet(slot + 1)]] : []),
  ];
  if (depth === 0) return oneOf(...leaves);
  const children = listOf(anyContent(slot, depth - 1), 2);
  return oneOf(
    ...leaves,
    [4, node('suspense', { children })],
    [5, node('lazy', { delay: anyDelay, children })],
  );
}

const anyContribution = (kind) =>
  fc.oneof(
    ...Array.from({ length: SLOTS }, (_, slot) =>
      node(kind, {
        slot: fc.constant(slot),
        id: fc.constantFrom(undefined, undefined, 'page'),
        children: listOf(anyContent(slot), 2),
      }),
    ),
  );

function anyPart(depth) {
  const leaves = [
    [5, anyOutlet(0)],
    [3, anyContribution('Fill')],
    [2, anyContribution('useSlot')],
    [1, node('large', { length: fc.constant(14_000) })],
  ];
  if (depth === 0) return oneOf(...leaves);
  const children = listOf(anyPart(depth - 1), 3);
  return oneOf(
    ...leaves,
    [4, node('suspense', { children })],
    [4, node('lazy', { delay: anyDelay, children })],
    [2, node('plugin', { children, crashes: fc.constantFrom(false, false, false, true) })],
  );
}

export const anyPage = fc.record({
  ssr: fc.constantFrom(true, 'sync'),
  registry: fc.array(anyContribution('registry'), { maxLength: 3 }),
  parts: listOf(anyPart(3), 5),
  /** What the provider itself is inside. */
  around: oneOf(
    [7, fc.constant('nothing')],
    [2, fc.constant('Suspense')],
    [1, fc.constant('a lazy part')],
  ),
});

const Text = ({ children }) => <b>{children}</b>;

function Throw() {
  throw new Error('planned');
}

function Hooked({ useSlot, slot, children, ...options }) {
  useSlot(slot, () => children, options);
  return null;
}

/** Returns a function that gives the component which suspends for a delay. */
function createLazyParts(isServer) {
  const gates = new Map();
  return (delay) => {
    if (!isServer) return Fragment;
    if (!gates.has(delay)) {
      const schedule = delay === 'microtask' ? queueMicrotask : (open) => setTimeout(open, delay);
      gates.set(delay, createLazy(schedule));
    }
    return gates.get(delay);
  };
}

/** The page's element, from a copy of the library. */
export function buildPage({ ssr, registry: added, parts, around }, copy, isServer) {
  const { createSlotRegistry, Fill, PluginBoundary, Slot, SlotProvider, useSlot } = copy;
  const registry = createSlotRegistry();
  const lazyFor = createLazyParts(isServer);
  const layOut = (entries) => (
    <ul>
      {entries.map(({ key, meta, element }) => (
        <li key={key}>
          {meta}:{element}
        </li>
      ))}
    </ul>
  );
  let count = 0;

  function build({ kind, children, ...fields }, index) {
    const label = ++count;
    const inner = children?.map(build);
    const slot = `slot${fields.slot}`;
    // Ties go by when contributors render, which differs on the server. So there are none.
    const options = { order: (label * 7) % 101, priority: label, id: fields.id, meta: label };
    const Lazy = fields.delay === undefined ? undefined : lazyFor(fields.delay);
    const elements = {
      text: () => <b>{`${label} `}</b>,
      component: () => <Text>{`${label} `}</Text>,
      large: () => <p>{'x'.repeat(fields.length)}</p>,
      error: () => <Throw />,
      suspense: () => <Suspense fallback={<i>…</i>}>{inner}</Suspense>,
      lazy: () => <Lazy>{inner}</Lazy>,
      Fill: () => <Fill slot={slot} {...options} children={inner} />,
      useSlot: () => <Hooked {...{ useSlot, slot, ...options }} children={inner} />,
      registry: () => void registry.add(slot, () => inner, options),
      plugin: () => (
        <PluginBoundary name={`plugin${label}`} errorFallback="crashed" loadingFallback={<i>…</i>}>
          {fields.crashes && <Throw />}
          {inner}
        </PluginBoundary>
      ),
      outlet: () => (
        <section>
          <Slot
            name={slot}
            fallback={<i>none</i>}
            loadingFallback={<i>…</i>}
            waitFor={fields.waitFor}
            waitTimeout={25}
            children={fields.hasLayout ? layOut : undefined}
          />
        </section>
      ),
    };
    return <Fragment key={index}>{elements[kind]()}</Fragment>;
  }

  added.forEach(build);
  const provider = (
    <SlotProvider ssr={ssr} registry={registry} errorFallback="failed">
      <main>{parts.map(build)}</main>
    </SlotProvider>
  );
  const Lazy = around === 'a lazy part' ? lazyFor(0) : Fragment;
  const Boundary = around === 'nothing' ? Fragment : Suspense;
  return (
    <AppBoundary>
      <div>
        <Boundary>
          <Lazy>{provider}</Lazy>
        </Boundary>
        <Lazy>
          <footer />
        </Lazy>
      </div>
    </AppBoundary>
  );
}

/**
 * Whether the page has the shape on which plain React breaks its stream before 19.3: a lazy part
 * holds up the shell, and one inside a boundary mounts a new boundary in which something waits.
 */
export function hasShapeOfReactsFault({ parts, registry, around }) {
  const isBoundary = ({ kind }) => kind === 'suspense' || kind === 'plugin';
  const isContribution = ({ slot, kind }) => slot !== undefined && kind !== 'outlet';
  const isLazy = ({ kind }) => kind === 'lazy';
  const waits = (each) => isLazy(each) || each.kind === 'outlet';
  const hasPath = (nodes = [], [matches, ...rest]) =>
    !matches ||
    nodes.some((each) => hasPath(each.children, matches(each) ? rest : [matches, ...rest]));

  const path = [(each) => isBoundary(each) || isContribution(each), isLazy, isBoundary, waits];
  return around === 'a lazy part' || (parts.some(isLazy) && hasPath([...parts, ...registry], path));
}
