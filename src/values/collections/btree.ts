// Everything that depends on how sorted-btree is packaged, or on its private nodes, is here.
// The version is pinned for that reason.
import { EmptyBTree, type default as BTree } from 'sorted-btree';
import type { Compare } from '../comparers/types.js';

/** A sorted set of items. The tree's values are unused, but `undefined` ones are unsafe. */
export interface Tree<Item> {
  readonly size: number;
  set(item: Item, value: true): unknown;
  delete(item: Item): boolean;
  clear(): void;
  keysArray(): Item[];
  clone(): Tree<Item>;
}

interface Node<Item> {
  /** In a leaf, the items. Above, the last item of each child. */
  keys: Item[];
  children?: Node<Item>[];
  size(): number;
}

// Measured best of 16, 32 and 64. The tests of large trees have to exceed its square.
const NODE_SIZE = 64;

function rootOf<Item>(tree: Tree<Item>): Node<Item> {
  return (tree as unknown as { _root: Node<Item> })._root;
}

export function createTree<Item>(compare: Compare<Item>): Tree<Item> {
  // The package is CommonJS, and loaders disagree on what its default export is. Named ones are safe.
  return new (EmptyBTree.constructor as typeof BTree)<Item, true>(undefined, compare, NODE_SIZE);
}

/** How many items come before the first for which `isBefore` is false. O(log n). */
export function countBefore<Item>(tree: Tree<Item>, isBefore: (item: Item) => boolean): number {
  let count = 0;
  let node: Node<Item> | undefined = rootOf(tree);
  while (node) {
    const { keys, children }: Node<Item> = node;
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBefore(keys[middle]!)) low = middle + 1;
      else high = middle;
    }
    if (!children) return count + low;
    for (let index = 0; index < low; index++) count += children[index]!.size();
    node = children[low];
  }
  return count;
}

/** The items from rank `start` up to `end`. O(log n), plus their number. */
export function itemsBetween<Item>(tree: Tree<Item>, start: number, end: number): Item[] {
  const items: Item[] = [];
  const collect = ({ keys, children }: Node<Item>, rank: number): void => {
    if (!children) items.push(...keys.slice(Math.max(start - rank, 0), end - rank));
    for (const child of children ?? []) {
      if (rank >= end) break;
      if (rank + child.size() > start) collect(child, rank);
      rank += child.size();
    }
  };
  if (Math.max(start, 0) < end) collect(rootOf(tree), 0);
  return items;
}
