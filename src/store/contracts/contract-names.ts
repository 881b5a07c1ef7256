import type { SlotContract } from '../../protocol/public-types.js';
import { slotError } from '../check-contribution.js';

/** What one name means. */
export interface NameEntry {
  readonly contract: SlotContract;
  /** Present for a former name. */
  readonly former?: true | ((props: never) => object);
}

/** Each name that the contracts have, now or formerly. It throws if one would mean two things. */
export function indexNames(contracts: readonly SlotContract[]): Map<string, NameEntry> {
  const names = new Map<string, NameEntry>();
  function claim(name: string, entry: NameEntry): void {
    const { slot } = entry.contract;
    const other = names.get(name)?.contract;
    if (other && leadsTo(names, slot, name) && entry.former) {
      throw slotError(
        slot,
        `its former name "${name}" makes a cycle. List former names only in the contract of today's name.`,
      );
    }
    if (other) {
      throw slotError(
        name,
        `two contracts claim this name, those of "${other.slot}" and "${slot}". Keep it in one.`,
      );
    }
    names.set(name, entry);
  }
  for (const contract of contracts) claim(contract.slot, { contract });
  for (const contract of contracts) {
    for (const [name, former] of Object.entries(contract.formerNames ?? {}))
      claim(name, { contract, former });
  }
  return names;
}

/** Whether `slot` is `name`, or one of its former names, or one of theirs. */
function leadsTo(names: Map<string, NameEntry>, slot: string, name: string): boolean {
  const reached = new Set([name]);
  for (const each of reached) {
    for (const former of Object.keys(names.get(each)?.contract.formerNames ?? {}))
      reached.add(former);
  }
  return reached.has(slot);
}

/** What a slot's name means, split from the `@id` that a `SlotScope` has put after it. */
export function lookUpName(
  names: Map<string, NameEntry>,
  slot: string,
): (NameEntry & { name: string; suffix: string }) | undefined {
  for (let end = slot.length; end > 0; end = slot.lastIndexOf('@', end - 1)) {
    const name = slot.slice(0, end);
    const entry = names.get(name);
    if (entry) return { ...entry, name, suffix: slot.slice(end) };
  }
  return undefined;
}
