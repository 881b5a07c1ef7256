import * as WordPress from '@wordpress/components';
import { Fragment } from 'react';
import { createTeleporter } from 'react-teleporter';
import tunnel from 'tunnel-rat';
import { Fill, PortalFill, Slot, SlotProvider } from '../../dist/esm/index.js';

const ours =
  (Kind, Provider = SlotProvider) =>
  (names) => ({
    Provider,
    outlet: (slot) => <Slot name={names[slot]} />,
    contribute: (slot, content) => <Kind slot={names[slot]}>{content}</Kind>,
  });

const InTreeOrder = ({ children }) => <SlotProvider ties="tree">{children}</SlotProvider>;

// It is inline, and always passes, so that the same content mounts.
const conditional = (names) => ({
  ...ours(Fill)(names),
  contribute: (slot, content) => (
    <Fill slot={names[slot]} when={(props) => !props.isLocked}>
      {content}
    </Fill>
  ),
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
  Fill: ours(Fill),
  'Fill in tree order': ours(Fill, InTreeOrder),
  'Fill with when': conditional,
  PortalFill: ours(PortalFill),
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
