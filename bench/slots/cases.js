const EVERY_LIBRARY = [
  'Fill',
  'PortalFill',
  'WordPress inline',
  'WordPress portal',
  'tunnel-rat',
  'react-teleporter',
  'plain React',
];

const oneSlot = (perSlot) => ({ slots: 1, perSlot, outlets: 1 });

export const CASES = {
  small: {
    title: '200 slots, 5 contributions each',
    shape: { slots: 200, perSlot: 5, outlets: 1 },
    libraries: [...EVERY_LIBRARY, 'bare slot', 'ContextFill', 'ContextFill under ten contexts'],
    repeats: 5,
  },
  wide: {
    title: 'One slot, 1,000 contributions',
    shape: oneSlot(1000),
    libraries: [...EVERY_LIBRARY, 'Fill in tree order', 'Fill under BasicSlotProvider'],
    repeats: 3,
  },
  rows: {
    title: '1,000 outlets of one slot, 5 contributions',
    shape: { slots: 1, perSlot: 5, outlets: 1000 },
    // The others fill one outlet only.
    libraries: ['Fill', 'Fill with when', 'tunnel-rat', 'plain React'],
    repeats: 3,
  },
  tenfold: {
    title: 'One slot, 10,000 contributions',
    shape: oneSlot(10_000),
    libraries: ['Fill', 'Fill under BasicSlotProvider', 'plain React'],
    repeats: 1,
  },
};
