import type { Line } from './line.js';

/** The lines whose chain of anchors leads back to themselves. */
export function findCycles(lines: Line[]): Set<Line> {
  const cyclic = new Set<Line>();
  const reachedFrom = new Map<Line, Line>();
  for (const start of lines) {
    let line = start;
    while (line.anchor && !reachedFrom.has(line)) {
      reachedFrom.set(line, start);
      line = line.anchor;
    }
    const hasMetItsOwnTrail = reachedFrom.get(line) === start;
    while (hasMetItsOwnTrail && !cyclic.has(line)) {
      cyclic.add(line);
      line = line.anchor!;
    }
  }
  return cyclic;
}

/** Who goes where: moves each anchored line next to its anchor. Those in a cycle stay put. */
export function placeLines(lines: Line[], cyclic: Set<Line>): Line[] {
  const stack: Line[] = [];
  // Like the stack, each list holds its last line first.
  const attached = new Map<Line, Line[]>();
  for (const line of [...lines].reverse()) {
    if (line.anchor && !cyclic.has(line)) {
      const neighbours = attached.get(line.anchor) ?? [];
      neighbours.push(line);
      attached.set(line.anchor, neighbours);
    } else {
      stack.push(line);
    }
  }

  const placed: Line[] = [];
  while (stack.length > 0) {
    const line = stack.pop()!;
    const neighbours = attached.get(line);
    if (!neighbours) {
      placed.push(line);
      continue;
    }
    // The line comes round a second time, between its neighbours.
    attached.delete(line);
    for (const next of neighbours) if (next.place.before === undefined) stack.push(next);
    stack.push(line);
    for (const next of neighbours) if (next.place.before !== undefined) stack.push(next);
  }
  return placed;
}
