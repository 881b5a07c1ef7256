import { hashIdentity, isObject } from '../identity.js';
import { absorb } from '../mixing.js';
import type { HashLevel } from './hash-level.js';

/**
 * What is known of an object. A cycle equals its own unrolling, so no hash may depend on where a
 * cycle closes. In `hash`, a child that leads to a cycle therefore counts as 0.
 */
export interface Hashed {
  hash: number;
  /** Present if it leads to a cycle. It makes up for what `hash` leaves out. */
  cyclic?: {
    /** The children that lead to a cycle. */
    children: Hashed[];
    /** At each index, its hash with that many levels of those children mixed in. */
    nearby: number[];
    /** The lowest few hashes of all that it reaches through them, which stand for the whole. */
    lowest: number[];
  };
}

const NEARBY_LEVELS = 4;
const LOWEST_KEPT = 16;

/** Hashes a value of any depth without recursion, reading no object that `known` already has. */
export function hashGraph(root: unknown, hashLevel: HashLevel, known: Map<object, Hashed>): number {
  if (!isObject(root)) return hashIdentity(root);
  const found = readNewObjects(root, hashLevel, known);
  hashNearby(found);
  collectLowest(found);
  const { hash, cyclic } = known.get(root)!;
  if (!cyclic) return hash;
  return cyclic.lowest.reduce(absorb, cyclic.nearby[NEARBY_LEVELS]!);
}

/** Adds all that `root` reaches to `known`, children first. Returns those that lead to a cycle. */
function readNewObjects(root: object, hashLevel: HashLevel, known: Map<object, Hashed>): Hashed[] {
  const found: Hashed[] = [];
  /** The objects whose children are still being hashed. To meet one again is to close a cycle. */
  const open = new Map<unknown, Hashed>();
  const stack = [root];
  let children: Hashed[] = [];

  function visitChild(child: unknown): number {
    if (isObject(child) && !known.has(child) && !open.has(child)) stack.push(child);
    return 0;
  }

  function readChild(child: unknown): number {
    if (!isObject(child)) return hashIdentity(child);
    const hashed = known.get(child) ?? open.get(child);
    if (hashed && !hashed.cyclic && !open.has(child)) return hashed.hash;
    if (hashed) children.push(hashed);
    return 0;
  }

  while (stack.length > 0) {
    const object = stack.at(-1)!;
    const hashed = open.get(object);
    if (known.has(object)) {
      stack.pop();
    } else if (!hashed) {
      open.set(object, { hash: 0 });
      hashLevel(object, visitChild, 0);
    } else {
      children = [];
      hashed.hash = hashLevel(object, readChild, 0);
      if (children.length > 0) {
        hashed.cyclic = { children, nearby: [hashed.hash], lowest: [] };
        found.push(hashed);
      }
      open.delete(object);
      known.set(object, hashed);
    }
  }
  return found;
}

/** Without this, all wrappers around the nodes of one graph would collide. */
function hashNearby(found: Hashed[]): void {
  for (let level = 0; level < NEARBY_LEVELS; level++) {
    for (const { hash, cyclic } of found) {
      let sum = 0;
      const ofChildren = new Set(cyclic!.children.map((child) => child.cyclic!.nearby[level]!));
      for (const each of ofChildren) sum = (sum + each) | 0;
      cyclic!.nearby.push(absorb(hash, sum));
    }
  }
}

/** Hands each hash, the lowest first, up to all the new objects that reach it and still have room. */
function collectLowest(found: Hashed[]): void {
  const parents = new Map(found.map((each): [Hashed, Hashed[]] => [each, []]));
  const sources: [hash: number, holder: Hashed][] = [];
  for (const parent of found) {
    sources.push([parent.hash, parent]);
    for (const child of parent.cyclic!.children) {
      parents.get(child)?.push(parent);
      // Only a child from an earlier call has any yet.
      for (const hash of child.cyclic!.lowest) sources.push([hash, parent]);
    }
  }

  for (const [hash, holder] of sources.sort((a, b) => a[0] - b[0])) {
    const stack = [holder];
    while (stack.length > 0) {
      const next = stack.pop()!;
      const { lowest } = next.cyclic!;
      if (lowest.length === LOWEST_KEPT || lowest.at(-1) === hash) continue;
      lowest.push(hash);
      for (const parent of parents.get(next)!) stack.push(parent);
    }
  }
}
