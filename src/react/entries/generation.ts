/**
 * The changes that one commit of readers has caused. Where readers feed each other in a row, other
 * contributions change in each generation. Only in a cycle do the same ones keep changing.
 */
export class Generation {
  /** 1 unless readers caused it, and one more for each time that its cause has come before. */
  readonly number: number;
  /** The keys of the contributions that changed, or their slots if that is not known. */
  readonly changes = new Set<string>();
  /** How often each set of changes has come in this chain. */
  readonly #counts: Map<string, number>;
  #next: Generation | undefined;

  constructor(number: number = 1, counts: Map<string, number> = new Map()) {
    this.number = number;
    this.#counts = counts;
  }

  get next(): Generation {
    if (!this.#next) {
      const changes = JSON.stringify([...this.changes].sort());
      const count = (this.#counts.get(changes) ?? 0) + 1;
      this.#next = new Generation(count + 1, this.#counts.set(changes, count));
    }
    return this.#next;
  }
}
