import type { FindGroup, IdGroup } from '../../protocol/store.js';
import { isRecord } from '../../shared/value-kinds.js';
import { winnerOf } from '../../store/id-group.js';
import { kindOf, ownSymbols } from '../../values/comparers/structural/kind-of.js';

/** Throws for what JSON would lose, and sorts keys, as a database may. */
function keepWhole(_key: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') throw new TypeError();
  if (typeof value === 'number' && !Number.isFinite(value)) throw new TypeError();
  if (!isRecord(value)) return value;
  const fields = Object.entries(value);
  const showsItsContent =
    kindOf(value) === 'Object' || (fields.length > 0 && !(Symbol.iterator in value));
  if (!showsItsContent || ownSymbols(value).length > 0) throw new TypeError();
  return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function jsonOf(id: unknown): string | undefined {
  try {
    return JSON.stringify(id, keepWhole);
  } catch {
    return undefined;
  }
}

function parseIfJson(text: string): unknown {
  try {
    return /^[[{"]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** What an id has in common with itself after JSON or a text column. `undefined` if they lose it. */
export function storedFormOf(id: unknown): string | undefined {
  const value = typeof id === 'string' ? parseIfJson(id) : id;
  if (typeof value === 'string') return value;
  const json = jsonOf(value);
  if (json === 'null') return undefined;
  return json?.startsWith('"') ? (JSON.parse(json) as string) : json;
}

/** Finds the group that a stored row names: exactly, or else by the form that storing gives its id. */
export function createStoredFinder(find: FindGroup, groups: readonly IdGroup[]): FindGroup {
  let byStoredForm: Map<unknown, IdGroup> | undefined;
  function indexGroups(): Map<unknown, IdGroup> {
    const index = new Map<unknown, IdGroup>();
    const inTurn = [...groups].sort((a, b) => a.sequence - b.sequence);
    for (const group of inTurn) {
      const { id, hasNullId } = winnerOf(group).options;
      const form = hasNullId ? null : storedFormOf(id);
      if (form !== undefined && !index.has(form)) index.set(form, group);
    }
    return index;
  }
  return (id) => {
    if (id === undefined) return undefined;
    return find(id) ?? (byStoredForm ??= indexGroups()).get(id === null ? id : storedFormOf(id));
  };
}
