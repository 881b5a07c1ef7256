import { HashTable } from '../../values/collections/hash-table.js';
import { keyedComparers } from '../../values/comparers/keyed-comparers.js';
import { structural } from '../../values/comparers/structural.js';
import { equalLevel, type EqualLevel } from '../../values/comparers/structural/equal-level.js';
import { createEquals } from '../../values/comparers/structural/equal-trees.js';
import { hashLevel } from '../../values/comparers/structural/hash-level.js';
import { kindOf, type Fields } from '../../values/comparers/structural/kind-of.js';
import type { EqualityComparer } from '../../values/comparers/types.js';

/** Whether an earlier item can stand in for a new one, with nothing on the screen differing. */
function canStandIn<T>(earlier: T, item: T, comparer: EqualityComparer<T>): boolean {
  if (earlier === item) return true;
  if (!equalInOrder(earlier, item)) return false;
  // An item with no key is no duplicate of another, but it has not changed either.
  const keyed = keyedComparers.get(comparer);
  const haveNoKey = !!keyed && (keyed.key(earlier) ?? keyed.key(item)) == null;
  return comparer === structural || haveNoKey || comparer.equals(earlier, item);
}

/** The earlier list if each of its items can stand in for the new one in its place. */
export function reuseList<T>(earlier: T[], items: T[], comparer: EqualityComparer<T>): T[] {
  const isUnchanged =
    earlier.length === items.length &&
    items.every((item, index) => canStandIn(earlier[index] as T, item, comparer));
  return isUnchanged ? earlier : items;
}

/** The items, with each that has not changed replaced by the earlier one that it matches. */
export function reuseEachItem<T>(earlier: T[], items: T[], comparer: EqualityComparer<T>): T[] {
  let table: HashTable<T> | undefined;
  return items.map((item, index) => {
    // Most items are where they were, which spares hashing them.
    const atSameIndex = earlier[index] as T;
    if (index < earlier.length && canStandIn(atSameIndex, item, comparer)) return atSameIndex;
    table ??= tableOf(earlier, comparer);
    const found = table.find(item);
    return found >= 0 && equalInOrder(table.keys[found], item) ? (table.keys[found] as T) : item;
  });
}

function tableOf<T>(items: T[], comparer: EqualityComparer<T>): HashTable<T> {
  const table = new HashTable(comparer);
  try {
    for (const item of items) table.append(item, table.hashOf(item));
  } catch {
    // A new comparer may be for items of another type. None of those can be reused.
  }
  return table;
}

/** A Map's or Set's keys, and then its values. */
function contentOf(collection: Set<unknown>): unknown[] {
  return [...collection.keys(), ...collection.values()];
}

/** The fields beside an array's items, or those that were put on a Map or a Date. */
function extraFieldsOf(object: object): [string, unknown][] {
  const keys = Object.keys(object);
  let start = keys.length;
  // Indexes are listed first.
  while (start > 0 && !/^\d+$/.test(keys[start - 1]!)) start--;
  return keys.slice(start).map((key) => [key, (object as Fields)[key]]);
}

const equalLevelInOrder: EqualLevel = (a, b, equalChildren, depth) => {
  const equalLists = (listA: unknown[], listB: unknown[]): boolean =>
    !!equalLevel(listA, listB, equalChildren, depth);
  const isEqual =
    equalLevel(a, b, equalChildren, depth) ??
    equalLists(contentOf(a as Set<unknown>), contentOf(b as Set<unknown>));
  if (!isEqual) return false;

  const kind = kindOf(a);
  if (kind === 'Object') {
    const otherKeys = Object.keys(b);
    return Object.keys(a).every((key, index) => key === otherKeys[index]);
  }
  if (!['Array', 'Map', 'Set', 'Date'].includes(kind)) return true;
  return equalLists(extraFieldsOf(a).flat(), extraFieldsOf(b).flat());
};

/** Structural equality in which the order of keys, and of a Map's or Set's members, counts too. */
const equalInOrder: (a: unknown, b: unknown) => boolean = /* @__PURE__ */ createEquals(
  equalLevelInOrder,
  hashLevel,
);
