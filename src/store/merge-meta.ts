import { isRecord } from '../shared/value-kinds.js';

/**
 * Merges a stored row's fields into a `meta`. A spread defines its keys, so even `__proto__` stays
 * an ordinary one.
 */
export function mergeMeta(meta: unknown, fields: object): object {
  return { ...(isRecord(meta) ? meta : {}), ...fields };
}
