import * as WordPress from '@wordpress/components';
import { createContext, Fragment } from 'react';
import { createTeleporter } from 'react-teleporter';
import tunnel from 'tunnel-rat';
import * as Bare from './bare-slot.jsx';

// Loaded on demand: a second copy of the package in a page gives each component one more context.
export const loadCurrent = () => import('../../dist/esm/index.js');
const loadRelease = () => import('release');

const ours =
  (load, kind, { provider = 'SlotProvider', providerProps, createWhen, contexts = 0 } = {}) =>
  async (names) => {
    const { [kind]: Kind, Slot, [provider]: SlotProvider } = await load();
    const above = Array.from({ length: contexts }, () => createContext());
    const inContexts = (children) =>
      above.reduce((inner, Each) => <Each value="app">{inner}</Each>, children);
    return {
      Provider: ({ children }) => (
        <SlotProvider {...providerProps}>{inContexts(children)}</SlotProvider>
      ),
      outlet: (slot) => <Slot name={names[slot]} />,
      contribute: (slot, content) => (
        <Kind slot={names[slot]} when={createWhen?.()}>
          {content}
        </Kind>
      ),
    };
  };

// It is new on each render, and always passes, so that the same content mounts.
const createWhen = () => (props) => !props.isLocked;

const variantsOf = (load, suffix = '') => ({
  [`Fill${suffix}`]: ours(load, 'Fill'),
  [`Fill in tree order${suffix}`]: ours(load, 'Fill', { providerProps: { ties: 'tree' } }),
  [`Fill under BasicSlotProvider${suffix}`]: ours(load, 'Fill', { provider: 'BasicSlotProvider' }),
  [`Fill with when${suffix}`]: ours(load, 'Fill', { createWhen }),
  [`PortalFill${suffix}`]: ours(load, 'PortalFill'),
});

const wordPress = (bubblesVirtually) => (names) => ({
  Provider: WordPress.SlotFillProvider,
  outlet: (slot) => <WordPress.Slot name={names[slot]} bubblesVirtually={bubblesVirtually} />,
  contribute: (slot, content) => <WordPress.Fill name={names[slot]}>{content}</WordPress.Fill>,
});

const pairs = (createPair) => (names) => {
  const ends = names.map(createPair);
  return {
    Provider: Fragment,
    outlet(slot) {
      const [Outlet] = ends[slot];
      return <Outlet />;
    },
    contribute(slot, content) {
      const [, Source] = ends[slot];
      return <Source>{content}</Source>;
    },
  };
};

/** Each takes the slots' names, and says how to write a provider, an outlet and a contributor. */
export const LIBRARIES = {
  ...variantsOf(loadCurrent),
  ...variantsOf(loadRelease, ', release'),
  ContextFill: ours(loadCurrent, 'ContextFill'),
  'ContextFill under ten contexts': ours(loadCurrent, 'ContextFill', { contexts: 10 }),
  'bare slot': ours(() => Bare, 'Fill'),
  'WordPress inline': wordPress(false),
  'WordPress portal': wordPress(true),
  'tunnel-rat': pairs(() => {
    const { Out, In } = tunnel();
    return [Out, In];
  }),
  'react-teleporter': pairs(() => {
    const { Target, Source } = createTeleporter({ multiSources: true });
    return [Target, Source];
  }),
  'plain React': () => ({
    Provider: Fragment,
    isInPlace: true,
    contribute: (_, content) => content,
  }),
};
