import type { Contribution } from '../../registry/contribution.js';
import type { Scope } from '../provider/scope.js';

/** A contributor, as its slot's tree order sees it. */
export interface Member {
  readonly contribution: Contribution;
  /** Writes its latest callback and options to the store. */
  put(): void;
  /** Schedules a render of its component, and calls back during that. */
  whenReactReachesIt(callback: () => void): void;
}

/**
 * Keeps one slot's contributors in the order of the React tree, for `ties="tree"`. React renders
 * in that order, so a roll call finds it: all are asked to render, and answer as React reaches them.
 */
export class TreeOrder {
  readonly #scope: Scope;
  readonly #slot: string;
  /** The contributors that are shown. */
  readonly #members = new Set<Member>();
  /** Newcomers that stay out of the store until they have a place, so that no DOM node has to move. */
  readonly #heldBack = new Set<Member>();
  /** The answers to the latest roll call, until it is settled. */
  #answers: Set<Member> | undefined;
  /** The member that rendered last, since the last commit. */
  #lastRendered: Member | undefined;
  #hasRenderedOutOfOrder = false;

  private constructor(scope: Scope, slot: string) {
    this.#scope = scope;
    this.#slot = slot;
  }

  static find(scope: Scope, slot: string): TreeOrder | undefined {
    return scope.treeOrders?.get(slot) as TreeOrder | undefined;
  }

  static open(scope: Scope, slot: string): TreeOrder {
    const treeOrder = TreeOrder.find(scope, slot) ?? new TreeOrder(scope, slot);
    scope.treeOrders!.set(slot, treeOrder);
    return treeOrder;
  }

  noteRender(member: Member): void {
    if (!this.#members.has(member)) return;
    const last = this.#lastRendered;
    if (last && last.contribution.arrival > member.contribution.arrival) {
      this.#hasRenderedOutOfOrder = true;
    }
    this.#lastRendered = member;
  }

  /** Takes a member's commit. `isAmongOthers` says that the others were here before this commit. */
  admit(member: Member, isAmongOthers: boolean): void {
    const isNewcomer = !this.#members.has(member);
    const isOutOfOrder = this.#hasRenderedOutOfOrder;
    this.#members.add(member);
    this.#forgetRenders();

    if (this.#members.size > 1 && (isNewcomer || isOutOfOrder)) {
      this.#callRoll(isNewcomer ? member : undefined);
      if (isAmongOthers && member.contribution.status === 'new') this.#heldBack.add(member);
    }
    if (!this.#heldBack.has(member)) member.put();
  }

  dismiss(member: Member): void {
    this.#members.delete(member);
    this.#heldBack.delete(member);
    if (member === this.#lastRendered) this.#lastRendered = undefined;
    if (this.#members.size === 0) this.#scope.treeOrders!.delete(this.#slot);
  }

  /** One roll call serves a whole commit: a newcomer joins the one that has yet to begin. */
  #callRoll(newcomer: Member | undefined): void {
    if (this.#answers?.size === 0) {
      if (newcomer) ask(newcomer, this.#answers);
      return;
    }
    const answers = new Set<Member>();
    this.#answers = answers;
    for (const member of this.#members) ask(member, answers);
    this.#scope.afterNextCommit(() => this.#settle(answers));
  }

  #settle(answers: Set<Member>): void {
    const { store } = this.#scope;
    const isLatest = answers === this.#answers;
    if (isLatest) this.#answers = undefined;
    this.#forgetRenders();

    const present = [...answers].filter((member) => this.#members.has(member));
    store.listeners.batch(() => {
      store.rearrange(present.map((member) => member.contribution));
      for (const member of this.#heldBack) {
        if (!isLatest && !answers.has(member)) continue;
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

function ask(member: Member, answers: Set<Member>): void {
  member.whenReactReachesIt(() => answers.add(member));
}
