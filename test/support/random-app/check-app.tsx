import { startTransition, version } from 'react';
import { flushSync } from 'react-dom';
import { createSlotRegistry } from 'react-ordered-slots';
import { expect, vi } from 'vitest';
import { createGate } from '../gate.js';
import { createPlainRoot, untilQuiet } from '../without-act.js';
import { App } from './app.js';
import { applyUpdate, firstStateOf } from './description.js';
import { expectationOf, hasPluginState, isThrowing, keptContentOf } from './model.js';

const IS_REACT_18 = version.startsWith('18.');

function createProbe() {
  const gates = [];
  return {
    registry: createSlotRegistry(),
    gateOf: (round) => (gates[round] ??= createGate()),
    arrivals: { contributors: [], outlets: [] },
    retries: new Set(),
    errors: [],
    renders: 0,
    clock: 0,
  };
}

/** React holds back a transition that suspends on what is shown, for good if that never loads. */
const maySuspend = (state) =>
  state.isHidden ||
  [...state.contributors, ...state.outlets].some(
    (each) =>
      (each.isHidden && each.hider) || each.content === 'loads' || each.pluginState === 'loads',
  );

/** React may commit a batch's urgent updates without its transitions, so any subset can show. */
const statesOnTheWay = (state, [update, ...rest]) =>
  update
    ? [state, applyUpdate(state, update)].flatMap((each) => statesOnTheWay(each, rest))
    : [state];

function realErrorsOf({ contributors }) {
  return contributors.flatMap((each, index) => [
    isThrowing(each) && `planned ${index}`,
    each.when === 'throws' && `planned when ${index}`,
    hasPluginState(each, 'throws') && `planned plugin ${index}`,
  ]);
}

/** Runs a generated app without `act`, and compares it with the model each time that it settles. */
export async function checkApp(description, { skipTime, onSpinOfReact }) {
  const probe = createProbe();
  const root = createPlainRoot();
  const quiet = () => untilQuiet(() => probe.renders + probe.errors.length, 300);
  const reported = new Set();
  const possibleErrors = new Set();
  const instances = new Map();
  let state = firstStateOf(description);

  async function settle() {
    try {
      await quiet();
    } catch (error) {
      if (IS_REACT_18 || !maySuspend(state)) throw error;
      // `suspend.test.tsx` shows this in plain React. Any commit ends it, and ends no other loop.
      flushSync(probe.commit);
      await quiet();
      onSpinOfReact();
    }
  }

  function send(update, mayTransition) {
    if (update.field === 'loads') probe.gateOf(state.loads).open();
    state = applyUpdate(state, update);
    const set = () => probe.setState((current) => applyUpdate(current, update));
    // React 18 does not commit a fallback for other updates while a transition is suspended.
    if (update.timing === 'flushed' || (IS_REACT_18 && !mayTransition)) flushSync(set);
    else if (update.timing === 'in a transition' && mayTransition) startTransition(set);
    else set();
  }

  async function expectToShowTheModel() {
    await settle();
    await vi.waitFor(
      async () => {
        // Under `autoRetry`, only a plugin needs this.
        for (const { retry, isPlugin } of [...probe.retries])
          if (isPlugin || !state.autoRetry) retry();
        skipTime();
        await settle();
        const { text } = expectationOf(state, probe.arrivals);
        if (text !== undefined) expect(root.text()).toBe(text);
      },
      { interval: 1, timeout: Number(process.env.PATIENCE ?? 10_000) },
    );
  }

  function expectRightErrors(states) {
    for (const message of states.flatMap(realErrorsOf)) possibleErrors.add(message);
    for (const { message, plugin } of probe.errors.splice(0)) {
      expect([...possibleErrors], 'an error that is not real was reported').toContain(message);
      const index = message.at(-1);
      expect(plugin).toBe(state.contributors[index].isPlugin ? `plugin ${index}` : undefined);
      reported.add(message);
    }
    for (const index of expectationOf(state, probe.arrivals).failing) {
      expect([...reported], 'a real error was not reported').toContain(`planned ${index}`);
    }
  }

  function expectStateToLast(states) {
    const keptInEach = states.map((each) => keptContentOf(each, probe.arrivals));
    const hasNewRow = states.some(({ row }) => row !== state.row);
    for (const [name, { place }] of instances) {
      const isKept = keptInEach.every((kept) =>
        kept.some((each) => each.name === name && each.place === place),
      );
      // A component that throws on old and new values together mounts again, with what it wraps.
      const mayRemount =
        hasNewRow && state.contributors.some(({ looksUpIn }) => looksUpIn !== 'callback');
      if (!isKept || mayRemount) instances.delete(name);
    }
    const { text } = expectationOf(state, probe.arrivals);
    for (const { name, place } of keptInEach.at(-1)) {
      const [outlet, index] = name.split(':');
      const isShown = text?.split('|')[outlet]?.includes(`[${index} `);
      if (!isShown) continue;
      const { instance } = root.container.querySelector(`[data-content="${name}"]`).dataset;
      if (instances.has(name))
        expect(instance, `${name} lost its state`).toBe(instances.get(name).instance);
      instances.set(name, { place, instance });
    }
  }

  try {
    root.render(<App probe={probe} first={state} />);
    await vi.waitFor(() => expect(probe.setState).toBeDefined(), { interval: 1, timeout: 10_000 });
    for (const batch of [[], ...description.batches]) {
      const states = statesOnTheWay(state, batch);
      skipTime();
      for (const update of batch) send(update, !states.some(maySuspend));
      await expectToShowTheModel();
      expectRightErrors(states);
      expectStateToLast(states);
    }
  } finally {
    root.close();
  }
  await quiet();
  expect(probe.registry.slots()).toEqual([]);
}
