import { isIdentical, isObject } from '../identity.js';
import { equalLevel } from './equal-level.js';
import { createGraphHasher } from './graph-hasher.js';

/** A comparison that yields the comparisons it needs, in place of calling them. */
type Task = Generator<Task, boolean, boolean>;

/** The members of one Map or Set that share a hash, and who has been paired with each. */
type Candidates = [free: Set<unknown>, taken: Map<unknown, unknown>];

/** Compares values of any depth without recursion, and each pair of objects once. */
export function equalGraphs(first: unknown, second: unknown): boolean {
  const hash = createGraphHasher();
  const verdicts = new Map<object, Map<object, boolean>>();
  const assumed: [Map<object, boolean>, object][] = [];

  function* compare(a: unknown, b: unknown): Task {
    if (a === b || !isObject(a) || !isObject(b)) return isIdentical(a, b);
    const known = verdicts.get(a) ?? new Map<object, boolean>();
    if (known.has(b)) return known.get(b)!;

    // A pair counts as equal while it is being compared, which is what ends a cycle.
    verdicts.set(a, known.set(b, true));
    const mark = assumed.push([known, b]);
    const children: Task[] = [];
    const defer = (x: unknown, y: unknown): boolean => x === y || children.push(compare(x, y)) > 0;
    let equal = equalLevel(a, b, defer, 0) ?? (yield pairUp(a as Set<unknown>, b as Set<unknown>));
    for (const child of children) equal &&= yield child;

    if (!equal) {
      // What was found equal since may have leant on this pair.
      for (const [row, object] of assumed.splice(mark - 1)) row.delete(object);
      known.set(b, false);
    }
    return equal;
  }

  function* pairUp(left: Iterable<unknown>, right: Iterable<unknown>): Task {
    const byHash = new Map<number, Candidates>();
    const candidatesFor = (member: unknown): Candidates => {
      const key = hash(member);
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
  for (let task; (task = stack.at(-1));) {
    const step = task.next(result);
    if (step.done) {
      result = step.value;
      stack.pop();
    } else stack.push(step.value);
  }
  return result;
}
