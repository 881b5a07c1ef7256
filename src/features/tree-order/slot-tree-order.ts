import type { Contribution, Store } from '../../protocol/store.js';

/** A contributor, as its slot's tree order sees it. */
export interface Member {
  readonly contribution: Contribution;
  /** Writes its latest callback and options to the store. */
  put(): void;
  /** Schedules a render of its component, and adds itself to `rendered` during that. */
  joinMeasurement(rendered: Set<Member>): void;
}

/**
 * Keeps one slot's contributors in the order of the React tree. React renders in that order, so
 * this measures it by having them all render, and noting the order in which they do.
 */
export class SlotTreeOrder {
  /** The contributors that are shown. */
  readonly members = new Set<Member>();
  readonly #store: Store;
  readonly #afterNextCommit: (callback: () => void) => void;
  /** New members that stay out of the store until they are measured, so that no DOM node moves. */
  readonly #heldBack = new Set<Member>();
  /** The members that have rendered in the latest measurement, until that is applied. */
  #measurement: Set<Member> | undefined;
  /** A member that joined after a render might be asked at another priority, and answer out of turn. */
  #canJoinMeasurement = false;
  /** The member that rendered last, since the last commit. */
  #lastRendered: Member | undefined;
  #hasRenderedOutOfOrder = false;

  constructor(store: Store, afterNextCommit: (callback: () => void) => void) {
    this.#store = store;
    this.#afterNextCommit = afterNextCommit;
  }

  noteRender(member: Member): void {
    this.#canJoinMeasurement = false;
    if (!this.members.has(member)) return;
    const last = this.#lastRendered;
    if (last && last.contribution.sequence > member.contribution.sequence) {
      this.#hasRenderedOutOfOrder = true;
    }
    this.#lastRendered = member;
  }

  /** @param isJoiningOthers Whether the other members were here before this commit. */
  noteCommit(member: Member, isJoiningOthers: boolean): void {
    const isNew = !this.members.has(member);
    const isOutOfOrder = this.#hasRenderedOutOfOrder;
    this.members.add(member);
    this.#forgetRenders();

    if (this.members.size > 1 && (isNew || isOutOfOrder)) {
      this.#measure(isNew ? member : undefined);
      if (isJoiningOthers && member.contribution.status === 'new') this.#heldBack.add(member);
    }
    if (!this.#heldBack.has(member)) member.put();
  }

  remove(member: Member): void {
    this.members.delete(member);
    this.#heldBack.delete(member);
    if (member === this.#lastRendered) this.#lastRendered = undefined;
  }

  /** One measurement serves a whole commit: a new member joins the one that has yet to begin. */
  #measure(newMember: Member | undefined): void {
    if (this.#measurement && this.#canJoinMeasurement) {
      newMember?.joinMeasurement(this.#measurement);
      return;
    }
    const measurement = new Set<Member>();
    this.#measurement = measurement;
    this.#canJoinMeasurement = true;
    for (const member of this.members) member.joinMeasurement(measurement);
    this.#afterNextCommit(() => this.#apply(measurement));
  }

  #apply(measurement: Set<Member>): void {
    const isLatest = measurement === this.#measurement;
    if (isLatest) this.#measurement = undefined;
    this.#forgetRenders();

    const present = [...measurement].filter((member) => this.members.has(member));
    this.#store.listeners.batch(() => {
      this.#store.reorder(present.map((member) => member.contribution));
      for (const member of this.#heldBack) {
        if (!isLatest && !measurement.has(member)) continue;
        this.#heldBack.delete(member);
        member.put();
      }
    });
  }

  #forgetRenders(): void {
    this.#lastRendered = undefined;
    this.#hasRenderedOutOfOrder = false;
  }
}
