import { Fragment, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { shuffled } from '../shuffled.js';
import { LIBRARIES, loadCurrent } from './libraries.jsx';

const range = (length) => [...Array(length).keys()];

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

function Tool({ label }) {
  return (
    <button type="button" className="tool">
      <span className="icon" aria-hidden />
      <span className="label">{label}</span>
    </button>
  );
}

/** A page with empty outlets, and setters that drive its contributors. */
async function createApp(libraryName, { slots, perSlot, outlets }) {
  const library = await LIBRARIES[libraryName](range(slots).map((slot) => `slot${slot}`));
  const setters = { all: [], middle: [] };
  const middle = perSlot >> 1;

  function Contributor({ slot, index, shared, owner }) {
    const [own, setOwn] = useState(0);
    if (slot === 0 && index === middle) setters.middle[owner] = setOwn;
    if (own === null) return null;
    const label = `${slot}.${index}:${shared + own}`;
    // The key is for tunnel-rat, which renders its contents as one list.
    return library.contribute(slot, <Tool key={index} label={label} />);
  }
  function Contributors({ slot, owner, id }) {
    const [shared, setShared] = useState(null);
    setters.all[id] = setShared;
    if (shared === null) return null;
    // As one subtree, like a feature that mounts. React inserts n separate siblings in n² time.
    return (
      <Fragment key="all">
        {range(perSlot).map((index) => (
          <Contributor key={index} {...{ slot, index, shared, owner }} />
        ))}
      </Fragment>
    );
  }

  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const places = range(slots).flatMap((slot) => range(outlets).map((owner) => ({ slot, owner })));
  flushSync(() =>
    root.render(
      <library.Provider>
        {places.map(({ slot, owner }, id) => (
          <section key={id}>
            {library.isInPlace ? <Contributors {...{ slot, owner, id }} /> : library.outlet(slot)}
          </section>
        ))}
        {!library.isInPlace &&
          range(slots).map((slot) => <Contributors key={slot} slot={slot} owner={0} id={slot} />)}
      </library.Provider>,
    ),
  );

  const state = { all: null, middle: 0 };
  const isRight = () =>
    places.every(({ slot }, id) => {
      const expected = new Set();
      for (const index of state.all === null ? [] : range(perSlot)) {
        const own = slot === 0 && index === middle ? state.middle : 0;
        if (own !== null) expected.add(`${slot}.${index}:${state.all + own}`);
      }
      // As a set, because most of the peers keep no order.
      const buttons = container.children[id].querySelectorAll('button');
      return (
        buttons.length === expected.size &&
        [...buttons].every((each) => expected.delete(each.textContent))
      );
    });

  return {
    /** The milliseconds until the DOM is right, less the time spent checking that. */
    async time(which, value) {
      state[which] = value;
      let start = performance.now();
      flushSync(() => setters[which].forEach((set) => set(value)));
      let elapsed = performance.now() - start;
      for (let tasks = 0; !isRight(); tasks++) {
        if (tasks > 100) throw new Error(`${libraryName} shows the wrong content.`);
        start = performance.now();
        await nextTask();
        elapsed += performance.now() - start;
      }
      return elapsed;
    },
    close() {
      root.unmount();
      container.remove();
    },
  };
}

/** Takes one library through every operation once, and returns each one's mean time. */
window.runRound = async (libraryName, shape, repeats) => {
  const app = await createApp(libraryName, shape);
  const mean = async (step) => {
    let total = 0;
    for (let turn = 1; turn <= repeats; turn++) total += await step(turn);
    return total / repeats;
  };
  await nextTask();
  let inserting = 0;
  const updates = Object.entries({
    'update one': (turn) => app.time('middle', turn),
    async 'remove one, add it back'() {
      const removal = await app.time('middle', null);
      const insert = await app.time('middle', 0);
      inserting += insert;
      return removal + insert;
    },
    'update all': (turn) => app.time('all', turn),
  });
  const times = { 'mount all': await app.time('all', 0) };
  // In a fixed order, a full garbage collection falls in the same operation round after round.
  for (const [name, step] of shuffled(updates)) times[name] = await mean(step);
  times['insert one'] = inserting / repeats;
  times['unmount all'] = await app.time('all', null);
  app.close();
  return times;
};

let churnRoot;
let slotsNamed = 0;

/** Mounts and unmounts a contributor and an outlet, each time under a new name, in one provider. */
window.churn = async (cycles) => {
  const { Fill, Slot, SlotProvider } = await loadCurrent();
  const container = document.getElementById('churn');
  churnRoot ??= createRoot(container);
  for (let cycle = 0; cycle < cycles; cycle++) {
    const name = `slot${slotsNamed++}`;
    flushSync(() =>
      churnRoot.render(
        <SlotProvider>
          <Slot name={name} />
          <Fill slot={name} id={name}>
            {name}
          </Fill>
        </SlotProvider>,
      ),
    );
    if (container.textContent !== name) throw new Error(`${name} was not shown.`);
    flushSync(() => churnRoot.render(<SlotProvider />));
    // React's scheduler piles up tasks until it gets a turn.
    if (cycle % 100 === 99) await nextTask();
  }
};
