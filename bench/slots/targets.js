import { printTargets, ratioOf } from '../report.js';

export const OPERATIONS = [
  'mount all',
  'update one',
  'remove one, add it back',
  'update all',
  'unmount all',
];
const WIDE_SPEED_UPS = [1.5, 5, 10, 2, 2];

/** Each result gives a library's times for an operation, round by round. */
export function printSlotTargets({ small, wide, rows, tenfold }) {
  const ratio = (timesOf, operation, slower, faster) =>
    ratioOf(timesOf(slower, operation), timesOf(faster, operation));
  const target = (shape, timesOf, operation, slower, faster, goal) => [
    `${shape}, ${operation}: ${slower} ÷ ${faster}`,
    goal,
    ratio(timesOf, operation, slower, faster),
  ];

  function rowsTarget(operation) {
    const isLevel = ratio(rows, operation, 'Fill', 'tunnel-rat').value <= 1;
    const [peer, atMost] = isLevel ? ['tunnel-rat', 1] : ['plain React', 1.5];
    return target('1,000 outlets', rows, operation, 'Fill', peer, { atMost });
  }

  function growthTarget(library, operation) {
    const growthOf = (name) => ratioOf(tenfold(name, operation), wide(name, operation));
    const atMost = Math.max(15, growthOf('plain React').value);
    return [`${library}, ${operation}: 10,000 ÷ 1,000`, { atMost }, growthOf(library)];
  }

  printTargets(
    'Slot targets',
    ['Measured'],
    [
      ...OPERATIONS.map((operation) =>
        target('200 slots', small, operation, 'WordPress inline', 'Fill', { atLeast: 1 }),
      ),
      ...OPERATIONS.map((operation, index) =>
        target('One slot', wide, operation, 'WordPress inline', 'Fill', {
          atLeast: WIDE_SPEED_UPS[index],
        }),
      ),
      target('200 slots', small, 'mount all', 'WordPress portal', 'ContextFill', { atLeast: 1 }),
      ...OPERATIONS.map(rowsTarget),
      target('One slot', wide, 'mount all', 'Fill in tree order', 'Fill', { atMost: 1.5 }),
      target('One slot', wide, 'insert one', 'Fill in tree order', 'Fill', { atMost: 5 }),
      target('1,000 outlets', rows, 'mount all', 'Fill with when', 'Fill', { atMost: 1.3 }),
      ...['Fill', 'Fill under BasicSlotProvider'].flatMap((library) =>
        OPERATIONS.map((operation) => growthTarget(library, operation)),
      ),
    ],
  );
}
