import type { Line } from './form-lines.js';

/** The lines whose chain of anchors leads back to themselves. */
export function findCycles(lines: Line[]): Set<Line> {
  const cyclic = new Set<Line>();
  const reachedFrom = new Map<Line, Line>();
  for (const start of lines) {
    let line: Line | undefined = start;
    for (; line?.anchor && !reachedFrom.has(line); line = line.anchor) reachedFrom.set(line, start);
    if (line && reachedFrom.get(line) === start) {
      for (; !cyclic.has(line!); line = line!.anchor) cyclic.add(line!);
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
    if (!line.anchor || cyclic.has(line)) stack.push(line);
    else if (!attached.get(line.anchor)?.push(line)) attached.set(line.anchor, [line]);
  }

  const placed: Line[] = [];
  for (let line; (line = stack.pop());) {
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
