import { isIdentical, isObject } from '../identity.js';
import type { EqualLevel } from './equal-level.js';
import { hashGraph, type Hashed } from './hash-graph.js';
import type { HashLevel } from './hash-level.js';

/** A comparison that yields the comparisons it needs, in place of calling them. */
type Task = Generator<Task, boolean, boolean>;

/** The members of one Map or Set that share a hash, and who has been paired with each. */
type Candidates = [free: Set<unknown>, taken: Map<unknown, unknown>];

/**
 * Compares values of any depth without recursion, and each pair of objects once.
 *
 * @param twins Pairs that are known to be equal, by their right side. It adds those that it proves.
 */
export function equalGraphs(
  first: unknown,
  second: unknown,
  equalLevel: EqualLevel,
  hashLevel: HashLevel,
  twins: Map<object, object> | undefined,
): boolean {
  const hashes = new Map<object, Hashed>();
  const verdicts = new Map<object, Map<object, boolean>>();
  const assumed: [left: object, right: object][] = [];

  function* compare(a: unknown, b: unknown): Task {
    if (a === b || !isObject(a) || !isObject(b)) return isIdentical(a, b);
    if (twins?.get(b) === a) return true;
    const known = verdicts.get(a) ?? new Map<object, boolean>();
    if (known.has(b)) return known.get(b)!;

    // A pair counts as equal while it is being compared, which is what ends a cycle.
    verdicts.set(a, known.set(b, true));
    const mark = assumed.length;
    assumed.push([a, b]);
    const children: Task[] = [];
    const defer = (x: unknown, y: unknown): boolean => {
      if (x !== y) children.push(compare(x, y));
      return true;
    };
    let equal = equalLevel(a, b, defer, 0) ?? (yield pairUp(a as Set<unknown>, b as Set<unknown>));
    for (const child of children) equal &&= yield child;

    if (!equal) {
      // What was found equal since may have leant on this pair.
      for (const [left, right] of assumed.splice(mark)) verdicts.get(left)!.delete(right);
      known.set(b, false);
    }
    return equal;
  }

  function* pairUp(left: Iterable<unknown>, right: Iterable<unknown>): Task {
    const byHash = new Map<number, Candidates>();
    const candidatesFor = (member: unknown): Candidates => {
      const key = hashGraph(member, hashLevel, hashes);
      if (!byHash.has(key)) byHash.set(key, [new Set(), new Map()]);
      return byHash.get(key)!;
    };
    for (const member of right) candidatesFor(member)[0].add(member);
    for (const member of left) {
      if (!(yield findPartner(member, candidatesFor(member), new Set()))) return false;
    }
    return true;
  }

  function* findPartner(member: unknown, candidates: Candidates, tried: Set<unknown>): Task {
    const [free, taken] = candidates;
    // Inside a cycle an earlier pairing can rest on a wrong assumption, so it may have to give way.
    for (const pool of [free, taken.keys()]) {
      for (const partner of pool) {
        if (tried.has(partner) || !(yield compare(member, partner))) continue;
        tried.add(partner);
        if (free.delete(partner) || (yield findPartner(taken.get(partner), candidates, tried))) {
          taken.set(partner, member);
          return true;
        }
      }
    }
    return false;
  }

  const stack = [compare(first, second)];
  let result = true;
  while (stack.length > 0) {
    const step = stack.at(-1)!.next(result);
    if (step.done) {
      result = step.value;
      stack.pop();
    } else {
      stack.push(step.value);
    }
  }
  for (const [left, right] of assumed) twins?.set(right, left);
  return result;
}
