import type { IdGroup } from '../protocol/store.js';
import { listIn } from '../shared/list-in.js';

/** The group to go next to. One with an `order` of its own does not follow a withdrawn id. */
export function followedAnchorOf({ anchor, position }: IdGroup): IdGroup | undefined {
  const isWithdrawnId = anchor?.isWithdrawn && anchor.options.id !== undefined;
  return isWithdrawnId && position.order !== undefined ? undefined : anchor;
}

/** The groups whose chain of anchors leads back to themselves. */
export function findCycles(groups: IdGroup[]): Set<IdGroup> {
  const cyclic = new Set<IdGroup>();
  const reachedFrom = new Map<IdGroup, IdGroup>();
  for (const start of groups) {
    let group = start;
    while (followedAnchorOf(group) && !reachedFrom.has(group)) {
      reachedFrom.set(group, start);
      group = group.anchor!;
    }
    const hasFoundACycle = reachedFrom.get(group) === start;
    while (hasFoundACycle && !cyclic.has(group)) {
      cyclic.add(group);
      group = group.anchor!;
    }
  }
  return cyclic;
}

/** Moves each anchored group next to its anchor. Those in a cycle stay where they are. */
export function applyAnchors(groups: IdGroup[], cyclic: Set<IdGroup>): IdGroup[] {
  const stack: IdGroup[] = [];
  // Like the stack, each list holds its last group first.
  const neighboursByAnchor = new Map<IdGroup, IdGroup[]>();
  for (const group of [...groups].reverse()) {
    const anchor = followedAnchorOf(group);
    if (anchor && !cyclic.has(group)) listIn(neighboursByAnchor, anchor).push(group);
    else stack.push(group);
  }

  const placed: IdGroup[] = [];
  while (stack.length > 0) {
    const group = stack.pop()!;
    const neighbours = neighboursByAnchor.get(group);
    if (!neighbours) {
      placed.push(group);
      continue;
    }
    // The group goes back on the stack, between its neighbours.
    neighboursByAnchor.delete(group);
    for (const next of neighbours) if (next.position.before === undefined) stack.push(next);
    stack.push(group);
    for (const next of neighbours) if (next.position.before !== undefined) stack.push(next);
  }
  return placed;
}
