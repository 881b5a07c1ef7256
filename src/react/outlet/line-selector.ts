import { refuseTheSame, type Refusals } from '../../registry/conditions.js';
import { isEnabled, type Contribution } from '../../registry/contribution.js';
import { keepHidden } from '../../registry/keep-hidden.js';
import type { Line } from '../../registry/line.js';
import type { Listener } from '../../registry/listeners.js';
import type { Snapshot } from '../../registry/snapshot.js';
import type { Scope } from '../provider/scope.js';
import type { Served } from '../server/server-record.js';
import {
  isOverturned,
  judge,
  reportThrown,
  type Throttles,
  type Verdict,
} from './outlet-conditions.js';

export interface Request {
  name: string;
  props: object;
  keepAlive: boolean | undefined;
  served: Served | undefined;
}

/** What one outlet renders. */
export interface Selection {
  readonly slot: string;
  readonly verdict: Verdict;
  /** The shown lines, and those that are kept while their contributors are hidden. */
  readonly lines: readonly Line[];
  /** The same object while it holds the same contributions. */
  readonly refusals: Refusals;
  /** Whether Suspense or Activity hid the outlet itself. */
  readonly isOutletHidden: boolean;
}

function hasLeft({ status, options }: Contribution): boolean {
  return status === 'gone' || !isEnabled(options);
}

/** Remembers what an outlet last committed, and renders it again when that is out of date. */
export class LineSelector implements Listener {
  readonly #rerender: () => void;
  #committed: Selection | undefined;
  #isHidden = false;
  /** So that n changes in one commit ask for one render. */
  #isAboutToRender = false;
  #throttles: Throttles | undefined;

  constructor(rerender: () => void) {
    this.#rerender = rerender;
  }

  readonly onChange = (isInCommit = false): void => {
    if (this.#isAboutToRender) return;
    // A hidden outlet catches up when it is shown, unless it holds content that has to go before
    // then. Needless updates inside suspended trees can keep React 19 retrying them without pause.
    if (this.#isHidden && !this.#committed?.lines.some((line) => line.members.some(hasLeft)))
      return;
    this.#isAboutToRender = isInCommit;
    this.#rerender();
  };

  onHint(contribution: Contribution): void {
    if (!this.#committed) return;
    const { verdict, lines } = this.#committed;
    const isOutdated =
      contribution.status === 'gone'
        ? lines.some((line) => line.members.includes(contribution))
        : isOverturned(verdict, contribution);
    if (isOutdated) this.#rerender();
  }

  select(scope: Scope, snapshot: Snapshot, { name, props, keepAlive }: Request): Selection {
    this.#isAboutToRender = false;
    const last = this.#committed?.slot === name ? this.#committed : undefined;
    const verdict = judge(scope, snapshot, props, last?.verdict);
    let { shown: lines, refusals } = verdict;
    // What hides the outlet may hide its contributors too. Their content waits for their return.
    if (last && (keepAlive || this.#isHidden)) lines = keepHidden(last.lines, lines);
    if (last && refuseTheSame(last.refusals, refusals)) refusals = last.refusals;
    return { slot: name, verdict, lines, refusals, isOutletHidden: this.#isHidden };
  }

  commit(selection: Selection): void {
    this.#committed = selection;
  }

  followUp(scope: Scope): void {
    const { verdict, isOutletHidden } = this.#committed!;
    if (verdict.isProvisional || isOutletHidden) this.#rerender();
    else if (verdict.refusals.size > 0)
      this.#throttles = reportThrown(scope, verdict, this.#throttles);
    else this.#throttles = undefined;
  }

  /** Returns what to call when the outlet is hidden. */
  show({ store }: Scope): () => void {
    store.tellObservers();
    this.#isHidden = false;
    this.#isAboutToRender = false;
    return () => {
      this.#isHidden = true;
      store.tellObservers();
    };
  }
}
