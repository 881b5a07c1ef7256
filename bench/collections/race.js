import assert from 'node:assert/strict';
import { figure, median, printTable } from '../report.js';

const WARM_UP_ROUNDS = 2;

/**
 * Median milliseconds per contestant. They take turns, each on fresh input so that no cached hash
 * carries over, and all must give the same answer.
 */
export function race(contestants, createInput, rounds) {
  const samples = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  let expected;
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [name, run] of Object.entries(contestants)) {
      const input = createInput();
      globalThis.gc();
      const start = performance.now();
      const answer = run(input);
      if (round >= 0) samples[name].push(performance.now() - start);
      const canonical = JSON.stringify(
        Array.isArray(answer) ? answer.map((each) => JSON.stringify(each)).sort() : answer,
      );
      assert.ok(canonical === (expected ??= canonical), `${name} gave another answer.`);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}

export function gridPoints(side) {
  return Array.from({ length: side * side }, (_, at) => ({
    x: Math.floor(at / side),
    y: at % side,
  }));
}

export const samePoint = (a, b) => a.x === b.x && a.y === b.y;

/** Adds every point, then looks each up by an equal copy. Returns how many it found. */
export function addAndFind([points, copies], add, has) {
  for (const point of points) add(point);
  let found = 0;
  for (const point of copies) if (has(point)) found++;
  return found;
}

/** Prints the times, ours first. Returns a function that gives a peer's time over ours. */
export function report(title, times) {
  const [ours] = Object.values(times);
  printTable(
    title,
    ['', 'ms', '÷ ours'],
    Object.entries(times).map(([name, ms]) => [name, figure(ms), figure(ms / ours)]),
  );
  return (name) => times[name] / ours;
}
