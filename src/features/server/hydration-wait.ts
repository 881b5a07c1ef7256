import { Suspend } from '../../react/lifecycle/suspend.js';
import type { Contribution } from '../../registry/contribution.js';
import { signatureOf, type ManifestEntry } from './manifest.js';
import { RecordedContribution } from './recorded-contribution.js';
import type { ServerRecord } from './server-record.js';

/** How long an outlet stays inert for a contributor that is in its HTML but has not hydrated. */
const TIMEOUT_MS = 1000;

/** One outlet's wait in the browser, until the contributors that are in its HTML have hydrated. */
export class HydrationWait {
  readonly #record: ServerRecord;
  readonly #slot: string;
  readonly #giveUp: () => void;
  /** Present while the outlet waits. */
  #waiting: Promise<void> | undefined;

  constructor(record: ServerRecord, slot: string, giveUp: () => void) {
    this.#record = record;
    this.#slot = slot;
    this.#giveUp = giveUp;
  }

  /** The contributors that the manifest lists. It suspends until they have all committed. */
  read(entries: ManifestEntry[]): RecordedContribution[] {
    const found = this.#findAll(entries);
    if (found) return found;
    this.#waiting ??= this.#wait(entries);
    throw this.#waiting;
  }

  #wait(entries: ManifestEntry[]): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        unsubscribe();
        this.#waiting = undefined;
        resolve();
      };
      const timer = setTimeout(() => {
        if (!this.#findAll(entries)) this.#giveUp();
        end();
      }, TIMEOUT_MS);

      // One check after a commit, and not one for each contributor in it.
      let check: Promise<void> | undefined;
      const unsubscribe = this.#record.store.listeners.add(this.#slot, {
        onChange: () => {
          check ??= Promise.resolve().then(() => {
            check = undefined;
            if (this.#findAll(entries)) end();
          });
        },
      });
    });
  }

  #findAll(entries: ManifestEntry[]): RecordedContribution[] | undefined {
    const { contributors } = this.#record.slot(this.#slot);
    const found: RecordedContribution[] = [];
    let remounted: Map<string, Contribution[]> | undefined;
    for (const [key, signature] of entries) {
      const recorded = contributors.get(key);
      if (recorded && recorded.live?.status !== 'new') {
        found.push(recorded);
        continue;
      }
      remounted ??= this.#remountedBySignature();
      const match = remounted.get(signature)?.pop();
      if (!match) return undefined;
      // Its HTML stays as it is until the outlet is live.
      const { render, options, when } = match;
      const copy: Contribution = { ...match, key, status: 'removed' };
      found.push(new RecordedContribution(copy, render && Suspend, { ...options, when }));
    }
    return found;
  }

  /**
   * A contributor whose Suspense boundary failed on the server never hydrates: React mounts it
   * anew, under another key. Each list has its first contribution last.
   */
  #remountedBySignature(): Map<string, Contribution[]> {
    const { contributors } = this.#record.slot(this.#slot);
    const bySignature = new Map<string, Contribution[]>();
    for (const live of this.#record.store.contributionsOf(this.#slot).reverse()) {
      if (live.fromRegistry || contributors.has(live.key)) continue;
      const signature = signatureOf(live.options);
      const alike = bySignature.get(signature) ?? [];
      alike.push(live);
      bySignature.set(signature, alike);
    }
    return bySignature;
  }
}
