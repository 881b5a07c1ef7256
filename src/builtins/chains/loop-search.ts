import type { Contribution } from '../../protocol/store.js';
import { slotError } from '../../store/check-contribution.js';

/** How long a chain has to go on, with one more suspect held back, to clear that suspect. */
const COMMITS_PER_TRIAL = 50;

export interface RenderRequest {
  readonly slot: string;
  /** The plugin that reads the slot, if the render is for that. */
  readonly reader?: string | undefined;
}

export interface Loop {
  /** A loop through `'the app'` goes on whatever slots do, as it would in plain React. */
  readonly through: "a plugin's readers" | 'a slot' | 'the app';
  readonly slot: string;
  /** The plugin that reads, or the only one that kept changing the slot. */
  readonly plugin: string | undefined;
}

export function loopError(slot: string): Error {
  return slotError(
    slot,
    'each update of the slot changes it again, without end. Do not derive a contribution from ' +
      "its own slot's entries, or put one in its own outlet's `fallback`, and keep functions in " +
      '`meta` the same between renders.',
  );
}

/**
 * Finds what a chain without end runs through. It holds back the renders of one more suspect at a
 * time: each plugin's readers, and then each slot. The one that ends the chain was part of it.
 */
export class LoopSearch {
  /** Whether the gate has waited for renders of a lower priority, which could start the loop again. */
  hasPaused = false;
  readonly #suspects: RenderRequest[] = [];
  /** The requests that have passed in this trial. */
  #passed: RenderRequest[] = [];
  readonly #changersBySlot = new Map<string, Set<string | undefined>>();
  #commits = 0;
  #hasNoSuspectLeft = false;

  holdsBack(request: RenderRequest): boolean {
    const isHeld = this.#suspects.some(({ slot, reader }) =>
      reader === undefined ? slot === request.slot : reader === request.reader,
    );
    if (!isHeld) this.#passed.push(request);
    return isHeld;
  }

  noteChange({ slot, plugin }: Contribution): void {
    this.#changersBySlot.set(slot, (this.#changersBySlot.get(slot) ?? new Set()).add(plugin));
  }

  /** Asked in each commit of the chain. */
  continues(): boolean {
    if (++this.#commits % COMMITS_PER_TRIAL !== 0) return true;
    const suspect = this.#passed.find(({ reader }) => reader !== undefined) ?? this.#passed[0];
    this.#passed = [];
    if (suspect) this.#suspects.push(suspect);
    else this.#hasNoSuspectLeft = true;
    return !!suspect;
  }

  /** `undefined` if the chain has ended by itself. */
  conclude(): Loop | undefined {
    const suspect = this.#suspects.at(-1);
    if (!suspect) return undefined;
    const { slot, reader } = suspect;
    if (reader !== undefined && !this.#hasNoSuspectLeft) {
      return { through: "a plugin's readers", slot, plugin: reader };
    }
    const [plugin, ...others] = this.#changersBySlot.get(slot) ?? [];
    const through = this.#hasNoSuspectLeft ? 'the app' : 'a slot';
    return { through, slot, plugin: others.length === 0 ? plugin : undefined };
  }
}
