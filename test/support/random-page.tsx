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
        id: fc.constantFrom(undefined, undefined, 'page', 'shared', 'shared'),
        hasOrder: fc.boolean(),
        wraps: fc.boolean(),
        isOff: oneOf(
          [6, fc.constant(undefined)],
          [2, fc.constantFrom('by enabled', 'by when', 'by a null render')],
        ),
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
    [
      4,
      node('plugin', { children, crashes: fc.constantFrom(false, false, false, 'first', 'last') }),
    ],
  );
}

export const anyPage = fc.record({
  ssr: fc.constantFrom(true, 'sync'),
  registry: fc.array(anyContribution('registry'), { maxLength: 3 }),
  overrides: fc.array(
    fc
      .tuple(
        slotFrom(0),
        fc.constantFrom('page', 'shared'),
        fc.constantFrom({ enabled: false }, { order: -1 }, { before: 'page' }),
      )
      .map(([slot, id, change]) => ({ slot: `slot${slot}`, id, ...change })),
    { maxLength: 2 },
  ),
  parts: listOf(anyPart(3), 5),
  /** A framework has loaded the shell's code before it hydrates. */
  loadsInBrowser: fc.constantFrom('nothing', 'what is in a boundary'),
  /** The milliseconds from the shell until the request is aborted. */
  abortAfter: fc.constantFrom(undefined, undefined, undefined, undefined, 0, 6),
  /** What the provider itself is inside. */
  around: oneOf(
    [7, fc.constant('nothing')],
    [2, fc.constant('Suspense')],
    [1, fc.constant('a lazy part')],
  ),
});

const has = (nodes = [], matches) =>
  nodes.some((each) => matches(each) || has(each.children, matches));
const throwsInside = (nodes) => has(nodes, ({ kind }) => kind === 'error');

const Text = ({ children }) => <b>{children}</b>;

function Throw() {
  throw new Error('planned');
}

function Hooked({ useSlot, slot, children, ...options }) {
  useSlot(slot, children, options);
  return null;
}

/** Returns a function that gives the component which suspends for a delay. */
function createLazyParts(whatLoads) {
  const gates = new Map();
  return (delay, isInBoundary) => {
    if (whatLoads !== 'all' && !(whatLoads === 'what is in a boundary' && isInBoundary))
      return Fragment;
    if (!gates.has(delay)) {
      const schedule = delay === 'microtask' ? queueMicrotask : (open) => setTimeout(open, delay);
      gates.set(delay, createLazy(schedule));
    }
    return gates.get(delay);
  };
}

/** The page's element, from a copy of the library. */
export function buildPage({ ssr, registry: added, overrides, parts, around }, copy, whatLoads) {
  const { createSlotRegistry, Fill, PluginBoundary, Slot, SlotProvider, useSlot } = copy;
  const registry = createSlotRegistry();
  const lazyFor = createLazyParts(whatLoads);
  const layOut = (entries) => (
    <ul>
      {entries.map(({ key, meta, element }) => (
        <li key={key}>
          {meta}:{element}
        </li>
      ))}
    </ul>
  );
  const hasCrash = has(parts, ({ crashes }) => crashes);
  let count = 0;

  /** @param isSure Whether the server is sure to render the node in time, and to keep it. */
  function build({ kind, children, ...fields }, index, isSure, isInBoundary = false) {
    const label = ++count;
    const isSureInside = isSure && kind !== 'lazy' && !fields.crashes;
    const inner = children?.map((child, at) =>
      build(child, at, isSureInside, isInBoundary || kind !== 'lazy'),
    );
    const slot = `slot${fields.slot}`;
    // Ties go by when contributors render, which differs on the server. So there are none.
    const order = fields.id !== 'shared' || fields.hasOrder ? 1 + ((label * 7) % 1009) : undefined;
    const options = {
      order,
      priority: label,
      id: fields.id,
      meta: label,
      enabled: fields.isOff !== 'by enabled',
      when: fields.isOff === 'by when' ? () => false : undefined,
    };
    const isEmpty = fields.isOff === 'by a null render';
    // A plugin that crashes may replace it on the server.
    const isServed = isSure && !throwsInside(children) && !(fields.id && hasCrash);
    const content = (replaced) => (
      <article data-contribution={label} data-must-be-served={isServed ? '' : undefined}>
        {inner}
        {replaced}
      </article>
    );
    const render = isEmpty ? null : (_, { replaced }) => content(fields.wraps && replaced);
    const Lazy = fields.delay === undefined ? undefined : lazyFor(fields.delay, isInBoundary);
    const elements = {
      text: () => <b>{`${label} `}</b>,
      component: () => <Text>{`${label} `}</Text>,
      large: () => <p>{'x'.repeat(fields.length)}</p>,
      error: () => <Throw />,
      suspense: () => <Suspense fallback={<i>…</i>}>{inner}</Suspense>,
      lazy: () => <Lazy>{inner}</Lazy>,
      Fill: () => (
        <Fill slot={slot} {...options} children={fields.wraps || isEmpty ? render : content()} />
      ),
      useSlot: () => <Hooked {...{ useSlot, slot, ...options }} children={render} />,
      registry: () => void registry.add(slot, render, options),
      plugin: () => (
        <PluginBoundary name={`plugin${label}`} errorFallback="crashed" loadingFallback={<i>…</i>}>
          {fields.crashes === 'first' && <Throw />}
          {inner}
          {fields.crashes === 'last' && <Throw />}
        </PluginBoundary>
      ),
      outlet: () => (
        <section data-outlet={label}>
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

  added.forEach((each, index) => build(each, index, true));
  const provider = (
    <SlotProvider ssr={ssr} registry={registry} overrides={overrides} errorFallback="failed">
      <main>{parts.map((each, index) => build(each, index, true))}</main>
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
