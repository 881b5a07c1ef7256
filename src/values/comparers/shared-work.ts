/** What each comparer remembers during the running `sharingWork`. */
let memos: Map<() => unknown, unknown> | undefined;

/**
 * Runs a pass over many values, none of which changes meanwhile. Comparers may then remember what
 * they found out about an object, so one that the values share is read only once.
 */
export function sharingWork<Result>(pass: () => Result): Result {
  const outer = memos;
  memos = new Map();
  try {
    return pass();
  } finally {
    memos = outer;
  }
}

/** The running pass's memo, which `create` makes on first use. Outside a pass there is none. */
export function sharedMemo<Memo>(create: () => Memo): Memo | undefined {
  if (memos && !memos.has(create)) memos.set(create, create());
  return memos?.get(create) as Memo | undefined;
}
